export {
  type RingSeparation,
  type SeparationProblem,
  type SeparationResult,
  separate,
  separateRing,
} from "./separate.js";

// For solvers that build on this one.
export { type Separation, separateBounds } from "./blue-pink.js";
