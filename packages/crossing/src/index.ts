export { crossingFlow } from "./crossing.js";
export { type ProofPart, twoLevelProof } from "./two-level.js";

// For solvers that build on this one.
export { afterSeparating } from "./crossing.js";
