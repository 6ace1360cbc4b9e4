// Where costs round too coarsely, each relaxation is solved as a whole, by cost scaling with exact prices.
import { type Costs, cheapen } from "@subflow/cost/internal";
import type { Run } from "@subflow/engine/internal";
import { PushRelabel, ResidualGraph, balance } from "@subflow/graph/internal";
import type { Relaxation } from "./relaxation.js";
import type { WeightedCut } from "./reversal.js";

export class TrueCosts {
  /** Of the last solve. The relaxation's prices are only a guess at its weights, for the next to start from. */
  proof: WeightedCut[] = [];

  constructor(
    private readonly relaxation: Relaxation,
    private readonly costs: Costs,
    private readonly run: Run,
  ) {
    relaxation.cost = costs.cost.map((own) => own * costs.unit);
  }

  /** If there is no flow, returns the proof. */
  solve(): WeightedCut[] | undefined {
    const { relaxation, costs, run } = this;
    if (relaxation.clash) return relaxation.clash;
    const network = relaxation.network();
    const graph = new ResidualGraph(network, relaxation.tolerance, relaxation.amount);
    const stuck = balance(graph, new PushRelabel(graph, run));
    if (stuck) return relaxation.cutsAt(stuck);

    const start = relaxation.price.slice(0, network.nodeCount).map((price) => price / costs.unit);
    const prices = cheapen(graph, costs, { price: start }, relaxation.problem.k || 1, run);
    this.proof = prices.flatMap((price) => relaxation.cutsAt(price));
    const guess = start.map(
      (_, place) => costs.unit * prices.reduce((total, price) => total + price[place], 0),
    );
    relaxation.adopt(graph.flow(), guess);
    return undefined;
  }
}
