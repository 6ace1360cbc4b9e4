export { type FlowProblem, type FlowResult, intersectingFlow } from "./flow.js";
export type { Arrow, Augmentation, Counts, SolveOptions } from "./system.js";

// For solvers that build on this one.
export { type Result, SystemBuilder } from "./compile/builder.js";
export { LimitForest } from "./compile/limit-forest.js";
export { solveFlow } from "./flow.js";
export { FlowState, solveSystem } from "./flow-state.js";
export { BlockClash } from "./suspects.js";
export {
  type Block,
  type FlowSystem,
  type Outcome,
  type Run,
  type SystemProof,
  type SystemSolver,
  mapOutcome,
  startRun,
} from "./system.js";
export { type Snapshot, traceFlow } from "./trace.js";
export { UnlimitedArcs } from "./unlimited.js";
