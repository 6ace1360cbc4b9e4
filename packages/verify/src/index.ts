export { type Verification, verify } from "./verify.js";

export * from "./deprecated.js";
