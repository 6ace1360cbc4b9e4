import { InputError, type Limit, type Subset } from "@subflow/oracle";
import type { NamedLimit } from "../problem.js";
import { numberOf } from "./arcs.js";
import { readFunction } from "./functions.js";
import type { Context } from "./model.js";
import type { Names } from "./names.js";

/** A limit whose numbers the scale has seen. `finish` scales them, once the rest of the problem is seen too. */
export interface PendingLimit {
  readonly members: Subset;
  finish(): Limit;
}

export function readLimits(
  limits: readonly NamedLimit[] = [],
  field: string,
  names: Names,
  context: Context,
): PendingLimit[] {
  const { amounts } = context;
  return limits.map((limit, index): PendingLimit => {
    const place = `${field}[${index}]`;
    if ("subsetsOf" in limit) {
      const members = names.setOf(limit.subsetsOf, `${place}.subsetsOf`);
      const [max, min] = (["max", "min"] as const).map((side) => {
        const given = limit[side];
        return (
          given &&
          readFunction(given, { place: `${place}.${side}`, side, members: names.namesOf(members), context })
        );
      });
      return { members, finish: () => ({ subsetsOf: members, max: max?.(), min: min?.() }) };
    }
    const members = names.setOf(limit.set, `${place}.set`);
    const max = numberOf(limit.max ?? Infinity);
    const min = numberOf(limit.min ?? -Infinity);
    if (max === -Infinity) throw new InputError(`${place}.max`, 'cannot be "-inf"');
    if (min === Infinity) throw new InputError(`${place}.min`, 'cannot be "inf"');
    amounts.see(max);
    amounts.see(min);
    return { members, finish: () => ({ set: members, max: amounts.up(max), min: amounts.up(min) }) };
  });
}

export function finishAll(limits: readonly PendingLimit[]): Limit[] {
  return limits.map((limit) => limit.finish());
}
