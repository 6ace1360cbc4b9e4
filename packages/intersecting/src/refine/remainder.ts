import { ExactSum, joined, largestOf, range } from "@subflow/oracle";
import { ExactVector, type Pass } from "@subflow/oracle/internal";
import type { Block, FlowSystem } from "../system.js";
import { shifted } from "./shifted.js";

/** A widened bound of an arc moves by this share of itself: just more than a proof must hold by. */
const ARC_WIDENING = 2 ** -49;
/** A widened block takes each share as so many of its zeros smaller, which is more than its views blur. */
const BLOCK_WIDENING = 4;

/** A flow that is kept exactly, and the system that is left to solve from there. */
export class Remainder {
  private readonly base: ExactVector;
  private isBalanced = false;
  /** The shares that the flow gives each block. */
  private shares: Float64Array[] = [];
  /** What each node receives beyond its shares. */
  private excess = new Float64Array(0);

  constructor(
    private readonly whole: FlowSystem,
    flow: Float64Array,
  ) {
    this.base = new ExactVector(flow.slice());
  }

  advance(change: Float64Array): void {
    for (let arc = 0; arc < this.base.length; arc++) this.base.add(arc, change[arc]);
    this.isBalanced = false;
  }

  /** Rounded, and within the true bounds. */
  flow(): Float64Array {
    const { lower, upper } = this.whole.network;
    return this.base.head.map((_, arc) => Math.max(lower[arc], Math.min(upper[arc], this.base.valueAt(arc))));
  }

  imbalance(): number {
    this.balance();
    return largestOf(this.excess);
  }

  /**
   * Its flows are changes to the flow so far. It has the same nodes and blocks, so its proofs are those of the whole.
   * Further arcs, with fixed flows, bring each node its excess from node 0. `widening` is 0, or the pass's share.
   */
  system(pass: Pass, widening: number): FlowSystem {
    this.balance();
    const { network, blocks, maximize } = this.whole;
    const fed = range(network.nodeCount).filter((node) => node > 0 && this.excess[node] !== 0);
    const supplies = fed.map((node) => this.excess[node]);
    const arcWidening = widening > 0 ? ARC_WIDENING : 0;
    return {
      network: {
        nodeCount: network.nodeCount,
        tail: joined(Int32Array, network.tail, new Int32Array(fed.length)),
        head: joined(Int32Array, network.head, fed),
        lower: joined(Float64Array, this.left(network.lower, -arcWidening), supplies),
        upper: joined(Float64Array, this.left(network.upper, arcWidening), supplies),
      },
      blocks: blocks.map((block, index) => blockAround(block, this.shares[index], pass, widening)),
      maximize,
    };
  }

  private left(bounds: ArrayLike<number>, widening: number): Float64Array {
    return this.base.head.map((_, arc) => {
      if (!Number.isFinite(bounds[arc])) return bounds[arc];
      const left = new ExactSum();
      left.add(bounds[arc]);
      left.add(Math.abs(bounds[arc]) * widening);
      this.base.addTo(left, arc, -1);
      return left.value;
    });
  }

  /** Each member takes its node's net inflow, as far as a double holds it, and the outside takes minus their total. */
  private balance(): void {
    if (this.isBalanced) return;
    const { nodeCount, tail, head } = this.whole.network;
    const excess = new ExactVector(nodeCount);
    for (let arc = 0; arc < tail.length; arc++) {
      excess.addEntry(head[arc], this.base, arc, 1);
      excess.addEntry(tail[arc], this.base, arc, -1);
    }
    this.shares = this.whole.blocks.map(({ nodes }) =>
      Float64Array.from(nodes.slice(0, -1), (node) => {
        const share = excess.valueAt(node);
        excess.add(node, -share);
        excess.add(nodes[nodes.length - 1], share);
        return share;
      }),
    );
    this.excess = excess.head.map((_, node) => excess.valueAt(node));
    this.isBalanced = true;
  }
}

function blockAround({ nodes, max, min }: Block, shares: Float64Array, pass: Pass, widening: number): Block {
  const eased = (sign: number): Float64Array =>
    shares.map((share) => sign * share - BLOCK_WIDENING * widening * Math.abs(share));
  return { nodes, max: max && shifted(max, eased(1), pass), min: min && shifted(min, eased(-1), pass) };
}
