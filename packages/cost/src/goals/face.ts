// The solutions that are best for the objectives so far. By complementary slackness, they are those in which each arc
// stays where its reduced cost wants it, and each set with a price stays tight.
import {
  BlockClash,
  type BlockSet,
  type FlowSystem,
  type Run,
  SystemBuilder,
  type SystemProof,
  type Variables,
} from "@subflow/engine/internal";
import { netInflow } from "@subflow/graph";
import { StallError } from "@subflow/oracle";
import {
  type Objective,
  findClash,
  hasTerm,
  highestBest,
  lowestBest,
  mapLines,
  slopeAllowance,
} from "@subflow/oracle/internal";
import { Layers, type Section } from "./layers.js";
import type { StageProof } from "./ranked.js";

/** A system whose first `size` arcs are the variables, and in which the gauges carry the goals' totals. */
export interface GaugedSystem extends FlowSystem {
  readonly size: number;
  readonly gauges: readonly number[];
}

/** On reals, a price up to this share of the allowance is a tie. The verifier holds all from half of that. */
const TIE = 1 / 16;

interface Priced {
  readonly flow: Float64Array;
  readonly price: Float64Array;
}

export class Face {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Of each arc, or -1 for an arc that stands for a limit. */
  readonly quantityOf: Int32Array;
  /** A solution on the face, once there is one. */
  flow?: Float64Array;
  /** For each arc of a limit: 1 if a proof holds it at its upper bound, and -1 at its lower. */
  private readonly held: Int8Array;
  private layers: readonly Layers[];
  /** For each block of the last system, the whole one that it is a section of. */
  private sections: readonly Section[] = [];

  constructor(
    readonly whole: GaugedSystem,
    private readonly run: Run,
  ) {
    const { network, size, gauges, blocks } = whole;
    this.lower = Float64Array.from(network.lower);
    this.upper = Float64Array.from(network.upper);
    this.held = new Int8Array(this.lower.length);
    this.quantityOf = new Int32Array(this.lower.length).map((_, arc) => (arc < size ? arc : -1));
    gauges.forEach((arc, total) => (this.quantityOf[arc] = size + total));
    this.layers = blocks.map((block, index) => new Layers(block, index));
  }

  arcOf(quantity: number): number {
    const { size, gauges } = this.whole;
    return quantity < size ? quantity : gauges[quantity - size];
  }

  /** These arcs, with the blocks as they are on the face. The whole system's nodes keep their numbers. */
  systemOn(arcs: Variables): FlowSystem {
    const { network } = this.whole;
    const builder = new SystemBuilder(arcs.tail.length, network.nodeCount);
    const inflow = this.flow && this.layers.length > 0 ? netInflow(network, this.flow) : new Float64Array(0);
    this.sections = this.layers.flatMap((own) => own.sectionsAt(inflow, builder));
    return { network: builder.network(arcs), blocks: this.sections.map(({ block }) => block) };
  }

  /** A clash in a section is reported in the terms of its whole block. */
  asWhole<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof BlockClash)) throw error;
      const { index, isWhole } = this.sections[error.block];
      const clash = isWhole
        ? error.clash
        : findClash(this.whole.blocks[index], this.whole.blocks[index].listed ?? []);
      throw clash ? new BlockClash(index, clash) : new StallError("limits that overlap do not combine");
    }
  }

  /** Whether the prices leave a quantity no reason to move, give or take so much in its slope. */
  isBest(objective: Objective, quantity: number, { flow, price }: Priced, allowance: number): boolean {
    const arc = this.arcOf(quantity);
    const slope = -this.pullOn(arc, price);
    const mayRise =
      flow[arc] < this.upper[arc] && flow[arc] < lowestBest(objective, quantity, slope + allowance);
    const mayFall =
      flow[arc] > this.lower[arc] && flow[arc] > highestBest(objective, quantity, slope - allowance);
    return !mayRise && !mayFall;
  }

  /** Keeps the solutions that tie with this best one, and returns its proof. */
  narrow(objective: Objective, flow: Float64Array, price: Float64Array): StageProof<SystemProof> {
    const { cost = [], terms, smallest } = objective;
    const { lower, upper, held } = this;
    // Real squares have one best set of totals. Fixing those says it all, and needs no decision on what is a tie.
    const isUnique = terms?.shape === "square" && smallest !== undefined;
    const allowance = slopeAllowance(objective, (quantity) => flow[this.arcOf(quantity)]);
    const tieOf = (quantity: number): number => (isUnique ? 0 : TIE * allowance(quantity));
    const [pressed, released] = [new Float64Array(flow.length), new Float64Array(flow.length)];
    for (let arc = 0; arc < flow.length; arc++) {
      const quantity = this.quantityOf[arc];
      const pull = this.pullOn(arc, price);
      const tie = tieOf(quantity);
      const isLine = quantity < 0 && Math.abs(pull) > tie;
      if (isLine && held[arc] * pull < 0) released[arc] = -pull;
      else if (isLine) pressed[arc] = pull;
      if (lower[arc] === upper[arc] && !isLine) continue;
      if (isUnique) {
        if (hasTerm(terms, quantity)) this.confine(arc, flow[arc], flow[arc], flow[arc]);
        continue;
      }
      if (isLine) held[arc] ||= Math.sign(pull);
      const slope = (arc < cost.length ? cost[arc] : 0) - pull;
      this.confine(
        arc,
        lowestBest(objective, quantity, slope + tie),
        highestBest(objective, quantity, slope - tie),
        flow[arc],
      );
    }

    this.flow = flow;
    const inflow = this.layers.length > 0 ? netInflow(this.whole.network, flow) : flow;
    const splits = this.layers.map((own) => own.split(price, tieOf(-1), inflow, this.run));
    if (!isUnique) this.layers = splits.map(({ layers }) => layers);
    const setsOf = (sign: number): BlockSet[] => {
      const lines = splits.flatMap((own) => own.lines).filter(({ weight }) => sign * weight > 0);
      return mapLines(
        lines,
        ({ list }) => list(),
        ({ side, weight, block }, set) => ({ set, side, weight: sign * weight, block }),
      );
    };
    return {
      pressed: { price, pulls: pressed, sets: setsOf(1) },
      released: { price: new Float64Array(price.length), pulls: released, sets: setsOf(-1) },
      slopes: Float64Array.from(this.whole.gauges, (arc) => this.pullOn(arc, price)),
    };
  }

  /** What the prices pay for each unit on an arc. */
  private pullOn(arc: number, price: Float64Array): number {
    const { tail, head } = this.whole.network;
    return price[tail[arc]] - price[head[arc]];
  }

  /** Rounding may leave the solution just outside the range, and it must stay on the face. */
  private confine(arc: number, lowest: number, highest: number, amount: number): void {
    this.lower[arc] = Math.max(this.lower[arc], Math.min(lowest, amount));
    this.upper[arc] = Math.min(this.upper[arc], Math.max(highest, amount));
  }
}
