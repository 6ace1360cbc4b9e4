import type { NetworkView } from "./network-view.js";

/** The position of a node, by its id or else its name, or -1. */
export function nodeCalled({ ids, names }: NetworkView["nodes"], name: string): number {
  return ids.includes(name) ? ids.indexOf(name) : names.indexOf(name);
}
