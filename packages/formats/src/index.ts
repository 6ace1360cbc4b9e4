export type { Answer, Certificate, CutLine, LimitLine, Proof, Verdict, Work } from "./answer.js";
export { readJson } from "./files/json.js";
export { readProblem } from "./files/read-problem.js";
export { MOST_BYTES } from "./files/text.js";
export type * from "./problem.js";
export { problemJsonSchema } from "./schema.js";

// From a graph file to a problem, and from its answer to a plan.
export type { Graph, GraphEdge, GraphNode } from "./graphs/graph.js";
export { type GraphOptions, readGraph } from "./graphs/read-graph.js";
export { type DijoinOptions, dijoinTask } from "./plans/dijoin.js";
export { type OrientationOptions, orientationTask } from "./plans/orientation.js";
export type { Link, LinkState, Plan, Task } from "./plans/plan.js";

// The same for an assignment under quotas.
export { type Assignment, assignmentTask } from "./quotas/assignment.js";
export type { Conflict, ConflictLine } from "./quotas/conflict.js";
export { type OptionColumns, type OptionTable, readOptions } from "./quotas/options.js";
export { type Quota, readQuotas } from "./quotas/quotas.js";

// A plan for people and for other programs.
export { toCsv } from "./output/csv.js";
export { toGraphml } from "./output/graphml.js";
export { toSummary } from "./output/summary.js";
export { toSvg } from "./output/svg.js";

// For the verifier and the facade.
export type * from "./model/model.js";
export { namedClash } from "./model/named-clash.js";
export { guardCallback } from "./model/guards.js";
export { limitedNames, newContext } from "./model/model.js";
export { Names } from "./model/names.js";
export { toModel } from "./model/to-model.js";
export { didYouMean, show, showName, showSet } from "./words.js";
