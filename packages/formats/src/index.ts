export type { Answer, Certificate, CutLine, LimitLine, Proof, Verdict, Work } from "./answer.js";
export { readJson } from "./files/json.js";
export { readProblem } from "./files/read-problem.js";
export { MOST_BYTES } from "./files/text.js";
export type * from "./problem.js";
export { problemJsonSchema } from "./schema.js";

// For the verifier and the facade.
export type * from "./model/model.js";
export { namedClash } from "./model/named-clash.js";
export { guardCallback } from "./model/guards.js";
export { limitedNames, newContext } from "./model/model.js";
export { Names } from "./model/names.js";
export { toModel } from "./model/to-model.js";
export { didYouMean, show, showName, showSet } from "./words.js";
