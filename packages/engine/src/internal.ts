// For Subflow's other packages. Nothing here is promised.
export { BlockState } from "./block-state.js";
export { SystemBuilder } from "./compile/builder.js";
export { LimitForest } from "./compile/limit-forest.js";
export { FlowState, pushRelabelSystem } from "./flow-state.js";
export { solveFlow } from "./flow.js";
export { mapOutcome } from "./outcome.js";
export { boundsIn } from "./refine/bounds.js";
export { ATTEMPTS, type Hints, hintsIn } from "./refine/refine.js";
export { type Run, startRun } from "./run.js";
export { BlockClash, explainingStalls } from "./suspects.js";
export type { Block, BlockSet, FlowSystem, SystemProof, SystemSolver } from "./system.js";
export { isTight, peel } from "./tight-sets.js";
export { UnlimitedArcs, rayThrough } from "./unlimited.js";
