import type { Minimum, Oracle, Subset } from "./oracle.js";
import { valueOf } from "./sets.js";

/** An oracle placed in a larger ground set: its member i is `members[i]`. */
export interface PlacedOracle {
  readonly members: Subset;
  readonly oracle: Oracle;
}

/** Every part's bounds at once: the union of their families, where the smallest value of a set counts. */
export function tightestOf(size: number, parts: readonly PlacedOracle[]): Oracle {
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
