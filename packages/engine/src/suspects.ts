import { type BoundedSet, type Clash, StallError } from "@subflow/oracle";
import { TINY, allSubsets, builtInFacts, findClash, range } from "@subflow/oracle/internal";
import type { BlockState } from "./block-state.js";

const MOST_QUESTIONS = 1000;

/** A stall, traced to two sets of one block. */
export class BlockClash extends StallError {
  constructor(
    readonly block: number,
    readonly clash: Clash,
  ) {
    super(`the limits of block ${block} are not submodular`);
  }
}

/** Runs `work`. If it stalls, names the limits that clash where it can. */
export function explainingStalls<Result>(states: readonly BlockState[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const isUnexplained = error instanceof StallError && !(error instanceof BlockClash);
    throw isUnexplained ? (traceStall(states) ?? error) : error;
  }
}

/** The clash behind a stall, if one can be found. The sets that are tight now are the likely culprits. */
export function traceStall(states: readonly BlockState[]): BlockClash | undefined {
  for (const [index, state] of states.entries()) {
    const { listed = [], max, min } = state.block;
    const only = max && min ? undefined : (max ?? min);
    if (only && builtInFacts(only)) continue;
    const clash = findClash(state.block, [...leastSlackSets(state)]) ?? findClash(state.block, listed);
    if (clash) return new BlockClash(index, clash);
  }
  return undefined;
}

function* leastSlackSets({ block, views, outside }: BlockState): Generator<BoundedSet> {
  for (const side of ["max", "min"] as const) {
    const oracle = block[side];
    const y = views[side]?.y;
    if (!oracle || !y) continue;
    if (outside <= TINY) {
      for (const set of allSubsets(outside)) yield { set, side };
      continue;
    }
    for (const question of range(Math.min(outside ** 2, MOST_QUESTIONS))) {
      const member = question % outside;
      const other = (member + Math.floor(question / outside)) % outside;
      const least = oracle.minimize(y, [member], other === member ? [] : [other]);
      if (least) yield { set: least.set, side };
    }
  }
}
