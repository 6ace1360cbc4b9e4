// Two groups cross if they share an option and neither holds the other. Within a nested family none do, so a split
// into two families is a two-colouring of the crossings, and an odd cycle of them shows that there is none.
import { InputError } from "@subflow/oracle";
import { appendTo } from "@subflow/oracle/internal";
import type { Quota } from "./quotas.js";

const MOST_SHOWN = 7;

/** The family, 0 or 1, of each group. */
export function splitInTwo(groups: readonly Quota[]): Int8Array {
  const crossing = crossingsOf(groups);
  const family = new Int8Array(groups.length).fill(-1);
  const parent = new Int32Array(groups.length);
  for (let start = 0; start < groups.length; start++) {
    if (family[start] >= 0) continue;
    family[start] = 0;
    const queue = [start];
    for (const group of queue) {
      for (const other of crossing.get(group) ?? []) {
        if (family[other] === family[group])
          throw clashOf(cycleThrough(group, other, parent).map((at) => groups[at]));
        if (family[other] >= 0) continue;
        family[other] = 1 - family[group];
        parent[other] = group;
        queue.push(other);
      }
    }
  }
  return family;
}

function crossingsOf(groups: readonly Quota[]): Map<number, number[]> {
  const groupsOf = new Map<number, number[]>();
  groups.forEach(({ rows }, group) => rows.forEach((row) => appendTo(groupsOf, row, group)));
  const crossing = new Map<number, number[]>();
  groups.forEach(({ rows }, group) => {
    const shared = new Map<number, number>();
    for (const row of rows)
      for (const other of groupsOf.get(row) ?? []) shared.set(other, (shared.get(other) ?? 0) + 1);
    for (const [other, count] of shared) {
      if (count < rows.length && count < groups[other].rows.length) appendTo(crossing, group, other);
    }
  });
  return crossing;
}

/** Breadth-first search finds both ends at the same depth, so they climb in step. */
function cycleThrough(one: number, other: number, parent: Int32Array): number[] {
  const [up, down]: number[][] = [[], []];
  for (; one !== other; [one, other] = [parent[one], parent[other]]) {
    up.push(one);
    down.push(other);
  }
  return [...up, one, ...down.reverse()];
}

function clashOf(cycle: readonly Quota[]): InputError {
  const lines = cycle.slice(0, MOST_SHOWN).map(({ group, place }) => `  ${group} (${place})`);
  if (cycle.length > MOST_SHOWN) lines.push(`  ... and ${cycle.length - MOST_SHOWN} more`);
  const opening = "these quotas clash, since each partly overlaps the next, and the last the first:";
  const advice =
    "Quotas must fall into two families, in each of which groups are apart or one inside another. Drop or narrow one of these.";
  return new InputError("", [opening, ...lines, advice].join("\n"));
}
