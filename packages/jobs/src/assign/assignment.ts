import type { IntersectionProblem, LimitLine, NamedLimit } from "@subflow/model";
import { showName } from "@subflow/model/internal";
import { StallError } from "@subflow/oracle";
import { range } from "@subflow/oracle/internal";
import { type Graph, type GraphNode, NO_ATTRIBUTES } from "../data/graph.js";
import { counted, figure } from "../phrases.js";
import type { Link, LinkState, Plan, Task } from "../plan.js";
import { type Conflict, type ConflictLine, conflictOf } from "./conflict.js";
import { splitInTwo } from "./families.js";
import type { OptionTable } from "./options.js";
import { type Quota, isTighter } from "./quotas.js";

/** Its graph has a node for each who and each where, and a link for each option, in order. */
export interface Assignment extends Plan {
  readonly options: OptionTable;
  /** The total score of what is chosen, if there is a solution. */
  readonly total?: number;
  readonly conflict?: Conflict;
}

/** The tightest quotas on one set of options. */
type Bounds = Partial<Record<Quota["side"], Quota>>;

/**
 * Chooses the options with the best total score under the quotas. The problem's elements are the options' positions,
 * and its weights their scores, negated where less is better. Quotas that form no two nested families throw an `InputError`.
 */
export function assignmentTask(
  options: OptionTable,
  quotas: readonly Quota[],
): Task<IntersectionProblem, Assignment> {
  const bounds = tightest(quotas);
  const sets = [...bounds.values()];
  const groups = sets.map(({ min, max }) => (min ?? max) as Quota);
  const family = splitInTwo(groups);
  const limitsOf = (own: number): NamedLimit[] =>
    sets.flatMap(({ min, max }, at) =>
      family[at] === own ? { set: groups[at].rows, min: min?.bound, max: max?.bound } : [],
    );
  const sign = options.minimize ? -1 : 1;
  const elements = options.scores.map((score, id) => ({ id, upper: 1, weight: sign * score + 0 }));

  const graph = graphOf(options);
  const linksWith = (stateOf: (row: number) => LinkState): Link[] =>
    graph.edges.map(({ from, to }, edge) => ({ from, to, edge, isTwoWay: false, state: stateOf(edge) }));
  const quotaOf = ({ set, side, weight }: LimitLine): ConflictLine => {
    const quota = bounds.get(keyOf(set.map(Number)))?.[side];
    if (!quota) throw new StallError("the proof names a limit that is no quota");
    return { ...quota, weight };
  };
  return {
    problem: { problem: "intersection", elements, first: limitsOf(0), second: limitsOf(1) },
    planOf(answer) {
      const common = { options, graph, cutOff: [] };
      if (answer.status === "infeasible") {
        const conflict = conflictOf((answer.certificate.limits ?? []).map(quotaOf));
        const { required, allowed } = conflict;
        const headline = `Infeasible: some quotas require ${required}, but only ${allowed} can be chosen: ${required - allowed} short.`;
        const needed = new Set(conflict.quotas.flatMap(({ side, rows }) => (side === "min" ? rows : [])));
        return {
          ...common,
          headline,
          conflict,
          links: linksWith((row) => (needed.has(row) ? "bottleneck" : "not chosen")),
        };
      }
      const total = answer.status === "optimal" ? sign * answer.objective + 0 : 0;
      const headline = headlineOf(options, answer.solution.filter(Boolean).length, total);
      return {
        ...common,
        headline,
        total,
        links: linksWith((row) => (answer.solution[row] ? "chosen" : "not chosen")),
      };
    },
  };
}

function keyOf(rows: readonly number[]): string {
  return rows.toSorted((a, b) => a - b).join();
}

/** A quota that every choice meets is left out, so that it cannot clash with others. */
function tightest(quotas: readonly Quota[]): Map<string, Bounds> {
  const bounds = new Map<string, Bounds>();
  for (const quota of quotas) {
    const { rows, side, bound } = quota;
    if (side === "min" ? bound === 0 : bound >= rows.length) continue;
    const key = keyOf(rows);
    const rival = bounds.get(key)?.[side];
    if (!rival || isTighter(quota, rival)) bounds.set(key, { ...bounds.get(key), [side]: quota });
  }
  return bounds;
}

function headlineOf({ columns, rows, score, minimize }: OptionTable, chosen: number, total: number): string {
  const opening = `Optimal: ${chosen} of ${counted(rows.length, "option")} chosen`;
  if (score === undefined)
    return `${opening}, the ${minimize ? "fewest" : "most"} possible. No column was read as a score.`;
  return `${opening}, with the ${minimize ? "least" : "largest"} total ${showName(columns[score])}, ${figure(total)}.`;
}

function graphOf({ columns, rows, who, where, decimalMark }: OptionTable): Graph {
  const nodes: GraphNode[] = [];
  const positions = new Map<string, number>();
  // A person and a place may have the same name.
  const nodeOf = (role: "who" | "where", label: string): number => {
    const id = `${role}:${label}`;
    if (!positions.has(id))
      positions.set(id, nodes.push({ id, attributes: new Map([["label", label]]) }) - 1);
    return positions.get(id) ?? 0;
  };
  const others = range(columns.length).filter((column) => column !== who && column !== where);
  const edges = rows.map(({ cells, place }) => {
    const attributes = new Map(
      others.filter((column) => cells[column]).map((column) => [columns[column], cells[column]]),
    );
    return {
      from: nodeOf("who", cells[who]),
      to: nodeOf("where", cells[where]),
      directed: true,
      attributes,
      place,
    };
  });
  return { nodes, edges, attributes: NO_ATTRIBUTES, decimalMark, warnings: [] };
}

export function isAssignment(plan: Plan): plan is Assignment {
  return "options" in plan;
}
