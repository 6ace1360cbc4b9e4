// Graphs and tables as problems. The visitor will read and edit these, so they use the names that people know.
import {
  type Graph,
  type OptionTable,
  type Quota,
  assignmentTask,
  dijoinTask,
  orientationTask,
} from "@subflow/jobs";
import type { NamedLimit, Problem } from "subflow";

/** What to ask of a graph. */
export interface Question {
  readonly kind: "orientation" | "dijoin";
  /** The edges' attribute that holds the cost. */
  readonly cost?: string;
}

export function graphProblem(graph: Graph, { kind, cost }: Question): Problem {
  const labels = graph.nodes.map(({ id, attributes }) =>
    String(attributes.get("label") ?? attributes.get("name") ?? id),
  );
  const nodes = areDistinct(labels)
    ? graph.nodes.map((node, at) => ({ ...node, id: labels[at] }))
    : graph.nodes;
  return (kind === "dijoin" ? dijoinTask : orientationTask)({ ...graph, nodes }, { cost }).problem;
}

/** The attributes that look like a number on the first edge. */
export function costsIn({ edges }: Graph): string[] {
  return [...(edges[0]?.attributes ?? [])].flatMap(([name, value]) =>
    /^-?\d[\d.,]*$/.test(String(value)) ? name : [],
  );
}

export function assignmentProblem(options: OptionTable, quotas: readonly Quota[]): Problem {
  const { problem } = assignmentTask(options, quotas);
  const pairs = options.rows.map(({ cells }) => `${cells[options.who]}: ${cells[options.where]}`);
  const names = areDistinct(pairs) ? pairs : pairs.map((pair, row) => `${pair} (${row + 1})`);
  const renamed = (limit: NamedLimit): NamedLimit =>
    "set" in limit ? { ...limit, set: limit.set.map((row) => names[Number(row)]) } : limit;
  return {
    ...problem,
    elements: problem.elements.map((element, row) =>
      typeof element === "object" ? { ...element, id: names[row] } : names[row],
    ),
    first: problem.first?.map(renamed),
    second: problem.second?.map(renamed),
  };
}

function areDistinct(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}
