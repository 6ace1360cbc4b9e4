import { totalSize } from "./arithmetic.js";
import type { Clash, ClashTerm } from "./errors.js";
import type { BoundedSet } from "./limit.js";
import type { Family, Oracle, SetFunction, Side, Subset } from "./oracle.js";
import { spend } from "./pace.js";
import { seededRandom } from "./random.js";
import { range, valueOf } from "./sets.js";
import { keyOf } from "./table.js";
import { RELATIVE_TOLERANCE } from "./tolerance.js";

/** Upper and lower bounds on one ground set. `min` is the oracle of minus the lower bound. */
export type Bounds = Readonly<Partial<Record<Side, Oracle>>>;

const MOST_SUSPECTS = 1500;
const RANDOM_PAIRS = 2000;
const ROUNDING = 1e-14;

/** Looks for a clash among the pairs of `suspects`, small sets first, and then among random neighbours. */
export function findClash(bounds: Bounds, suspects: readonly BoundedSet[]): Clash | undefined {
  const distinct = [...new Map(suspects.map((one) => [one.side + keyOf(one.set), one])).values()];
  const sets = distinct.sort((a, b) => a.set.length - b.set.length).slice(0, MOST_SUSPECTS);
  for (let second = 1; second < sets.length; second++) {
    for (let first = 0; first < second; first++) {
      const clash = clashOf(bounds, sets[first], sets[second]);
      if (clash) return clash;
    }
  }
  for (const [first, second] of neighbours(bounds)) {
    const clash = clashOf(bounds, first, second);
    if (clash) return clash;
  }
  return undefined;
}

/** Samples a function that is known by its values alone. */
export function findClashInValues(
  f: SetFunction,
  family: Family = "intersecting",
  samples = RANDOM_PAIRS,
): Clash | undefined {
  const bounds = { max: { size: f.size, value: f.value.bind(f), minimize: () => undefined } };
  for (const [first, second] of neighbours(bounds, samples)) {
    const coversAll = first.set.length + 1 === f.size;
    const clash = family === "crossing" && coversAll ? undefined : clashOf(bounds, first, second);
    if (clash) return clash;
  }
  return undefined;
}

/** Pairs X + a and X + b, from small X to large. A function that is submodular on all of these is on all pairs. */
function* neighbours(bounds: Bounds, count = RANDOM_PAIRS): Generator<[BoundedSet, BoundedSet]> {
  const sides = (["max", "min"] as const).filter((side) => bounds[side]);
  const size = (bounds.max ?? bounds.min)?.size ?? 0;
  const random = seededRandom(size);
  const pick = (count: number): number => Math.floor(random() * count);
  const order = range(size);
  for (let pair = 0; pair < count && size >= 3; pair++) {
    const shared = Math.floor((size - 1) ** (pair / count));
    for (let at = 0; at < shared + 2; at++) {
      const other = at + pick(size - at);
      [order[at], order[other]] = [order[other], order[at]];
    }
    const grown = (by: number): BoundedSet => ({
      set: [...order.slice(0, shared), order[shared + by]].sort((a, b) => a - b),
      side: sides[pick(sides.length)],
    });
    yield [grown(0), grown(1)];
  }
}

/**
 * The pair's clash, if it has one. Overlapping limits on one side uncross to their intersection and union;
 * a `max` and a `min` uncross to their two differences.
 */
export function clashOf(bounds: Bounds, first: BoundedSet, second: BoundedSet): Clash | undefined {
  spend(first.set.length + second.set.length);
  if (first.side === "min" && second.side === "max") [first, second] = [second, first];
  const [onlyFirst, both] = split(first.set, second.set);
  const [onlySecond] = split(second.set, first.set);
  if (both.length === 0 || onlyFirst.length === 0 || onlySecond.length === 0) return undefined;

  const term = (set: Subset, side: Side): ClashTerm => {
    const oracle = bounds[side];
    const value = oracle ? valueOf(oracle, set) : Infinity;
    return { set, side, bound: side === "max" ? value : 0 - value };
  };
  const given = [term(first.set, first.side), term(second.set, second.side)] as const;
  const derived =
    first.side === second.side
      ? ([term(both, first.side), term([...first.set, ...onlySecond], first.side)] as const)
      : ([term(onlyFirst, "max"), term(onlySecond, "min")] as const);

  const looseness = (terms: readonly ClashTerm[]): number =>
    terms.reduce((sum, { side, bound }) => sum + (side === "max" ? bound : -bound), 0);
  const gap = looseness(derived) - looseness(given);
  if (!(gap > 0)) return undefined;

  // A value may be what is left of larger terms, and those of single members show how large.
  const singles = [...first.set, ...onlySecond].map((member) => term([member], first.side));
  const values = [...given, ...derived, ...singles].map(({ bound }) => bound).filter(Number.isFinite);
  const noise =
    RELATIVE_TOLERANCE * totalSize(given.map(({ bound }) => bound)) + ROUNDING * totalSize(values);
  return values.every(Number.isInteger) || gap > noise ? { given, derived } : undefined;
}

function split(set: Subset, by: Subset): [outside: number[], inside: number[]] {
  const other = new Set(by);
  return [set.filter((member) => !other.has(member)), set.filter((member) => other.has(member))];
}
