// A plan as a table, for CSV, workbooks and GeoJSON.
import type { Assignment, Plan } from "@subflow/jobs";
import {
  type Value,
  attributeNames,
  codedOf,
  isAssignment,
  isFlowPlan,
  labelIn,
} from "@subflow/jobs/internal";
import { attributesIn, resultsOf } from "./link-attributes.js";

export interface Records {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (Value | undefined)[])[];
}

/** A row for each link; for an assignment, the chosen options or the quotas in conflict. */
export function recordsOf(plan: Plan): Records {
  return isAssignment(plan) ? assignmentRecords(plan) : linkRecords(plan);
}

export function linkRecords(plan: Plan): Records {
  const {
    graph: { nodes, edges },
    links,
  } = plan;
  const attributesOf = attributesIn(plan);
  const planned = links.map((link) => ({ link, attributes: attributesOf(link) }));
  const hasLabels = nodes.some(({ attributes }) => labelIn(attributes) !== undefined);
  const hasIds = isFlowPlan(plan) && edges.some(({ id }) => id !== undefined);
  const results = links.length > 0 ? [...resultsOf(plan, links[0]).keys()] : ["plan"];
  const own = [
    "from",
    "to",
    ...(hasLabels ? ["from_label", "to_label"] : []),
    ...(hasIds ? ["id"] : []),
    ...results,
    "directed",
  ];
  const names = attributeNames(planned);
  const rows = planned.map(({ link, attributes }) => {
    const ends = [nodes[link.from], nodes[link.to]];
    return [
      ...ends.map(({ id }) => id),
      ...(hasLabels ? ends.map((node) => labelIn(node.attributes)) : []),
      ...(hasIds ? [edges[link.edge].id] : []),
      ...resultsOf(plan, link).values(),
      link.isTwoWay ? "no" : "yes",
      ...names.map((name) => attributes.get(name)),
    ];
  });
  return { columns: withDistinct(own, names), rows };
}

/** A reader takes names that differ only in case as one column. */
function withDistinct(own: readonly string[], names: readonly string[]): string[] {
  const taken = new Set(own);
  const renamed = names.map((name) => {
    while (taken.has(name.toLowerCase())) name = `edge_${name}`;
    taken.add(name.toLowerCase());
    return name;
  });
  return [...own, ...renamed];
}

function assignmentRecords(plan: Assignment): Records {
  if (plan.conflict) {
    const rows = plan.conflict.quotas.map(({ group, side, bound, weight, rows, place }) => [
      group,
      side,
      bound,
      weight,
      rows.length,
      place,
    ]);
    return { columns: ["group", "side", "bound", "weight", "options", "source"], rows };
  }
  const { columns } = codedOf(plan.options);
  return {
    columns: plan.options.columns,
    rows: chosenIn(plan).map((row) => columns.map((column) => column.at(row))),
  };
}

export function chosenIn(plan: Assignment): readonly number[] {
  return plan.chosen ?? plan.links.flatMap(({ state, edge }) => (state === "chosen" ? edge : []));
}

/** Control characters would garble a spreadsheet. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]/gu, "\uFFFD");
}
