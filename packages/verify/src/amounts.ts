import type { Digraph } from "@subflow/graph";
import type { Subset } from "@subflow/oracle";
import { ExactSum, ExactVector, totalOver } from "@subflow/oracle/internal";

/** Exact amounts, each with the leeway that it adds to a total. Few totals need that, so it is found on demand. */
export class Amounts {
  private known?: Float64Array;
  private knownInflow?: Amounts;

  constructor(
    readonly values: ExactVector,
    private readonly findLeeway: () => Float64Array = () => new Float64Array(values.length),
  ) {}

  get leeway(): Float64Array {
    return (this.known ??= this.findLeeway());
  }

  /**
   * How far the set's total, times `sign`, is below `bound`: negative if it is above. It is 0 if that is within the
   * allowance and the set's leeway, and its sign is exact.
   */
  slackUnder(bound: number, set: Subset, sign: number, allowance: number): number {
    const slack = this.exactSlack(bound, set, sign);
    return this.forgives(slack, set, allowance) ? 0 : slack;
  }

  /** Minus `slackUnder` if that is negative, and else 0. */
  excessOver(bound: number, set: Subset, sign: number, allowance: number): number {
    const slack = this.exactSlack(bound, set, sign);
    return slack >= 0 || this.forgives(slack, set, allowance) ? 0 : -slack;
  }

  /** The net inflow of each node, where the first amounts are flows on these arcs. */
  inflow(network: Digraph): Amounts {
    return (this.knownInflow ??= this.findInflow(network));
  }

  /** The amounts from `first` on. */
  from(first: number): Amounts {
    const rest = new ExactVector(this.values.length - first);
    for (let at = 0; at < rest.length; at++) rest.addEntry(at, this.values, first + at, 1);
    return new Amounts(rest, () => this.leeway.subarray(first));
  }

  private exactSlack(bound: number, set: Subset, sign: number): number {
    const sum = new ExactSum();
    sum.add(bound);
    this.values.addTotalTo(sum, set, -sign);
    return sum.value;
  }

  private forgives(slack: number, set: Subset, allowance: number): boolean {
    const beyond = Math.abs(slack) - allowance;
    return beyond <= 0 || beyond <= totalOver(set, this.leeway);
  }

  private findInflow({ nodeCount, tail, head }: Digraph): Amounts {
    const flow = this.values.head;
    const inflow = new ExactVector(nodeCount);
    for (let arc = 0; arc < tail.length; arc++) {
      if (flow[arc] === 0 || tail[arc] === head[arc]) continue;
      inflow.add(head[arc], flow[arc]);
      inflow.add(tail[arc], -flow[arc]);
    }
    return new Amounts(inflow, () => {
      const { leeway } = this;
      const atNode = new Float64Array(nodeCount);
      for (let arc = 0; arc < tail.length; arc++) {
        if (tail[arc] === head[arc]) continue;
        atNode[head[arc]] += leeway[arc];
        atNode[tail[arc]] += leeway[arc];
      }
      return atNode;
    });
  }
}
