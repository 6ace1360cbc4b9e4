// For Subflow's other packages. Nothing here is promised.
export { dijoinInOrder } from "./dijoin.js";
export { orientationAsReversal } from "./orientation.js";
export { reversalInOrder } from "./reversal-goals.js";
