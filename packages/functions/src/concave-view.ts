import { type ExchangeView, type MemberSet, type Tolerance, range } from "@subflow/oracle";
import type { Curve } from "./curve.js";

/** An amount up to so many times the blur on a set may not show in its slack. */
const FAINT = 4;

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
    let terms = Math.abs(amount);
    let least = this.slackOf(weight, amount, terms);
    for (let at = 0; at < order.length && least > 0; at++) {
      const member = order[at];
      if (member === from || member === to) continue;
      const slack = this.slackOf(
        (weight += weights[member]),
        (amount += y[member]),
        (terms += Math.abs(y[member])),
      );
      if (slack < least) least = slack;
    }
    return Math.max(least, 0);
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
    let weight = weights[member];
    let amount = y[member];
    let terms = Math.abs(amount);
    let length = 0;
    while (this.slackOf(weight, amount, terms) > 0) {
      if (length < order.length && order[length] === member) length++;
      if (length === order.length) return false;
      const next = order[length++];
      weight += weights[next];
      amount += y[next];
      terms += Math.abs(y[next]);
    }
    found.add(member);
    for (let at = 0; at < length; at++) {
      const other = order[at];
      const mayLeave = this.isFaint(other, terms);
      if (!mayLeave || this.slackOf(Math.max(0, weight - weights[other]), amount - y[other], terms) > 0)
        found.add(other);
    }
    return true;
  }

  /** Without `to`, the tight sets lie within the longest tight prefix, or are single members, or faint ones with it. */
  sources(to: number, found: MemberSet): void {
    const { y, order, curve } = this;
    const { weights } = curve;
    const tight = { length: 0, weight: 0, amount: 0, terms: 0 };
    for (let at = 0, weight = 0, amount = 0, terms = 0; at < order.length; at++) {
      const member = order[at];
      if (member === to) continue;
      if (
        this.slackOf((weight += weights[member]), (amount += y[member]), (terms += Math.abs(y[member]))) > 0
      )
        continue;
      tight.length = at + 1;
      tight.weight = weight;
      tight.amount = amount;
      tight.terms = terms;
    }
    for (let at = tight.length; at < order.length; at++) {
      const member = order[at];
      if (found.has(member) || this.slackOf(weights[member], y[member], Math.abs(y[member])) <= 0) continue;
      const mayJoin = tight.length > 0 && this.isFaint(member, tight.terms);
      if (!mayJoin || this.slackOf(tight.weight + weights[member], tight.amount + y[member], tight.terms) > 0)
        found.add(member);
    }
  }

  /** Whether a member may be too small to show in the slack of a set with such terms. */
  private isFaint(member: number, terms: number): boolean {
    return !this.curve.isCounted && Math.abs(this.y[member]) <= FAINT * this.tolerance.zeroAt(2 * terms);
  }

  /** Exactly 0 if it is too small to tell from that. `terms` is the total size of the amounts. */
  private slackOf(weight: number, amount: number, terms: number): number {
    const slack = this.curve.height(weight) - amount;
    return Math.abs(slack) <= this.tolerance.zeroAt(2 * terms) ? 0 : slack;
  }

  private densityOf(member: number): number {
    return this.curve.densityOf(member, this.y[member], this.tolerance.zeroAt(0));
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
    let terms = 0;
    for (const member of this.order) {
      const size = Math.abs(y[member]);
      const alone = this.slackOf(weights[member], y[member], size);
      const prefix = this.slackOf((weight += weights[member]), (amount += y[member]), (terms += size));
      if (Math.min(alone, prefix) < 0) return false;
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
