import { readJson, readProblem } from "@subflow/formats";
import { slipsIn } from "@subflow/jobs/internal";
import { type SolveOptions, solve, verify } from "subflow";
import { solveExplained } from "subflow/internal";
import { EXIT, checkOneStandardInput, exitOf, warn, withFile, write } from "./io.js";
import { Watch } from "./watch.js";

export interface SolveFlags extends Pick<SolveOptions, "method" | "timeLimit"> {
  readonly json?: boolean;
}

export async function solveFile(path: string, { json, method, timeLimit }: SolveFlags): Promise<number> {
  const watch = new Watch(timeLimit);
  const { answer, explanation, problem } = await withFile(path, watch, (bytes) => {
    const problem = readProblem(bytes);
    const options = { method, ...watch.solveOptions };
    if (!json) return { ...solveExplained(problem, options), problem };
    const answer = solve(problem, options);
    return { answer, explanation: JSON.stringify(answer), problem };
  });
  warn(slipsIn(problem));
  write(process.stdout, explanation);
  return exitOf(answer);
}

export async function verifyFiles(
  problemPath: string,
  answerPath: string,
  { json }: { json?: boolean },
): Promise<number> {
  checkOneStandardInput(problemPath, answerPath);
  const watch = new Watch();
  const answer = await withFile(answerPath, watch, readJson);
  const check = await withFile(problemPath, watch, (bytes) => verify(readProblem(bytes), answer));
  const sentence = check.valid ? "The answer holds." : `The answer does not hold: ${check.reason}.`;
  write(process.stdout, json ? JSON.stringify(check) : sentence);
  return check.valid ? EXIT.solved : EXIT.refuted;
}
