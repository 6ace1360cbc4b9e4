// What the page and the worker say to each other.
import type { Progress } from "subflow";
import { JOBS } from "./jobs.js";

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
}

export interface Failure {
  readonly message: string;
  /** Where in the problem's text. */
  readonly range?: { readonly from: number; readonly to: number };
}

export type News<Output = unknown> =
  | { readonly status: "working"; readonly progress?: Progress }
  | { readonly status: "done"; readonly output: Output }
  | { readonly status: "failed"; readonly failure: Failure };
