// The worker's part of opening a file: from its bytes to the text of a sound problem.
import { readProblem, toModel } from "@subflow/formats";
import { InputError } from "subflow";
import { problemText } from "../problem-text.js";

export interface Question {
  readonly kind: "orientation" | "dijoin";
  readonly cost?: string;
}
export interface Opened {
  readonly text: string;
  readonly costs?: string[];
}
export async function openFile({ file }: { file: File; question: Question }): Promise<Opened> {
  if (file.size > 1e8) throw new InputError("", "large");
  const problem = readProblem(new Uint8Array(await file.arrayBuffer()));
  toModel(problem);
  return { text: problemText(problem) };
}
