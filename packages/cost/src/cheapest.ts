import { afterSeparating } from "@subflow/crossing";
import { type Network, findNegativeCycle, networkSimplex } from "@subflow/graph";
import {
  type FlowProblem,
  type FlowResult,
  FlowState,
  type FlowSystem,
  type Outcome,
  type Run,
  type SolveOptions,
  type SystemProof,
  type SystemSolver,
  UnlimitedArcs,
  solveFlow,
  solveSystem,
} from "@subflow/intersecting";
import { DisjointSets, InputError, joined } from "@subflow/oracle";
import { cheapen } from "./scaling.js";
import { type WholeCosts, wholeCosts } from "./whole-costs.js";

export interface CostProblem extends FlowProblem {
  /** For each arc, the cost of one unit of flow. Without it, this is `crossingFlow`. */
  readonly cost?: ArrayLike<number>;
}

/**
 * A cheapest flow under any limits that `crossingFlow` takes, with the weighted limits that prove it, or a ray
 * along which the cost falls for ever. With `maximize`, the cheapest of the maximum flows.
 * Integer bounds give an integer flow, and integer costs integer weights. The work is polynomial in the number of
 * nodes and the length of the costs.
 */
export function cheapestFlow(problem: CostProblem, options: SolveOptions = {}): FlowResult {
  return solveFlow(problem, options, solverFor(problem.cost, problem.tail.length));
}

/** Solves any system. The costs are those of its first `arcCount` arcs, and the others are free. */
export function solverFor(cost: ArrayLike<number> | undefined, arcCount: number): SystemSolver {
  if (!cost) return (system, run) => afterSeparating(system, run, solveSystem);
  if (cost.length !== arcCount) throw new InputError("cost", `needs ${arcCount} entries`);
  return (given, run) => {
    if (run.method === "lexicographic") {
      throw new InputError("method", "lexicographic is for problems without costs or weights");
    }
    const costs = wholeCosts(cost, given.network.nodeCount);
    return afterSeparating(given, run, (system) => solveWithCosts(system, costs, run));
  };
}

function solveWithCosts(system: FlowSystem, costs: WholeCosts, run: Run): Outcome<SystemProof> {
  const ray = findRay(system, costs);
  const isPlain = system.blocks.length === 0 && !ray;
  const direct = isPlain && system.maximize === undefined && solvePlain(system, costs, run);
  if (direct) return { status: "optimal", ...direct };

  const state = new FlowState(system, run);
  const first = state.solve();
  if (first.status === "infeasible" || first.status === "unbounded") return first;
  const most = first.status === "optimal" ? first.proof : undefined;
  if (ray) return { status: "unbounded", flow: first.flow, ray, proof: most };

  const { maximize } = system;
  if (maximize !== undefined) state.graph.close(maximize);
  const rest = maximize === undefined ? system : pinned(system, maximize, first.flow);
  const plain = isPlain && maximize !== undefined && solvePlain(rest, costs, run);
  const { flow, proof } = plain || solveGeneral(state, costs, firstPrices(rest, costs, run), run);
  return most
    ? { status: "optimal", flow, proof: most, costProof: proof }
    : { status: "optimal", flow, proof };
}

interface Cheapest {
  readonly flow: Float64Array;
  readonly proof: SystemProof;
}

function solvePlain({ network }: FlowSystem, { cost, unit }: WholeCosts, run: Run): Cheapest | undefined {
  const result = networkSimplex(network, cost, run);
  return (
    result && { flow: result.flow, proof: { price: result.price.map((price) => price / unit), sets: [] } }
  );
}

function solveGeneral(state: FlowState, { cost, unit }: WholeCosts, start: Float64Array, run: Run): Cheapest {
  const { tail, head } = state.system.network;
  const reduced = joined(Float64Array, cost, new Float64Array(tail.length - cost.length));
  for (let arc = 0; arc < tail.length; arc++) reduced[arc] += start[head[arc]] - start[tail[arc]];
  return state.explainingStalls(() => {
    const price = cheapen(state, reduced, run).map((price, node) => (price + start[node]) / unit);
    return { flow: state.graph.flow(), proof: state.prove(price) };
  });
}

/** The prices of the network with each block merged into one node. They are level on it, so they suit any shares. */
function firstPrices({ network, blocks }: FlowSystem, { cost }: WholeCosts, run: Run): Float64Array {
  const level = new Float64Array(network.nodeCount);
  // Without blocks, the simplex method has already failed on this network.
  if (blocks.length === 0) return level;
  const merged = new DisjointSets(network.nodeCount);
  for (const { nodes } of blocks) for (const node of nodes) merged.join(node, nodes[0]);
  const partOf = new Int32Array(network.nodeCount).fill(-1);
  let nodeCount = 0;
  for (let node = 0; node < partOf.length; node++) if (merged.find(node) === node) partOf[node] = nodeCount++;
  for (let node = 0; node < partOf.length; node++) partOf[node] = partOf[merged.find(node)];
  const [tail, head] = [network.tail, network.head].map((ends) =>
    new Int32Array(ends).map((node) => partOf[node]),
  );
  const price = networkSimplex({ ...network, nodeCount, tail, head }, cost, run)?.price;
  return price ? level.map((_, node) => price[partOf[node]]) : level;
}

/** A direction that lowers the cost for ever, and leaves the maximised arc alone. */
function findRay(system: FlowSystem, { cost }: WholeCosts): Float64Array | undefined {
  if (!gainsWithoutBound(system.network, cost)) return undefined;
  const unlimited = new UnlimitedArcs(system, system.maximize);
  const cycle = findNegativeCycle(
    unlimited,
    unlimited.arc.map((arc, step) => (arc < cost.length ? unlimited.sign[step] * cost[arc] : 0)),
  );
  return cycle && unlimited.rayAlong(cycle);
}

function gainsWithoutBound({ lower, upper }: Network, cost: Float64Array): boolean {
  for (let arc = 0; arc < cost.length; arc++)
    if (cost[arc] < 0 ? upper[arc] === Infinity : cost[arc] > 0 && lower[arc] === -Infinity) return true;
  return false;
}

function pinned(system: FlowSystem, arc: number, flow: Float64Array): FlowSystem {
  const pin = (bounds: ArrayLike<number>): Float64Array => new Float64Array(bounds).with(arc, flow[arc]);
  const { network } = system;
  return { ...system, network: { ...network, lower: pin(network.lower), upper: pin(network.upper) } };
}
