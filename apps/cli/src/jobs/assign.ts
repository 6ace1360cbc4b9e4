import { type AssignmentSettings, type NamedFile, readAssignment, readPlan } from "@subflow/formats";
import {
  type Aims,
  type Assignment,
  type AssignmentGoal,
  type Task,
  assignmentTask,
  rankedAssignmentTask,
} from "@subflow/jobs";
import { codedOf, inFile } from "@subflow/jobs/internal";
import { type Problem, sample, solve } from "subflow";
import type { Watch } from "../watch.js";
import type { GoalFlag } from "./arguments.js";
import { readData } from "./data-file.js";
import { type JobFlags, runJob } from "./job.js";

export interface AssignFlags extends JobFlags, AssignmentSettings, Pick<Aims, "seed" | "cap" | "why"> {
  readonly maximize?: boolean;
  readonly goal?: readonly GoalFlag[];
}

export function assign(
  optionsPath: string,
  quotaPaths: readonly string[],
  flags: AssignFlags,
): Promise<number> {
  const { goal: asked = [], seed, cap, why, json } = flags;
  const settings = { ...flags, minimize: flags.maximize ? false : flags.minimize };
  const planPaths = asked.flatMap((goal) => (typeof goal === "object" && "plan" in goal ? goal.plan : []));
  const inputs = [optionsPath, ...quotaPaths, ...planPaths];
  const isPlain = asked.every((goal) => goal === "score") && (seed ?? cap ?? why) === undefined;
  const pose = async (watch: Watch): Promise<Task<Problem, Assignment>> => {
    const files: NamedFile[] = [];
    for (const path of inputs) files.push(await readData(path, watch));
    const [tables, plans] = [files.slice(1, 1 + quotaPaths.length), files.slice(1 + quotaPaths.length)];
    return watch.run(() => {
      const { options, quotas } = readAssignment(files[0], tables, settings);
      if (isPlain)
        return inFile(tables.length === 1 ? tables[0].name : "", () => assignmentTask(options, quotas));
      const goals = asked.map((goal): AssignmentGoal => {
        if (typeof goal !== "object" || !("plan" in goal)) return goal;
        const { name, content } = plans[planPaths.indexOf(goal.plan)];
        return { keep: inFile(name, () => readPlan(content, options)) };
      });
      const solver = { sample, solve: (problem: Problem) => solve(problem, watch.solveOptions) };
      return rankedAssignmentTask(options, quotas, { goals, seed, cap, why, compare: !json }, solver);
    });
  };
  const adviceOn = ({ conflict }: Assignment): string[] =>
    conflict ? ["--goal fill gives the best partial plan."] : [];
  return runJob({ inputs, pose, fieldsOf, adviceOn }, flags);
}

function fieldsOf({ options, chosen = [], total, conflict, report }: Assignment): object {
  if (conflict) return { conflict };
  const { columns, who, where, scores } = codedOf(options);
  const { expectedTotal, missed, why } = report ?? {};
  return {
    total,
    expectedTotal,
    chosen: chosen.map((row) => ({
      row,
      who: columns[who].at(row),
      where: columns[where].at(row),
      score: scores[row],
    })),
    missed,
    why,
  };
}
