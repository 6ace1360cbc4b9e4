import { InputError } from "@subflow/oracle";
import type { Problem } from "../problem.js";
import { show } from "../words.js";
import { Fields } from "./fields.js";

const MOST_NODES = 2 ** 24 - 1;
const SHORTEST_ARC_LINE = "a 1 2 3".length;

/**
 * A `max` file becomes a `polymatroidal` problem with no limits, and a `min` file a `flow` problem with a limit on
 * each node that has a supply. Nodes keep their numbers as names.
 */
export function readDimacs(bytes: Uint8Array): Problem {
  const line = new Fields(bytes);
  const nextKind = (): string | undefined => {
    while (line.nextLine()) {
      const word = line.word();
      if (word === "a") return word;
      const kind = word.toLowerCase();
      if (kind !== "" && !kind.startsWith("c")) return kind;
    }
    return undefined;
  };
  if (nextKind() !== "p") line.fail('expected a JSON object, or a DIMACS problem line such as "p max 4 5"');
  const type = line.word().toLowerCase();
  if (type !== "max" && type !== "min") line.fail(`the problem must be max or min, not ${show(type)}`);
  const nodeCount = line.whole("the number of nodes", 0, MOST_NODES);
  const arcCount = line.whole("the number of arcs", 0, Number.MAX_SAFE_INTEGER);
  line.end();
  const header = line.place;

  const room = Math.min(arcCount, Math.ceil(bytes.length / SHORTEST_ARC_LINE));
  const [from, to] = [new Int32Array(room), new Int32Array(room)];
  const [lower, upper, cost] = [type === "min", true, type === "min"].map(
    (used) => new Float64Array(used ? room : 0),
  );
  const isUsed = new Uint8Array(nodeCount + 1);
  const node = (): number => {
    const number = line.whole("the node", 1, nodeCount);
    isUsed[number] = 1;
    return number;
  };
  const supplies = new Map<number, number>();
  const terminals = new Map<string, number>();
  let arc = 0;
  for (let kind; (kind = nextKind()); line.end()) {
    if (kind === "a") {
      if (arc === arcCount) line.fail(`there are more arcs than the ${arcCount} that ${header} gives`);
      from[arc] = node();
      to[arc] = node();
      const least = type === "min" ? (lower[arc] = line.number("the lower bound")) : 0;
      upper[arc] = line.number("the capacity");
      if (upper[arc] < least) line.fail(`the capacity ${upper[arc]} is below ${least}`);
      if (type === "min") cost[arc] = line.number("the cost");
      arc++;
    } else if (kind !== "n") {
      line.fail(`a line here must start with a, n or c, not ${show(kind)}`);
    } else if (type === "min") {
      const at = node();
      if (supplies.has(at)) line.fail(`node ${at} already has a supply`);
      supplies.set(at, line.number("the supply"));
    } else {
      const [at, role] = [node(), line.word().toLowerCase()];
      if (role !== "s" && role !== "t") line.fail(`a node must be s or t, not ${show(role)}`);
      if (terminals.has(role)) line.fail(`there is already a node ${role}`);
      if ([...terminals.values()].includes(at)) line.fail(`node ${at} is both the source and the sink`);
      terminals.set(role, at);
    }
  }
  if (arc < arcCount) throw new InputError(header, `it gives ${arcCount} arcs, but the file has ${arc}`);

  const used: number[] = [];
  for (let number = 1; number <= nodeCount; number++) if (isUsed[number]) used.push(number);
  const nodes = new Int32Array(used);
  if (type === "min") {
    const limits = [...supplies].map(([at, supply]) => ({ set: [at], min: 0 - supply, max: 0 - supply }));
    return { problem: "flow", nodes, arcs: { from, to, lower, upper, cost }, limits };
  }
  const [source, sink] = ["s", "t"].map((role) => terminals.get(role));
  if (!source || !sink) throw new InputError(header, `the file has no line "n NODE ${source ? "t" : "s"}"`);
  return { problem: "polymatroidal", nodes, arcs: { from, to, upper }, source, sink };
}
