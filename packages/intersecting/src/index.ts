export type { Arrow, Augmentation, Counts, FlowProblem, FlowResult, SolveOptions } from "@subflow/engine";
export { intersectingFlow } from "./flow.js";

export * from "./deprecated.js";
