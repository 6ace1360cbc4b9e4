import { type ExchangeView, type MemberSet, type Tolerance, range } from "@subflow/oracle";
import type { Curve } from "./curve.js";

/** Keeps the members sorted by density, so that each question is one pass. */
export class ConcaveView implements ExchangeView {
  readonly y: Float64Array;
  private readonly order: number[];

  constructor(
    private readonly curve: Curve,
    wish: Float64Array,
    private readonly tolerance: Tolerance,
  ) {
    if (!curve.isWhole) tolerance.exact = false;
    this.y = wish.slice();
    this.order = range(wish.length);
    this.sort();
    if (!this.meetsBounds()) this.cutToGreedy();
  }

  capacity(from: number, to: number): number {
    const { y, order, curve } = this;
    const { weights } = curve;
    let weight = weights[from];
    let amount = y[from];
    let least = curve.height(weight) - amount;
    for (let at = 0; at < order.length; at++) {
      const member = order[at];
      if (member === from || member === to) continue;
      const slack = curve.height((weight += weights[member])) - (amount += y[member]);
      if (slack < least) least = slack;
    }
    return least;
  }

  add(member: number, amount: number): void {
    const { order } = this;
    this.y[member] += amount;
    const own = this.densityOf(member);
    let at = 0;
    while (order[at] !== member) at++;
    for (; at > 0 && this.densityOf(order[at - 1]) < own; at--) order[at] = order[at - 1];
    for (; at + 1 < order.length && this.densityOf(order[at + 1]) > own; at++) order[at] = order[at + 1];
    order[at] = member;
  }

  tightSet(member: number, found: MemberSet): boolean {
    const { y, order, curve } = this;
    const { weights } = curve;
    const { zero } = this.tolerance;
    let weight = weights[member];
    let amount = y[member];
    let length = 0;
    while (curve.height(weight) - amount > zero) {
      if (length < order.length && order[length] === member) length++;
      if (length === order.length) return false;
      weight += weights[order[length]];
      amount += y[order[length++]];
    }
    found.add(member);
    for (let at = 0; at < length; at++) {
      if (weights[order[at]] > 0 || y[order[at]] > zero) found.add(order[at]);
    }
    return true;
  }

  /** Without `to`, the tight sets lie within the longest tight prefix, or are single members. */
  sources(to: number, found: MemberSet): void {
    const { y, order, curve } = this;
    const { weights } = curve;
    const { zero } = this.tolerance;
    let weight = 0;
    let amount = 0;
    let stuck = 0;
    for (let at = 0; at < order.length; at++) {
      const member = order[at];
      if (member !== to && curve.height((weight += weights[member])) - (amount += y[member]) <= zero)
        stuck = at + 1;
    }
    for (let at = stuck; at < order.length; at++) {
      const member = order[at];
      if (!found.has(member) && curve.height(weights[member]) - y[member] > zero) found.add(member);
    }
  }

  private densityOf(member: number): number {
    return this.curve.densityOf(member, this.y[member], this.tolerance.zero);
  }

  private sort(): void {
    const { order } = this;
    let at = 1;
    while (at < order.length && this.densityOf(order[at - 1]) >= this.densityOf(order[at])) at++;
    if (at < order.length) order.sort((a, b) => this.densityOf(b) - this.densityOf(a));
  }

  private meetsBounds(): boolean {
    const { y, curve } = this;
    const { weights } = curve;
    let weight = 0;
    let amount = 0;
    for (const member of this.order) {
      const alone = curve.height(weights[member]) - y[member];
      const prefix = curve.height((weight += weights[member])) - (amount += y[member]);
      if (Math.min(alone, prefix) < -this.tolerance.zero) return false;
    }
    return true;
  }

  /** No member above its own value, nor above what it adds to those before it. */
  private cutToGreedy(): void {
    const { y, curve } = this;
    const { weights } = curve;
    let weight = 0;
    this.order.forEach((member, at) => {
      const before = at > 0 ? curve.height(weight) : 0;
      const step = curve.height((weight += weights[member])) - before;
      y[member] = Math.min(y[member], step, curve.height(weights[member]));
    });
    this.sort();
  }
}
