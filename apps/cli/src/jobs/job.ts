import { extname } from "node:path";
import { toCsv, toGraphml, toSummary, toSvg } from "@subflow/formats";
import type { Plan, Task } from "@subflow/jobs";
import { InputError, type Problem, solve } from "subflow";
import { checkOneStandardInput, exitOf, write } from "../io.js";
import { Watch } from "../watch.js";
import { checkTargets, save } from "./save.js";

export interface JobFlags {
  readonly json?: boolean;
  readonly output?: readonly string[];
  readonly saveProblem?: string;
  readonly timeLimit?: number;
}

/** What sets `orient`, `dijoin` and `assign` apart. */
export interface Job<Result extends Plan> {
  readonly inputs: readonly string[];
  pose(watch: Watch): Promise<Task<Problem, Result>>;
  /** What `--json` adds to the answer. */
  fieldsOf(plan: Result): object;
  /** What to try next, below the summary. */
  adviceOn?(plan: Result): string[];
}

const WRITERS = new Map([
  [".csv", toCsv],
  [".graphml", toGraphml],
  [".svg", toSvg],
]);

/** Returns the exit status. Nothing is saved or shown until all the work is done. */
export async function runJob<Result extends Plan>(job: Job<Result>, flags: JobFlags): Promise<number> {
  const { json, output = [], saveProblem, timeLimit } = flags;
  const writers = output.map(writerFor);
  const targets = saveProblem === undefined ? output : [...output, saveProblem];
  checkOneStandardInput(...job.inputs);
  checkTargets(targets, job.inputs);

  const watch = new Watch(timeLimit);
  const task = await job.pose(watch);
  const { answer, files, report, warnings } = watch.run(() => {
    const answer = solve(task.problem, watch.solveOptions);
    const plan = task.planOf(answer);
    const files = writers.map((writer) => writer(plan));
    if (saveProblem !== undefined) files.push(`${JSON.stringify(task.problem)}\n`);
    const report = json
      ? JSON.stringify({ ...answer, ...job.fieldsOf(plan) })
      : [toSummary(plan), ...(job.adviceOn?.(plan) ?? [])].join("\n\n");
    return { answer, files, report, warnings: plan.graph.warnings };
  });
  targets.forEach((path, at) => save(path, files[at]));
  for (const warning of warnings) write(process.stderr, `subflow: warning: ${warning}`);
  write(process.stdout, report);
  return exitOf(answer);
}

function writerFor(path: string): (plan: Plan) => string {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (!writer) throw new InputError(path, "the name of an output must end in .csv, .graphml or .svg");
  return writer;
}
