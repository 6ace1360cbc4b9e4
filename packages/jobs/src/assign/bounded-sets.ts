import { appendTo } from "@subflow/oracle/internal";
import { type Quota, isTighter } from "./quotas.js";

/** The tightest quotas on one set of options. */
export interface BoundedSet {
  readonly rows: readonly number[];
  min?: Quota;
  max?: Quota;
}

/** Gathers quotas by their sets. One that every choice meets is left out, so that it cannot clash with others. */
export class BoundedSets {
  readonly sets: BoundedSet[] = [];
  private readonly byHash = new Map<number, BoundedSet[]>();

  constructor(quotas: readonly Quota[]) {
    for (const quota of quotas) {
      const { rows, side, bound } = quota;
      if (side === "min" ? bound === 0 : bound >= rows.length) continue;
      const set = this.find(rows) ?? this.add(rows);
      const rival = set[side];
      if (!rival || isTighter(quota, rival)) set[side] = quota;
    }
  }

  find(rows: readonly number[]): BoundedSet | undefined {
    return this.byHash.get(hashOf(rows))?.find((set) => set.rows === rows || haveSameMembers(set.rows, rows));
  }

  private add(rows: readonly number[]): BoundedSet {
    const set = { rows };
    this.sets.push(set);
    appendTo(this.byHash, hashOf(rows), set);
    return set;
  }
}

/** The same in any order. */
function hashOf(rows: readonly number[]): number {
  let hash = 0;
  for (const row of rows) {
    const mixed = Math.imul(row + 1, 0x9e3779b1);
    hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
  }
  return hash;
}

function haveSameMembers(one: readonly number[], other: readonly number[]): boolean {
  const members = new Set(one);
  return one.length === other.length && other.every((row) => members.has(row));
}
