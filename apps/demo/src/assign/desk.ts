// All that the visitor has set up for an assignment, and the command's files and flags for it.
import type { AssignFlags, GoalFlag } from "@subflow/formats/internal";
import type { Load } from "@subflow/jobs/internal";
import type { Arrival } from "../files/destination.js";
import { type Input, csvOf, largestOf, madeInput, pathOf } from "../files/input.js";

/** A file is `unknown` until the visitor says what it holds. */
export type Role = "options" | "quotas" | "plan" | "unused" | "unknown";

/** A line of a quota table. A group with no value stands for each value. */
export interface Rule extends Load {
  readonly groups: readonly { readonly column: string; readonly value?: string }[];
}

export interface AssignDesk {
  readonly files: readonly { readonly input: Input; readonly role: Role }[];
  readonly rules: readonly Rule[];
  readonly flags: AssignFlags;
  readonly isSample?: boolean;
}

export interface AssignRequest {
  readonly sheet: Input;
  readonly tables: readonly Input[];
  readonly plan?: Input;
  readonly flags: AssignFlags;
}

export type PairFlag = "pin" | "forbid";

export const ONE_EACH: Load = { min: 1, max: 1 };
export const NO_ASSIGNMENT: AssignDesk = { files: [], rules: [], flags: { perWho: ONE_EACH } };

const BEFORE_PINS = "before-pins.csv";

export function inputsAs({ files }: AssignDesk, wanted: Role): Input[] {
  return files.flatMap(({ input, role }) => (role === wanted ? input : []));
}

export function requestOf(desk: AssignDesk): AssignRequest | undefined {
  const [[sheet], [plan]] = [inputsAs(desk, "options"), inputsAs(desk, "plan")];
  return (
    sheet && { sheet, tables: [...inputsAs(desk, "quotas"), ...tableOf(desk.rules)], plan, flags: desk.flags }
  );
}

/** Only what bears on how the files are read. */
export function readingRequestOf(desk: AssignDesk): AssignRequest | undefined {
  const unread = { perWho: undefined, perWhere: undefined, pin: undefined, forbid: undefined };
  const flags = { ...desk.flags, ...unread, goal: undefined, seed: undefined, cap: undefined };
  return requestOf({ files: desk.files.filter(({ role }) => role !== "plan"), rules: [], flags });
}

function tableOf(all: readonly Rule[]): Input[] {
  const rules = all.filter(({ min, max }) => (min ?? max) !== undefined);
  if (rules.length === 0) return [];
  const columns = [...new Set(rules.flatMap(({ groups }) => groups.map(({ column }) => column)))];
  const lines = rules.map(({ groups, min, max }) => {
    const cells = new Map(groups.map(({ column, value = "each" }) => [column, value]));
    return [...columns.map((column) => cells.get(column)), min, max];
  });
  return [madeInput("more-quotas.csv", csvOf([[...columns, "min", "max"], ...lines]), "quotas")];
}

export function withFlags(desk: AssignDesk, flags: AssignFlags): AssignDesk {
  return { ...desk, flags: { ...desk.flags, ...flags } };
}

/**
 * A file takes the place of one with its name. A new sheet starts afresh if it meets a sample, or brings its own quotas.
 * Otherwise it may belong with the work so far, and the visitor is asked.
 */
export function withSheets(start: AssignDesk, { inputs, isEarlierPlan }: Arrival): AssignDesk {
  if (isEarlierPlan) return withRole(start, inputs[0], "plan");
  const roleIn = ({ files }: AssignDesk, input: Input): Role | undefined =>
    files.find((own) => pathOf(own.input) === pathOf(input))?.role;
  const isQuotas = ({ holds }: Input): boolean => holds === "quotas" || holds === "loads";
  const sheet = largestOf(inputs.filter((input) => !isQuotas(input)));
  let desk: AssignDesk = sheet ? { ...start, isSample: false } : start;
  if (sheet && !roleIn(start, sheet) && requestOf(start)) {
    if (start.isSample) desk = { ...NO_ASSIGNMENT, files: start.files.filter(({ input }) => !input.isMade) };
    else if (inputs.some(isQuotas)) desk = NO_ASSIGNMENT;
  }

  const isWanted = !requestOf(desk);
  for (const input of inputs) {
    const guess = isWanted && input === sheet ? "options" : "unknown";
    desk = withRole(desk, input, roleIn(desk, input) ?? (isQuotas(input) ? "quotas" : guess));
  }
  const hasLoads = inputs.some(({ holds }) => holds === "loads");
  return hasLoads && desk.flags.perWho === ONE_EACH ? withFlags(desk, { perWho: undefined }) : desk;
}

/** With no role, the file is removed. The goal of few changes comes and goes with its plan. */
export function withRole(desk: AssignDesk, input: Input, role?: Role): AssignDesk {
  const isSingle = role === "options" || role === "plan";
  const others = desk.files.map((own) =>
    isSingle && own.role === role ? { ...own, role: "unused" as const } : own,
  );
  const at = others.findIndex((own) => pathOf(own.input) === pathOf(input));
  const files = others.toSpliced(at < 0 ? others.length : at, 1, ...(role ? [{ input, role }] : []));
  const next = { ...desk, files };
  const [[before], [plan]] = [inputsAs(desk, "plan"), inputsAs(next, "plan")];
  if (plan === before) return next;
  const goals = goalsOf(desk).filter((goal) => !isKeep(goal));
  // Placing people matters more than not moving them.
  const place = goals.findIndex((goal) => goal !== "fill" && goal !== "most");
  return withGoals(next, plan ? goals.toSpliced(place, 0, { plan: pathOf(plan) }) : goals);
}

export function isKeep(goal: GoalFlag): boolean {
  return typeof goal === "object" && "plan" in goal;
}

/** With `score`, which is a goal whether it is named or not. */
export function goalsOf({ flags: { goal = [] } }: AssignDesk): readonly GoalFlag[] {
  return goal.includes("score") ? goal : [...goal, "score"];
}

export function withGoals(desk: AssignDesk, goals: readonly GoalFlag[]): AssignDesk {
  return withFlags(desk, { goal: goals.length > 1 ? goals : undefined });
}

/** Pins a pair, forbids it, or else frees it. From the first such step to the last, plans keep close to the one in `csv`. */
export function withPair(start: AssignDesk, pair: string, wish?: PairFlag, csv?: string): AssignDesk {
  const listOf = (flag: PairFlag): string[] => [
    ...(start.flags[flag] ?? []).filter((own) => own !== pair),
    ...(flag === wish ? [pair] : []),
  ];
  const [pin, forbid] = [listOf("pin"), listOf("forbid")];
  const desk = withFlags(start, { pin, forbid });
  const [plan] = inputsAs(desk, "plan");
  if (pin.length + forbid.length === 0) return plan?.name === BEFORE_PINS ? withRole(desk, plan) : desk;
  return plan || csv === undefined ? desk : withRole(desk, madeInput(BEFORE_PINS, csv, "table"), "plan");
}
