import { PushRelabel, ResidualGraph, balance, findPath, maximizeArc, oppositeArcs } from "@subflow/graph";
import { StallError, findViolation, mapLines } from "@subflow/oracle";
import { Pass } from "@subflow/oracle/internal";
import { BlockState } from "./block-state.js";
import { ExchangeArcs } from "./exchange-arcs.js";
import { Lexicographic } from "./lexicographic.js";
import { BlockClash, traceStall } from "./suspects.js";
import type { Block, BlockSet, FlowSystem, Outcome, Run, SystemProof } from "./system.js";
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
    /** See `ResidualGraph`. */
    sharesLinks?: Uint8Array,
  ) {
    const tolerance = Pass.toleranceFor(run);
    const graph = (this.graph = new ResidualGraph(system.network, tolerance, undefined, sharesLinks));
    const blocks: BlockState[] = [];
    for (const block of system.blocks) blocks.push(this.open(block));
    this.blocks = blocks;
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
          : maximizeArc(graph, router, system.maximize, Pass.in(this.run)?.dose);
      return { status: "optimal", flow: this.flow(), proof: this.prove(price) };
    });
  }

  /** Completes prices that no exchange arc descends to a proof. */
  prove(price: Float64Array): SystemProof {
    try {
      return this.tightSetsAt(price);
    } catch (error) {
      const pass = Pass.in(this.run);
      if (!(error instanceof StallError) || this.graph.tolerance.exact || !pass) throw error;
      // Rounding may have blurred the tight sets, and the flow still serves as the start of a further pass.
      const clash = traceStall(this.blocks);
      if (clash) throw clash;
      pass.fault = error;
      return { price, sets: [] };
    }
  }

  private tightSetsAt(price: Float64Array): SystemProof {
    const lines = this.blocks.flatMap((state, block) =>
      tightSetsOf(state, price, this.graph.tolerance).map((line) => ({ ...line, block })),
    );
    const sets: BlockSet[] = mapLines(
      lines,
      ({ list }) => list(),
      ({ side, weight, block }, set) => ({ set, side, weight, block }),
    );
    return { price, sets };
  }

  /** Runs `work`. If it stalls, names the limits that clash where it can. */
  explainingStalls<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const isUnexplained = error instanceof StallError && !(error instanceof BlockClash);
      throw isUnexplained ? (traceStall(this.blocks) ?? error) : error;
    }
  }

  /** The block takes as much of its nodes' excess as it may. */
  private open(block: Block): BlockState {
    const { excess, tolerance } = this.graph;
    const { nodes, start } = block;
    const wish = start ?? new Float64Array(nodes.length - 1);
    if (!start) for (let member = 0; member < wish.length; member++) wish[member] = excess[nodes[member]];
    const state = new BlockState(block, wish, tolerance, this.run);
    for (let member = 0; member < nodes.length; member++) excess[nodes[member]] -= state.y[member];
    return state;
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
  // The published method is traced arc by arc.
  const sharesLinks =
    run.method === "lexicographic" ? undefined : oppositeArcs(system.network, system.maximize);
  return new FlowState(system, run, sharesLinks).solve();
}
