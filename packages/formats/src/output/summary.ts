import type { Assignment, Conflict, ConflictLine, Plan } from "@subflow/jobs";
import { counted, isAssignment, nodeLabel } from "@subflow/jobs/internal";
import { showName, showSet } from "@subflow/model/internal";
import { describeLink, statesOf } from "./states.js";

const MOST_ROWS = 20;

/** A plan in plain sentences and the file's own names. The wording is for people, and may change. Linear time. */
export function toSummary(plan: Plan): string {
  const parts = isAssignment(plan) ? assignmentParts(plan) : networkParts(plan);
  return [plan.headline, ...parts].filter(Boolean).join("\n\n");
}

function networkParts(plan: Plan): string[] {
  const states = statesOf(plan).reverse();
  const cutOff = plan.cutOff.map((node) => nodeLabel(plan.graph.nodes[node]));
  return [
    cutOff.length > 0 ? `Too few links can lead into or out of ${showSet(cutOff)}.` : "",
    ...states
      .filter(({ isNews }) => isNews)
      .map(({ caption, members }) => {
        return listed(`${caption} (${members.length})`, members, (at) => describeLink(plan, plan.links[at]));
      }),
    states
      .filter(({ isNews }) => !isNews)
      .map(({ caption, members }) => `${caption}: ${members.length}`)
      .join("\n"),
  ];
}

function assignmentParts({ options, links, conflict }: Assignment): string[] {
  if (conflict) return conflictParts(conflict);
  const { columns, rows, who, where, score, scores } = options;
  const chosen = links.filter(({ state }) => state === "chosen").map(({ edge }) => edge);
  const unused = [who, where].map((column) => {
    const used = new Set(chosen.map((row) => rows[row].cells[column]));
    const others = [...new Set(rows.map(({ cells }) => cells[column]))].filter((name) => !used.has(name));
    return others.length > 0 ? `Nothing is chosen for ${showName(columns[column])} ${showSet(others)}.` : "";
  });
  const list = listed("Chosen", chosen, (row) => {
    const ends = [who, where].map((column) => showName(rows[row].cells[column])).join(" -> ");
    return score === undefined ? ends : `${ends} (${scores[row]})`;
  });
  return [list, ...unused];
}

function conflictParts({ quotas, unlimited }: Conflict): string[] {
  const rowOf = ({ group, side, bound, place, weight }: ConflictLine): string =>
    `${group}: at ${side === "min" ? "least" : "most"} ${bound} (${place}${weight === 1 ? "" : `, counted ${weight} times`})`;
  const [required, allowed] = (["min", "max"] as const).map((own) =>
    quotas.filter(({ side }) => side === own),
  );
  const options = `${unlimited > 0 ? "only " : ""}${counted(unlimited, allowed.length > 0 ? "other option" : "option")}`;
  return [
    listed("Required", required, rowOf),
    listed("Allowed", allowed, rowOf),
    unlimited > 0 || allowed.length === 0 ? `The file has ${options} for what is required.` : "",
  ];
}

function listed<Item>(heading: string, items: readonly Item[], rowOf: (item: Item) => string): string {
  const rows = items.slice(0, MOST_ROWS).map(rowOf);
  if (items.length > MOST_ROWS) rows.push(`... and ${items.length - MOST_ROWS} more`);
  return items.length === 0 ? "" : [`${heading}:`, ...rows].join("\n  ");
}
