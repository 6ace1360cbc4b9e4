// Where all totals sum to 0, a bound on a set is the opposite bound on its complement.
import { type Oracle, type SetLimit, type SubsetsLimit, tableOracle } from "@subflow/oracle";
import {
  type Bounds,
  clashOf,
  complement,
  joined,
  negated,
  opposite,
  range,
  valueOf,
} from "@subflow/oracle/internal";

/** The same bounds on sets without the last member. A crossing family gives two intersecting ones. */
export function splitAtLast(bounds: Bounds): SubsetsLimit[] {
  return (["max", "min"] as const).flatMap((side) => {
    const oracle = bounds[side];
    if (!oracle) return [];
    return { subsetsOf: range(oracle.size - 1), [side]: without(oracle), [opposite(side)]: mirrored(oracle) };
  });
}

function without(oracle: Oracle): Oracle {
  const size = oracle.size - 1;
  return {
    size,
    value: (set) => valueOf(oracle, set),
    minimize: (z, include, exclude) =>
      oracle.minimize(Float64Array.from([...z, 0]), include, [...exclude, size]),
  };
}

/** X -> b(the complement of X). */
function mirrored(oracle: Oracle): Oracle {
  const size = oracle.size - 1;
  return {
    size,
    value: (set) => valueOf(oracle, complement(set, oracle.size)),
    minimize(z, include, exclude) {
      const total = z.reduce((sum, amount) => sum + amount, 0);
      const mirror = joined(Float64Array, negated(z), [total]);
      const least = oracle.minimize(mirror, [...exclude, size], include);
      return least && { value: least.value, set: complement(least.set, oracle.size) };
    },
  };
}

/** Whether `max` limits, taken to be a crossing system, also uncross where two of them cover everything. */
export function isIntersecting(size: number, limits: readonly SetLimit[]): boolean {
  const rows = limits.flatMap(({ set, max = Infinity }) =>
    max < Infinity ? [{ set, value: max, side: "max" as const }] : [],
  );
  const max = tableOracle(size, rows);
  const gaps = rows.map(({ set }) =>
    complement(set, size).reduce((bits, out) => bits | (1n << BigInt(out)), 0n),
  );
  return rows.every((row, index) =>
    gaps.every(
      (gap, other) => other >= index || (gap & gaps[index]) !== 0n || !clashOf({ max }, row, rows[other]),
    ),
  );
}
