export { type Verification, verify } from "./verify.js";

// For the facade.
export { Checker } from "./checker.js";
export type { Term } from "./rules.js";
export { verifyWith } from "./verify.js";
