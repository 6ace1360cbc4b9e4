import { type Limit, upperBoundOf } from "./limit.js";
import type { Minimum, Oracle, Side, Subset } from "./oracle.js";
import { range, valueOf } from "./sets.js";
import { tableOracle } from "./table.js";

/** An oracle placed in a larger ground set: its member i is `members[i]`. */
interface PlacedOracle {
  readonly members: Subset;
  readonly oracle: Oracle;
}

/**
 * One side of all these limits as one oracle, or `undefined` if none has that side. Its family is the union of
 * theirs, and the tightest bound on a set counts.
 */
export function oracleOfLimits(size: number, limits: readonly Limit[], side: Side): Oracle | undefined {
  const rows = limits
    .flatMap((limit) => ("set" in limit ? { set: limit.set, value: upperBoundOf(limit, side) } : []))
    .filter(({ value }) => value < Infinity);
  const parts = limits.flatMap((limit): PlacedOracle | [] => {
    if ("set" in limit) return [];
    const oracle = limit[side];
    return oracle ? { members: limit.subsetsOf, oracle } : [];
  });
  if (rows.length > 0) parts.unshift({ members: range(size), oracle: tableOracle(size, rows) });
  return parts.length > 0 ? tightestOf(size, parts) : undefined;
}

function tightestOf(size: number, parts: readonly PlacedOracle[]): Oracle {
  const [{ members, oracle }] = parts;
  const inPlace = members.length === size && members.every((member, index) => member === index);
  if (parts.length === 1 && inPlace) return oracle;

  const positions = parts.map(({ members }) => new Map(members.map((member, index) => [member, index])));
  const within = (part: number, set: Subset): number[] =>
    set.flatMap((member) => positions[part].get(member) ?? []);

  return {
    size,
    minimize(z, include, exclude) {
      let best: Minimum | undefined;
      parts.forEach(({ members, oracle }, part) => {
        const inside = within(part, include);
        if (inside.length < include.length) return;
        const share = Float64Array.from(members, (member) => z[member]);
        const least = oracle.minimize(share, inside, within(part, exclude));
        if (least && (!best || least.value < best.value)) {
          best = { value: least.value, set: least.set.map((index) => members[index]) };
        }
      });
      return best;
    },
    value(set) {
      return parts.reduce((least, { oracle }, part) => {
        const inside = within(part, set);
        return inside.length < set.length ? least : Math.min(least, valueOf(oracle, inside));
      }, Infinity);
    },
  };
}
