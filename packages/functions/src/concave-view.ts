import { type ExchangeView, type MemberSet, type Tolerance, range } from "@subflow/oracle";

export interface Curve {
  readonly weights: readonly number[];
  /** The value of a non-empty set of this weight. */
  readonly height: (weight: number) => number;
  readonly isWhole: boolean;
}

/** Amount per weight, kept finite so that differences sort. No weight and no amount goes first: it joins any set. */
export function densityOf(amount: number, weight: number, zero = 0): number {
  if (weight > 0) return amount / weight;
  return amount >= -zero ? Number.MAX_VALUE : -Number.MAX_VALUE;
}

/** Keeps the members sorted by density, so that each question is one pass. */
export class ConcaveView implements ExchangeView {
  readonly y: Float64Array;
  private readonly density: number[];
  private readonly order: number[];

  constructor(
    private readonly curve: Curve,
    wish: Float64Array,
    private readonly tolerance: Tolerance,
  ) {
    if (!curve.isWhole) tolerance.exact = false;
    this.y = wish.slice();
    this.order = range(wish.length);
    this.density = this.order.map(() => 0);
    this.sort();
    if (!this.meetsBounds()) this.cutToGreedy();
  }

  capacity(from: number, to: number): number {
    const { y } = this;
    const { weights, height } = this.curve;
    let weight = weights[from];
    let amount = y[from];
    let least = height(weight) - amount;
    for (const member of this.order) {
      if (member === from || member === to) continue;
      least = Math.min(least, height((weight += weights[member])) - (amount += y[member]));
    }
    return least;
  }

  add(member: number, amount: number): void {
    const { order, density } = this;
    this.y[member] += amount;
    const own = (density[member] = densityOf(
      this.y[member],
      this.curve.weights[member],
      this.tolerance.zero,
    ));
    let at = order.indexOf(member);
    for (; at > 0 && density[order[at - 1]] < own; at--) order[at] = order[at - 1];
    for (; at + 1 < order.length && density[order[at + 1]] > own; at++) order[at] = order[at + 1];
    order[at] = member;
  }

  tightSet(member: number, found: MemberSet): boolean {
    const { y, order } = this;
    const { weights, height } = this.curve;
    let weight = weights[member];
    let amount = y[member];
    let length = 0;
    while (height(weight) - amount > this.tolerance.zero) {
      if (order[length] === member) length++;
      if (length === order.length) return false;
      weight += weights[order[length]];
      amount += y[order[length++]];
    }
    found.add(member);
    for (let at = 0; at < length; at++) {
      if (weights[order[at]] > 0 || y[order[at]] > this.tolerance.zero) found.add(order[at]);
    }
    return true;
  }

  /** Without `to`, the tight sets lie within the longest tight prefix, or are single members. */
  sources(to: number, found: MemberSet): void {
    const { y, order } = this;
    const { weights, height } = this.curve;
    const { zero } = this.tolerance;
    let weight = 0;
    let amount = 0;
    let stuck = 0;
    for (let at = 0; at < order.length; at++) {
      const member = order[at];
      if (member !== to && height((weight += weights[member])) - (amount += y[member]) <= zero)
        stuck = at + 1;
    }
    for (let at = stuck; at < order.length; at++) {
      const member = order[at];
      if (!found.has(member) && height(weights[member]) - y[member] > zero) found.add(member);
    }
  }

  private sort(): void {
    const { density, y } = this;
    for (const member of this.order)
      density[member] = densityOf(y[member], this.curve.weights[member], this.tolerance.zero);
    this.order.sort((a, b) => density[b] - density[a]);
  }

  private meetsBounds(): boolean {
    const { weights, height } = this.curve;
    let weight = 0;
    let amount = 0;
    return this.order.every((member) => {
      const alone = height(weights[member]) - this.y[member];
      const prefix = height((weight += weights[member])) - (amount += this.y[member]);
      return Math.min(alone, prefix) >= -this.tolerance.zero;
    });
  }

  /** No member above its own value, nor above what it adds to those before it. */
  private cutToGreedy(): void {
    const { weights, height } = this.curve;
    let weight = 0;
    this.order.forEach((member, at) => {
      const before = at > 0 ? height(weight) : 0;
      const step = height((weight += weights[member])) - before;
      this.y[member] = Math.min(this.y[member], step, height(weights[member]));
    });
    this.sort();
  }
}
