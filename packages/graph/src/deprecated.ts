// Released from the main entry, so they stay there. They are plumbing, which our packages take from `/internal`.
export {
  /** @deprecated */ type Grouping,
  /** @deprecated */ findPath,
  /** @deprecated */ groupBy,
} from "./adjacency.js";
export { /** @deprecated */ Augmenter } from "./augmenter.js";
export { /** @deprecated */ CheapestPaths } from "./cheapest-paths.js";
export {
  /** @deprecated */ type Router,
  /** @deprecated */ balance,
  /** @deprecated */ maximizeArc,
} from "./circulation.js";
export { /** @deprecated */ Heap } from "./heap.js";
export { /** @deprecated */ findNegativeCycle } from "./negative-cycle.js";
export {
  /** @deprecated */ checkDigraph,
  /** @deprecated */ checkNetwork,
  /** @deprecated */ findEmptyRange,
  /** @deprecated */ restingFlow,
} from "./network.js";
export { /** @deprecated */ PushRelabel } from "./push-relabel.js";
export {
  /** @deprecated */ type ImplicitArcs,
  /** @deprecated */ ResidualGraph,
  /** @deprecated */ oppositeArcs,
} from "./residual.js";
export { /** @deprecated */ networkSimplex } from "./simplex/simplex.js";
