export { type Grouping, findPath, groupBy } from "./adjacency.js";
export { type Router, balance, maximizeArc } from "./circulation.js";
export { type MaxFlowProblem, type MaxFlowResult, maxFlow } from "./max-flow.js";
export { type Digraph, type Network, checkDigraph, checkNetwork, netInflow, restingFlow } from "./network.js";
export { PushRelabel } from "./push-relabel.js";
export { type ImplicitArcs, ResidualGraph } from "./residual.js";
