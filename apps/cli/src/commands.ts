import { readJson, readProblem } from "@subflow/formats";
import { InputError, type SolveOptions, explain, solve, verify } from "subflow";
import { EXIT, withFile, write } from "./io.js";

export interface SolveFlags extends Pick<SolveOptions, "method" | "timeLimit"> {
  readonly json?: boolean;
}

export async function solveFile(path: string, { json, method, timeLimit }: SolveFlags): Promise<number> {
  return withFile(path, (bytes) => {
    const problem = readProblem(bytes);
    const answer = solve(problem, { method, timeLimit });
    write(process.stdout, json ? JSON.stringify(answer) : explain(problem, answer));
    return answer.status === "feasible" || answer.status === "optimal" ? EXIT.solved : EXIT.refuted;
  });
}

export async function verifyFiles(
  problemPath: string,
  answerPath: string,
  { json }: { json?: boolean },
): Promise<number> {
  if (problemPath === "-" && answerPath === "-")
    throw new InputError("", "only one file can be standard input");
  const answer = await withFile(answerPath, readJson);
  const check = await withFile(problemPath, (bytes) => verify(readProblem(bytes), answer));
  const sentence = check.valid ? "The answer holds." : `The answer does not hold: ${check.reason}.`;
  write(process.stdout, json ? JSON.stringify(check) : sentence);
  return check.valid ? EXIT.solved : EXIT.refuted;
}
