// All that the visitor has set up for an assignment, and the command's files and flags for it.
import type { AssignFlags, GoalFlag } from "@subflow/formats/internal";
import type { Load } from "@subflow/jobs/internal";
import type { Arrival } from "../files/destination.js";
import { type Input, csvOf, madeInput, pathOf } from "../files/input.js";

export type Role = "options" | "quotas" | "plan" | "unused";

/** A line of a quota table. A group with no value stands for each value. */
export interface Rule extends Load {
  readonly groups: readonly { readonly column: string; readonly value?: string }[];
}

export interface AssignDesk {
  readonly files: readonly { readonly input: Input; readonly role: Role }[];
  readonly rules: readonly Rule[];
  readonly flags: AssignFlags;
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
  const { layout, who, where, score, scores, minimize, maximize } = desk.flags;
  const flags = { layout, who, where, score, scores, minimize, maximize, unlisted: desk.flags.unlisted };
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

/** A file takes the place of one with its name. Another sheet of options starts afresh. */
export function withSheets(start: AssignDesk, { inputs, isEarlierPlan }: Arrival): AssignDesk {
  if (isEarlierPlan) return withRole(start, inputs[0], "plan");
  const roleIn = (desk: AssignDesk, input: Input): Role | undefined =>
    desk.files.find((own) => pathOf(own.input) === pathOf(input))?.role;
  const isBounds = ({ holds }: Input): boolean => holds === "quotas" || holds === "capacities";
  const sheet = inputs.find((input) => !isBounds(input) && !roleIn(start, input));
  const isAfresh =
    sheet &&
    inputsAs(start, "options").length > 0 &&
    !inputs.some((input) => roleIn(start, input) === "options");
  // Tables that were dropped on a sample are meant for the sheet that follows them.
  const isSample = inputsAs(start, "options")[0]?.isMade;
  const files = start.files.filter(({ input, role }) => isSample && role === "quotas" && !input.isMade);
  let desk = isAfresh ? { ...NO_ASSIGNMENT, files } : start;
  for (const input of inputs) {
    const usual = inputsAs(desk, "options").length === 0 ? "options" : "unused";
    desk = withRole(desk, input, roleIn(desk, input) ?? (isBounds(input) ? "quotas" : usual));
  }
  const hasOwnQuotas = inputs.some(({ holds }) => holds === "quotas");
  return hasOwnQuotas && desk.flags.perWho === ONE_EACH ? withFlags(desk, { perWho: undefined }) : desk;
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
