import { type LimitLine, type Names, showSet } from "@subflow/formats";
import { maxFlow } from "@subflow/graph";
import {
  ExactSum,
  type Limit,
  type Oracle,
  type SetLimit,
  type Side,
  type Subset,
  type SubsetsLimit,
  findViolation,
  range,
  totalOver,
  upperBoundOf,
  valueOf,
} from "@subflow/oracle";
import { BoundIndex } from "./bound-index.js";
import { weighLines } from "./lines.js";
import { type Weighing, checkedPrice, reject } from "./rules.js";

const SIDES = ["max", "min"] as const;

/** Limits on the totals of named amounts. */
export class Ledger {
  private readonly sets: SetLimit[];
  private readonly functions: SubsetsLimit[];
  private index?: BoundIndex;

  constructor(
    private readonly names: Names,
    limits: readonly Limit[],
    private readonly unit: number,
    /** The amounts that must be 0. */
    private readonly isConserved?: Uint8Array,
  ) {
    this.sets = limits.filter((limit) => "set" in limit);
    this.functions = limits.filter((limit) => "subsetsOf" in limit);
  }

  checkPoint(amounts: Float64Array, allowance: number): void {
    this.checkSets(amounts, allowance, (bound) => bound);
    this.forEachFunction(amounts, (oracle, z, { subsetsOf }, side) => {
      const broken = findViolation(oracle, z, allowance);
      const set = broken?.set.map((member) => subsetsOf[member]) ?? [];
      if (broken) this.rejectTotal(set, side, totalOver(set, amounts), valueOf(oracle, broken.set));
    });
  }

  checkRay(amounts: Float64Array, allowance: number): void {
    this.checkSets(amounts, allowance, (bound) => (bound < Infinity ? 0 : bound));
    this.forEachFunction(amounts, (oracle, z, { subsetsOf }, side) => {
      if (growsOnNoSet(oracle, z, allowance)) return;
      reject(`the ray passes the ${side} on subsets of ${this.show(subsetsOf)}`);
    });
  }

  /** Adds the lines, and to each amount's price the weight of its `max` lines less that of its `min` lines. */
  weigh(lines: readonly LimitLine[] | undefined, weighing: Weighing, price: Float64Array): void {
    weighLines(lines, "limits", this.names, weighing, ({ side, weight: given }, set, place) => {
      const weight = weighing.numberOf(given, place);
      if (!(weight > 0 && SIDES.includes(side))) reject(`${place} needs a side and a positive weight`);
      const isBalance = set.length === 1 && this.isConserved?.[set[0]] === 1;
      const bound = isBalance ? 0 : this.bounds().tightestOn(set, side);
      if (bound === Infinity) reject(`the problem has no ${side} on ${this.show(set)}`);
      const sign = side === "max" ? 1 : -1;
      for (const member of set) price[member] = checkedPrice(price[member] + sign * weight);
      return { of: isBalance ? "balance" : "limit", set, side, bound: sign * bound, weight };
    });
  }

  private bounds(): BoundIndex {
    return (this.index ??= new BoundIndex(this.names.size, this.sets, this.functions));
  }

  private checkSets(amounts: Float64Array, allowance: number, ceiling: (bound: number) => number): void {
    const { isConserved = [] } = this;
    for (let node = 0; node < isConserved.length; node++) {
      if (!isConserved[node] || Math.abs(amounts[node]) <= allowance) continue;
      reject(`${this.show([node])} must conserve flow, but its net inflow is ${amounts[node] / this.unit}`);
    }
    for (const limit of this.sets) {
      const sum = new ExactSum();
      for (const member of limit.set) sum.add(amounts[member]);
      for (const side of SIDES) {
        const bound = ceiling(upperBoundOf(limit, side));
        if ((side === "max" ? sum.value : -sum.value) - bound > allowance)
          this.rejectTotal(limit.set, side, sum.value, bound);
      }
    }
  }

  private forEachFunction(
    amounts: Float64Array,
    check: (oracle: Oracle, z: Float64Array, limit: SubsetsLimit, side: Side) => void,
  ): void {
    for (const limit of this.functions) {
      for (const side of SIDES) {
        const oracle = limit[side];
        if (!oracle) continue;
        const { subsetsOf } = limit;
        const z = new Float64Array(subsetsOf.length);
        for (let at = 0; at < z.length; at++)
          z[at] = side === "max" ? amounts[subsetsOf[at]] : 0 - amounts[subsetsOf[at]];
        check(oracle, z, limit, side);
      }
    }
  }

  private rejectTotal(set: Subset, side: Side, total: number, upperBound: number): never {
    const bound = (side === "max" ? upperBound : 0 - upperBound) / this.unit;
    return reject(`${this.show(set)} totals ${total / this.unit}, but its ${side} is ${bound}`);
  }

  private show(set: Subset): string {
    return showSet(this.names.namesOf(set));
  }
}

/**
 * Whether z totals 0 or less on every set of the family. It does if its positive entries can be matched with
 * negative ones that every set with them also holds, or lie in no set at all.
 */
function growsOnNoSet(oracle: Oracle, z: Float64Array, allowance: number): boolean {
  const { size } = oracle;
  const [source, sink] = [size, size + 1];
  const zero = new Float64Array(size);
  const rising = range(size).filter((member) => z[member] > allowance && oracle.minimize(zero, [member], []));
  const falling = range(size).filter((member) => z[member] < 0);
  const arcs = [
    ...rising.map((member) => [source, member, z[member]]),
    ...falling.map((member) => [member, sink, -z[member]]),
    ...rising.flatMap((up) =>
      falling.flatMap((down) => (oracle.minimize(zero, [up], [down]) ? [] : [[up, down, Infinity]])),
    ),
  ];
  const [tail, head, capacity] = [0, 1, 2].map((field) => arcs.map((arc) => arc[field]));
  const result = maxFlow({ nodeCount: size + 2, tail, head, capacity, source, sink });
  return result.status === "optimal" && result.value >= totalOver(rising, z) - allowance;
}
