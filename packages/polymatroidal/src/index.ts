export { type IndependentProblem, type IndependentProof, independentFlow } from "./independent.js";
export { type IntersectionProblem, type IntersectionProof, intersect } from "./intersection.js";
export { type PolymatroidalProblem, type PolymatroidalProof, polymatroidalFlow } from "./polymatroidal.js";
