export { type MaxFlowProblem, type MaxFlowResult, maxFlow } from "./max-flow.js";
export { strongComponents } from "./components.js";
export { type Digraph, type Network, netInflow } from "./network.js";
export { thinCuts } from "./thin-cuts.js";

// For solvers that build on this package.
export { type Grouping, findPath, groupBy } from "./adjacency.js";
export { Augmenter } from "./augmenter.js";
export { CheapestPaths } from "./cheapest-paths.js";
export { type Router, balance, maximizeArc } from "./circulation.js";
export { Heap } from "./heap.js";
export { findNegativeCycle } from "./negative-cycle.js";
export { checkDigraph, checkNetwork, findEmptyRange, restingFlow } from "./network.js";
export { PushRelabel } from "./push-relabel.js";
export { type ImplicitArcs, ResidualGraph, oppositeArcs } from "./residual.js";
export { networkSimplex } from "./simplex/simplex.js";
