/** Nodes, edges, rows of a table, and groups under quotas, each. docs/command.md states it. */
export const MOST_ITEMS = 2_000_000;
