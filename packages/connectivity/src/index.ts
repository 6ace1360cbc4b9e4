export { type ArborescencesProblem, type ArborescencesProof, arborescences } from "./arborescences.js";
export { type DijoinProblem, dijoin } from "./dijoin.js";
export { type KernelProblem, kernel } from "./kernel.js";
export { type OrientationProblem, orient } from "./orientation.js";
export type { WeightedCut } from "./reversal.js";
