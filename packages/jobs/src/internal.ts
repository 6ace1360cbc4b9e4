// For Subflow's other packages. Nothing here is promised.
export { isAssignment } from "./assign/assignment.js";
export { SIDES, quotasOf } from "./assign/quotas.js";
export { attributeNames, labelIn, nodeLabel } from "./data/attributes.js";
export { type Attributes, NO_ATTRIBUTES, type Value, truthOf } from "./data/graph.js";
export { type DecimalMark, isNumber, numberIn, readNumbers } from "./data/numbers.js";
export { MOST_ITEMS } from "./data/size-limits.js";
export { findName, fold, loosely, needName } from "./data/spelling.js";
export type { Row, Sheet, Table } from "./data/table.js";
export { counted } from "./phrases.js";
