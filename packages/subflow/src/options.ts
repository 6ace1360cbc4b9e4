import type { Work } from "@subflow/model";
import { didYouMean, show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";

export interface SolveOptions {
  /** `lexicographic` runs Frank's algorithms as published, on problems without costs or weights. */
  readonly method?: "push-relabel" | "lexicographic";
  /** Seconds, after which the solve throws a `TimeLimitError`. */
  readonly timeLimit?: number;
  /** Called about ten times a second while the solve runs. What it throws stops the solve. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly seconds: number;
  readonly counts: Work;
}

const METHODS = ["push-relabel", "lexicographic"];

/** `own` lists the fields that the caller takes beside those of the clock. */
export function checkOptions(options: SolveOptions, own: readonly string[]): void {
  checkFields(options, [...own, "timeLimit", "onProgress"]);
  const { method, timeLimit, onProgress } = options;
  if (method !== undefined && !METHODS.includes(method)) {
    throw new InputError("method", `must be ${METHODS.join(" or ")}, not ${show(method)}`);
  }
  if (timeLimit !== undefined && !(typeof timeLimit === "number" && timeLimit >= 0)) {
    throw new InputError("timeLimit", `must be a number of seconds, not ${show(timeLimit)}`);
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new InputError("onProgress", `must be a function, not ${show(onProgress)}`);
  }
}

export function checkFields(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError("options", `must be an object, not ${show(options)}`);
  }
  const stray = Object.keys(options).find((field) => !known.includes(field));
  if (stray !== undefined)
    throw new InputError("options", `unknown field ${show(stray)}${didYouMean(stray, known)}`);
}
