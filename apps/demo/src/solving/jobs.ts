// All that the worker does. The page never reads, solves or lays out a problem itself, so it cannot freeze.
import { readProblem } from "@subflow/formats";
import { toModel } from "@subflow/model/internal";
import type { Answer, Problem, SolveOptions } from "subflow";
import { solveExplained } from "subflow/internal";
import { type AnswerScene, answerScene } from "../drawing/answer-scene.js";
import { openFile } from "../editor/open-file.js";
import { isTraceable, lessonOf } from "../steps/lesson.js";

export interface Solved {
  readonly answer: Answer;
  readonly explanation: string;
}

export interface Report {
  readonly status: Answer["status"];
  readonly explanation: string;
  /** The answer as the command's `--json` writes it. */
  readonly download: Blob;
  /** Absent if the problem is too large to draw. */
  readonly scene?: AnswerScene;
  readonly isTraceable: boolean;
}

function solveProblem(problem: Problem, onProgress: SolveOptions["onProgress"]): Solved {
  return solveExplained(problem, { onProgress });
}

function solveText(text: string, onProgress: SolveOptions["onProgress"]): Report {
  const problem = readProblem(text);
  const { answer, explanation } = solveProblem(problem, onProgress);
  const model = toModel(problem);
  return {
    status: answer.status,
    explanation,
    download: new Blob([JSON.stringify(answer), "\n"], { type: "application/json" }),
    scene: answerScene(model, answer),
    isTraceable: isTraceable(model),
  };
}

export const JOBS = { solveProblem, solveText, lessonOf, openFile };
