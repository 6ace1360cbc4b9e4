import type { Problem } from "@subflow/model";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { Fields } from "./fields.js";

const MOST_NODES = 2 ** 24 - 1;
const SHORTEST_ARC_LINE = "a 1 2 3".length;
const ARC_LETTER = "a".charCodeAt(0);
const ARC_FIELDS = {
  max: ["the node", "the node", "the capacity"],
  min: ["the node", "the node", "the lower bound", "the capacity", "the cost"],
};

/**
 * A `max` file becomes a `polymatroidal` problem with no limits, and a `min` file a `flow` problem with a limit on
 * each node that has a supply. Nodes keep their numbers as names.
 */
export function readDimacs(bytes: Uint8Array): Problem {
  const reader = new DimacsReader(bytes);
  while (reader.readLine());
  return reader.problem();
}

class DimacsReader {
  private readonly line: Fields;
  private readonly header: string;
  private readonly isMin: boolean;
  private readonly arcCount: number;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly cost: Float64Array;
  private arcsRead = 0;
  /** The numbers of the last arc line. */
  private readonly row: Float64Array;
  private readonly isUsed: Uint8Array;
  private readonly supplies = new Map<number, number>();
  private readonly terminals = new Map<string, number>();

  /** Reads up to the problem line. */
  constructor(bytes: Uint8Array) {
    const line: Fields = new Fields(bytes);
    this.line = line;
    if (this.nextKind() !== "p")
      line.fail('expected a JSON object, or a DIMACS problem line such as "p max 4 5"');
    const type = line.word().toLowerCase();
    if (type !== "max" && type !== "min") line.fail(`the problem must be max or min, not ${show(type)}`);
    this.isMin = type === "min";
    this.row = new Float64Array(ARC_FIELDS[type].length);
    this.isUsed = new Uint8Array(line.whole("the number of nodes", 0, MOST_NODES) + 1);
    this.arcCount = line.whole("the number of arcs", 0, Number.MAX_SAFE_INTEGER);
    line.end();
    this.header = line.place;

    const room = Math.min(this.arcCount, Math.ceil(bytes.length / SHORTEST_ARC_LINE));
    this.from = new Int32Array(room);
    this.to = new Int32Array(room);
    this.upper = new Float64Array(room);
    this.lower = new Float64Array(this.isMin ? room : 0);
    this.cost = new Float64Array(this.isMin ? room : 0);
  }

  /** Returns false at the end of the file. */
  readLine(): boolean {
    this.readPlainArcs();
    const kind = this.nextKind();
    if (kind === undefined) return false;
    if (kind === "a") this.readArc();
    else if (kind !== "n") this.line.fail(`a line here must start with a, n or c, not ${show(kind)}`);
    else if (this.isMin) this.readSupply();
    else this.readTerminal();
    this.line.end();
    return true;
  }

  problem(): Problem {
    const { header, arcCount, arcsRead, from, to, lower, upper, cost } = this;
    if (arcsRead < arcCount)
      throw new InputError(header, `it gives ${arcCount} arcs, but the file has ${arcsRead}`);
    const nodes = positionsOf(this.isUsed);
    if (this.isMin) {
      const limits = [...this.supplies].map(([at, supply]) => ({
        set: [at],
        min: 0 - supply,
        max: 0 - supply,
      }));
      return { problem: "flow", nodes, arcs: { from, to, lower, upper, cost }, limits };
    }
    const [source, sink] = ["s", "t"].map((role) => this.terminals.get(role));
    if (!source || !sink) throw new InputError(header, `the file has no line "n NODE ${source ? "t" : "s"}"`);
    return { problem: "polymatroidal", nodes, arcs: { from, to, upper }, source, sink };
  }

  private nextKind(): string | undefined {
    const { line } = this;
    while (line.nextLine()) {
      const word = line.word();
      if (word !== "" && !/^c/i.test(word)) return word.toLowerCase();
    }
    return undefined;
  }

  private readPlainArcs(): void {
    while (this.line.nextPlainLine(ARC_LETTER, this.row)) this.addArc();
  }

  private readArc(): void {
    this.row.set(ARC_FIELDS[this.isMin ? "min" : "max"].map((what) => this.line.number(what)));
    this.addArc();
  }

  private addArc(): void {
    const { line, row, isMin } = this;
    const arc = this.arcsRead++;
    if (arc === this.arcCount) line.fail(`there are more arcs than the ${arc} that ${this.header} gives`);
    this.from[arc] = this.readNode(row[0]);
    this.to[arc] = this.readNode(row[1]);
    const lower = isMin ? row[2] : 0;
    const upper = row[isMin ? 3 : 2];
    this.upper[arc] = upper;
    if (upper < lower) line.fail(`the capacity ${upper} is below ${lower}`);
    // Memory that is never written to costs nothing.
    if (lower !== 0) this.lower[arc] = lower;
    if (isMin) this.cost[arc] = row[4];
  }

  private readSupply(): void {
    const { line, supplies } = this;
    const node = this.readNode();
    if (supplies.has(node)) line.fail(`node ${node} already has a supply`);
    supplies.set(node, line.number("the supply"));
  }

  private readTerminal(): void {
    const { line, terminals } = this;
    const [node, role] = [this.readNode(), line.word().toLowerCase()];
    if (role !== "s" && role !== "t") line.fail(`a node must be s or t, not ${show(role)}`);
    if (terminals.has(role)) line.fail(`there is already a node ${role}`);
    if ([...terminals.values()].includes(node)) line.fail(`node ${node} is both the source and the sink`);
    terminals.set(role, node);
  }

  /** Takes the number, if that is read already. */
  private readNode(number?: number): number {
    const node = this.line.whole("the node", 1, this.isUsed.length - 1, number);
    this.isUsed[node] = 1;
    return node;
  }
}

function positionsOf(flags: Uint8Array): Int32Array {
  const positions = new Int32Array(flags.length);
  let count = 0;
  for (let at = 0; at < flags.length; at++) if (flags[at]) positions[count++] = at;
  return positions.slice(0, count);
}
