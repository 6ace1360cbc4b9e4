// The worker's part of an assignment.
import {
  type Survey,
  assignTask,
  changesIn,
  isTimestamp,
  readAssignFiles,
  surveyOf,
} from "@subflow/formats/internal";
import type { OptionLayout, OptionTable } from "@subflow/jobs";
import { type Measure, codedOf } from "@subflow/jobs/internal";
import { InputError, type Problem, sample, solve } from "subflow";
import { contentOf } from "../files/content.js";
import { pathOf } from "../files/input.js";
import { indices } from "../lists.js";
import { remembering } from "../solving/memo.js";
import { type OnProgress, runOf } from "../solving/run.js";
import { capitalised, listOf } from "../words.js";
import type { AssignRequest } from "./desk.js";
import { type PlanView, planViewOf } from "./plan-view.js";

/** How the sheet was read, as far as it could be. */
export interface SheetSurvey extends Survey {
  readonly reading?: SheetReading;
}

export interface SheetReading {
  readonly layout: OptionLayout;
  readonly who: string;
  readonly where: string;
  readonly score?: string;
  readonly minimize: boolean;
  readonly counts: { readonly people: number; readonly places: number; readonly options: number };
  /** The columns that quotas and goals could group by. */
  readonly groupings: readonly string[];
}

export interface PersonRequest {
  readonly request: AssignRequest;
  readonly person: string;
}

export interface PersonOption {
  readonly row: number;
  readonly place: string;
  readonly score: number;
  readonly isChosen: boolean;
}

const filesOf = remembering(async ({ sheet, tables, plan }: Omit<AssignRequest, "flags">) => ({
  options: await contentOf(sheet),
  tables: await Promise.all(tables.map(contentOf)),
  plans: new Map(plan && [[pathOf(plan), await contentOf(plan)]]),
}));

export const assignRun = remembering(async ({ flags, ...inputs }: AssignRequest, onProgress: OnProgress) => {
  const read = readAssignFiles(await filesOf(inputs), flags);
  const solver = { sample, solve: (problem: Problem) => solve(problem, { onProgress }) };
  return { ...runOf(assignTask(read, solver, flags.why === undefined), onProgress), read };
});

export async function surveySheet({ flags, ...inputs }: AssignRequest): Promise<SheetSurvey> {
  const files = await filesOf(inputs);
  const survey = surveyOf(files.options.content, flags);
  try {
    return { ...survey, reading: sheetReadingOf(readAssignFiles(files, flags).options) };
  } catch (error) {
    // The plan's own job says what is wrong.
    if (error instanceof InputError) return survey;
    throw error;
  }
}

function sheetReadingOf(table: OptionTable): SheetReading {
  const { columns, who, where, score, scores, minimize, layout = "pairs" } = codedOf(table);
  const [people, places] = [who, where].map((role) => columns[role].distinct.values.length);
  const others = columns.filter(({ name }, at) => at !== who && at !== where && !isTimestamp(name));
  return {
    layout,
    who: columns[who].name,
    where: columns[where].name,
    score: score === undefined ? undefined : columns[score].name,
    minimize,
    counts: { people, places, options: scores.length },
    groupings: [columns[where], columns[who], ...others].map(({ name }) => name),
  };
}

export async function planAssignment(request: AssignRequest, onProgress: OnProgress): Promise<PlanView> {
  const { plan, read } = await assignRun(request, onProgress);
  return planViewOf(plan, read);
}

/** The best first. */
export async function optionsOf(
  { request, person }: PersonRequest,
  onProgress: OnProgress,
): Promise<PersonOption[]> {
  const { plan } = await assignRun(request, onProgress);
  const { columns, who, where, scores, minimize } = codedOf(plan.options);
  const chosen = new Set(plan.chosen);
  return indices(scores.length)
    .filter((row) => columns[who].at(row) === person)
    .map((row) => ({ row, place: columns[where].at(row), score: scores[row], isChosen: chosen.has(row) }))
    .sort((one, other) => (minimize ? 1 : -1) * (one.score - other.score));
}

/** For each better option that the person did not get, by its position: why not. */
export async function reasonsFor(
  { request, person }: PersonRequest,
  onProgress: OnProgress,
): Promise<Map<number, string>> {
  const { plan } = await assignRun({ ...request, flags: { ...request.flags, why: person } }, onProgress);
  const { measures = [], why } = plan.report ?? {};
  const reasons = why?.refusals.map(({ row, quotas, forced }): [number, string] => {
    const obstacles = quotas.map(({ group, side, bound, isFirm }) => {
      if (isFirm) return side === "max" ? "You forbade it." : "You pinned another.";
      return side === "max"
        ? `${capitalised(group)} is full, at ${bound}.`
        : `${capitalised(group)} would fall below ${bound}.`;
    });
    return [row, [...obstacles, costOfForcing(measures, forced)].join(" ")];
  });
  return new Map(reasons);
}

function costOfForcing(measures: readonly Measure[], forced?: readonly Measure[] | "impossible"): string {
  if (forced === undefined) return "";
  if (forced === "impossible") return "No plan can give it.";
  const changes = changesIn(measures, forced);
  return changes.length > 0
    ? `Giving it would take ${listOf(changes)}.`
    : "It is a tie: a plan that gives it is as good on these goals.";
}
