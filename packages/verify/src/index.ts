export { type Verification, verify } from "./verify.js";

export { Checker, verifyWith } from "./checker.js";
export type { Term } from "./rules.js";
