/** Nodes, edges, rows of a table, and groups under quotas, each. docs/files.md states it. */
export const MOST_ITEMS = 2_000_000;
/** Options in an assignment, however they arise. */
export const MOST_OPTIONS = 16_000_000;
