import { PushRelabel, ResidualGraph, balance, findPath, maximizeArc } from "@subflow/graph";
import { StallError, Tolerance, findViolation } from "@subflow/oracle";
import { BlockState } from "./block-state.js";
import { ExchangeArcs } from "./exchange-arcs.js";
import { Lexicographic } from "./lexicographic.js";
import { traceStall } from "./suspects.js";
import type { FlowSystem, Outcome, Run, SystemProof } from "./system.js";
import { tightSetsOf } from "./tight-sets.js";
import { UnlimitedArcs } from "./unlimited.js";

/**
 * A flow within its bounds, and shares that meet every block's bounds. What a node receives beyond its shares is
 * its excess, so the flow is feasible once no excess is left.
 */
export class FlowState {
  readonly graph: ResidualGraph;
  readonly blocks: readonly BlockState[];
  readonly exchanges: ExchangeArcs;
  private readonly router: PushRelabel | Lexicographic;

  constructor(
    readonly system: FlowSystem,
    private readonly run: Run,
  ) {
    const tolerance = new Tolerance();
    const graph = (this.graph = new ResidualGraph(system.network, tolerance));
    this.blocks = system.blocks.map((block) => {
      const wish =
        block.start ?? new Float64Array(block.nodes.slice(0, -1).map((node) => graph.excess[node]));
      const state = new BlockState(block, wish, tolerance, run);
      block.nodes.forEach((node, member) => (graph.excess[node] -= state.y[member]));
      return state;
    });
    this.exchanges = new ExchangeArcs(graph.nodeCount, this.blocks, tolerance);
    if (this.blocks.length > 0) graph.implicit = this.exchanges;
    this.router =
      run.method === "lexicographic"
        ? new Lexicographic(graph, this.exchanges, run)
        : new PushRelabel(graph, run);
  }

  /** Theorem 1, and Theorem 1A if the system has an arc to maximise. */
  solve(): Outcome<SystemProof> {
    return this.explainingStalls(() => {
      const { graph, router, system } = this;
      const cut = balance(graph, router);
      if (cut) return { status: "infeasible", proof: this.prove(cut) };
      if (system.maximize === undefined) return { status: "feasible", flow: this.flow() };

      const ray = this.rayThrough(system.maximize);
      if (ray) return { status: "unbounded", flow: this.flow(), ray };
      const price =
        router instanceof Lexicographic
          ? router.maximize(system.maximize)
          : maximizeArc(graph, router, system.maximize);
      return { status: "optimal", flow: this.flow(), proof: this.prove(price) };
    });
  }

  /** Completes prices that no exchange arc descends to a proof. */
  prove(price: Float64Array): SystemProof {
    const sets = this.blocks.flatMap((state, block) =>
      tightSetsOf(state, price, this.graph.tolerance).map((set) => ({ ...set, block })),
    );
    return { price, sets };
  }

  /** Runs `work`. If it stalls, names the limits that clash where it can. */
  explainingStalls<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof StallError ? (traceStall(this.blocks) ?? error) : error;
    }
  }

  private flow(): Float64Array {
    // One exchange is safe under any limits. A path of several is safe only under submodular ones.
    if (this.router instanceof Lexicographic && this.blocks.some((state) => this.breaksBound(state))) {
      throw new StallError("an augmentation broke a limit");
    }
    return this.graph.flow();
  }

  private breaksBound({ block, views }: BlockState): boolean {
    return (["max", "min"] as const).some((side) => {
      const [oracle, view] = [block[side], views[side]];
      return oracle && view && findViolation(oracle, view.y, this.graph.tolerance.negligible);
    });
  }

  private rayThrough(arc: number): Float64Array | undefined {
    const { head, tail, upper } = this.system.network;
    if (upper[arc] < Infinity) return undefined;
    const unlimited = new UnlimitedArcs(this.system, arc);
    const path = findPath(unlimited, head[arc], tail[arc]);
    if (!path) return undefined;
    const ray = unlimited.rayAlong(path);
    ray[arc] = 1;
    return ray;
  }
}

/** Solves a system whose two-sided blocks, if it has any, come with a start. */
export function solveSystem(system: FlowSystem, run: Run): Outcome<SystemProof> {
  return new FlowState(system, run).solve();
}
