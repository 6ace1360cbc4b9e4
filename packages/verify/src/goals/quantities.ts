import type { Ranking } from "@subflow/model/internal";
import type { Subset } from "@subflow/oracle";
import { ExactSum, ExactVector } from "@subflow/oracle/internal";
import type { Amounts } from "../amounts.js";
import { spread } from "../arcs.js";
import type { Policy } from "../tolerance.js";

/** What goals speak of: the amounts of a solution or a ray, and after them the totals of the goals' sets. */
export class Quantities {
  readonly count: number;
  private readonly sets: readonly Subset[];
  private readonly totals: Float64Array;

  constructor(
    private readonly size: number,
    private readonly ranking: Ranking,
    private readonly amounts: Amounts,
  ) {
    this.sets = ranking.groups.flatMap(({ totals }) => totals.map(({ set }) => set));
    this.count = size + this.sets.length;
    this.totals = Float64Array.from(this.sets, (set) => this.totalOf(set));
  }

  amountOf(quantity: number): number {
    return quantity < this.size ? this.amounts.values.valueAt(quantity) : this.totals[quantity - this.size];
  }

  totalOf(set: Subset): number {
    const total = new ExactSum();
    this.members.values.addTotalTo(total, set, 1);
    return total.value;
  }

  /** Whether a quantity, times `sign`, passes a bound times `sign` by more than the policy forgives. */
  passes(quantity: number, bound: number, sign: number, policy: Policy): boolean {
    if (!Number.isFinite(bound)) return sign * bound < 0;
    const isVariable = quantity < this.size;
    if (isVariable && sign * this.amountOf(quantity) <= sign * bound) return false;
    const [amounts, set] = isVariable
      ? [this.amounts, [quantity]]
      : [this.members, this.sets[quantity - this.size]];
    return amounts.excessOver(sign * bound, set, sign, policy.forBound(bound)) > 0;
  }

  /** Adds a slope on each total to the reduced costs of the variables that make it up. */
  spreadSlopes(slopes: Float64Array, reduced: ExactVector): void {
    const { network } = this.ranking;
    const price = network ? new ExactVector(network.nodeCount) : reduced;
    this.sets.forEach((set, total) => {
      if (slopes[total] !== 0) for (const member of set) price.add(member, slopes[total]);
    });
    if (network) spread(network, price, reduced);
  }

  private get members(): Amounts {
    return this.ranking.network ? this.amounts.inflow(this.ranking.network) : this.amounts;
  }
}
