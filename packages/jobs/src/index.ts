export { type Assignment, assignmentTask } from "./assign/assignment.js";
export type { Conflict, ConflictLine } from "./assign/conflict.js";
export type { OptionTable } from "./assign/options.js";
export type { Quota } from "./assign/quotas.js";
export type { Graph, GraphEdge, GraphNode } from "./data/graph.js";
export { type DijoinOptions, dijoinTask } from "./networks/dijoin.js";
export { type OrientationOptions, orientationTask } from "./networks/orientation.js";
export type { Link, LinkState, Plan, Task } from "./plan.js";
