/** The few candidates for a pivot that gain most. Those that lose one choice are often good for the next. */
export class Shortlist {
  count = 0;
  /** The best first. */
  readonly items: Int32Array;
  private readonly reducedCosts: Float64Array;

  constructor(length: number) {
    this.items = new Int32Array(length);
    this.reducedCosts = new Float64Array(length);
  }

  /** The reduced cost that a candidate must be below. */
  get bar(): number {
    return this.count < this.items.length ? 0 : this.reducedCosts[this.count - 1];
  }

  /** Lists the candidate if it gains enough, and returns the new bar. */
  offer(item: number, reducedCost: number): number {
    const { items, reducedCosts } = this;
    if (reducedCost < this.bar) {
      let at = this.count < items.length ? this.count++ : this.count - 1;
      for (; at > 0 && reducedCosts[at - 1] > reducedCost; at--) {
        reducedCosts[at] = reducedCosts[at - 1];
        items[at] = items[at - 1];
      }
      reducedCosts[at] = reducedCost;
      items[at] = item;
    }
    return this.bar;
  }
}
