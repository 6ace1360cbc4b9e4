import type { Subset } from "../oracle.js";
import { RELATIVE_TOLERANCE } from "../tolerance.js";

export interface Counterexample {
  /** The part of the contract that fails. */
  readonly rule: "minimize" | "submodular" | "view" | "throws";
  /** The call, what it gave, and what it should have. */
  readonly message: string;
}

export class Broken extends Error {
  readonly counterexample: Counterexample;

  constructor(rule: Counterexample["rule"], message: string) {
    super(message);
    this.counterexample = { rule, message };
  }
}

export function differ(first: number, second: number): boolean {
  if (first === second) return false;
  const scale = Math.max(1, Math.min(Math.abs(first), Math.abs(second)));
  return !(Math.abs(first - second) <= RELATIVE_TOLERANCE * scale);
}

export function showSet(set: Iterable<number> | Subset): string {
  return `{${[...set].sort((a, b) => a - b).join(", ")}}`;
}
