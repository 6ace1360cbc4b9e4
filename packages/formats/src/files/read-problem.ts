import type { Problem } from "../problem.js";
import { readDimacs } from "./dimacs.js";
import { readJson } from "./json.js";
import { textOf } from "./text.js";

/** Reads a problem file or a DIMACS file, told apart by content. `solve` checks the fields. */
export function readProblem(file: Uint8Array | string): Problem {
  const text = textOf(file);
  return /^\s*[{[/]/.test(text) ? (readJson(text) as Problem) : readDimacs(text);
}
