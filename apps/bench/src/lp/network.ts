import type { Ends } from "../instance.js";

/** Arc a gives two links: 2a runs along it, and 2a + 1 against it. So `link ^ 1` is the way back. */
export interface Network {
  readonly names: string[];
  /** Where each link leads. */
  readonly head: Int32Array;
  /** The links out of each node. */
  readonly links: number[][];
}

/** A root is node 0. */
export function toNetwork(arcs: Ends[], root = arcs[0].to): Network {
  const ends = arcs.flatMap(({ from, to }) => [to, from]);
  const names = [...new Set([root, ...ends])];
  const head = Int32Array.from(ends, indexIn(names));
  const links = names.map((): number[] => []);
  head.forEach((node, link) => links[node].push(link ^ 1));
  return { names, head, links };
}

export function indexIn(names: string[]): (name: string) => number {
  const positions = new Map(names.map((name, at) => [name, at]));
  return (name) => {
    const at = positions.get(name);
    if (at === undefined) throw new Error(`nothing is named ${name}`);
    return at;
  };
}
