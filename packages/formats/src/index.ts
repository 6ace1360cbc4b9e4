export { readJson } from "./files/json.js";
export { readProblem } from "./files/read-problem.js";
export { MOST_BYTES } from "./files/text.js";
export { type GraphOptions, readGraph } from "./graphs/read-graph.js";
export { toCsv } from "./output/csv.js";
export { toGraphml } from "./output/graphml.js";
export { toSummary } from "./output/summary.js";
export { toSvg } from "./output/svg.js";
export { type OptionColumns, readOptions } from "./tables/options.js";
export { readQuotas } from "./tables/quotas.js";

export * from "./deprecated.js";
