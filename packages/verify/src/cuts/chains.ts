// Reads the cuts of a proof as chains: runs of lines in which each set holds the one before. Where the answer gives
// a set by what it adds, reading it takes only the time of that.
import type { CutLine } from "@subflow/model";
import { type Names, show } from "@subflow/model/internal";
import type { Subset } from "@subflow/oracle";
import { growthOf } from "@subflow/oracle/internal";
import { applied, reject, setIn } from "../reading.js";
import type { Term } from "../rules.js";

export type Direction = CutLine["direction"];
export const DIRECTIONS: readonly Direction[] = ["in", "out"];

/** The lines from `first` up to `end`. Their sets are the first so many of `members`. */
export class Chain {
  readonly members: number[] = [];
  /** Whether some line has no list of its own. */
  hasDifferences = false;
  private readonly sizes: number[] = [];

  constructor(
    readonly first: number,
    readonly direction: Direction,
    /** For each node, the last line that brought it in. The chains of one proof share this. */
    private readonly broughtBy: Int32Array,
  ) {}

  get end(): number {
    return this.first + this.sizes.length;
  }

  sizeOf(line: number): number {
    return this.sizes[line - this.first];
  }

  setOf(line: number): Subset {
    return this.members.slice(0, this.sizeOf(line));
  }

  /** The first line that holds a node, or `end`. This holds until the next chain is read. */
  lineOf(node: number): number {
    const line = this.broughtBy[node];
    return line >= this.first ? line : this.end;
  }

  has(node: number): boolean {
    return this.broughtBy[node] >= this.first;
  }

  isWithin(set: Subset): boolean {
    let shared = 0;
    for (const node of set) if (this.has(node)) shared++;
    return shared === this.members.length;
  }

  /** Adds a line, whose set is the last one with these nodes. */
  extend(nodes: Subset): void {
    for (const node of nodes) {
      if (this.has(node)) continue;
      this.broughtBy[node] = this.end;
      this.members.push(node);
    }
    this.sizes.push(this.members.length);
  }
}

/** What can list the set of a line. */
interface Source {
  setOf(line: number): Subset;
}

/** Lists each set from the answer again. */
export function rereader(entries: readonly CutLine[], names: Names): Source {
  return { setOf: (line) => setIn(names, entries[line].set, `cuts[${line}]`) };
}

export function* chainsOf(entries: readonly CutLine[], names: Names): Generator<Chain> {
  const broughtBy = new Int32Array(names.size).fill(-1);
  let chain = new Chain(0, "in", broughtBy);
  for (let line = 0; line < entries.length; line++) {
    const { direction } = entries[line];
    const place = `cuts[${line}]`;
    const mayGrow = direction === chain.direction;
    const growth = growthOf(entries[line], entries[line - 1]);
    const given: unknown = growth ? { add: growth, remove: [] } : entries[line].set;
    if (mayGrow && isGrowth(given)) {
      chain.extend(newNodes(given.add, chain, names, place));
    } else {
      const set = setIn(
        names,
        Array.isArray(given) ? given : applied(given, names.namesOf(chain.members)),
        place,
      );
      if (!mayGrow || !chain.isWithin(set)) {
        yield chain;
        chain = new Chain(line, direction, broughtBy);
      }
      chain.extend(set);
    }
    chain.hasDifferences ||= !growth && !Array.isArray(given);
  }
  yield chain;
}

function isGrowth(given: unknown): given is { readonly add: unknown } {
  const { remove } = (given ?? {}) as { readonly remove?: unknown };
  return Array.isArray(remove) && remove.length === 0;
}

function newNodes(added: unknown, chain: Chain, names: Names, place: string): Subset {
  const nodes = setIn(names, added, place);
  const known = nodes.find((node) => chain.has(node));
  return known === undefined
    ? nodes
    : reject(`${place} adds ${show(names.nameOf(known))}, which is there already`);
}

/** The inequality of one line. Few readers want its set, and all the sets together may not fit in memory. */
export class CutTerm implements Term {
  readonly of: Direction;
  readonly side = "min";
  readonly count: number;

  constructor(
    chain: Chain,
    private readonly line: number,
    private readonly source: Source,
    readonly bound: number,
    readonly weight: number,
    readonly given: number,
  ) {
    this.of = chain.direction;
    this.count = chain.sizeOf(line);
  }

  get set(): Subset {
    return this.source.setOf(this.line);
  }
}
