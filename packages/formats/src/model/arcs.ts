import { InputError } from "@subflow/oracle";
import type { Arc, Arcs, Bound, Columns, Name } from "../problem.js";
import { tooLarge } from "../validate.js";
import { arcColumns, numberOf } from "./columns.js";
import type { Context, NetworkModel } from "./model.js";
import { Names } from "./names.js";

/** A network whose numbers the scales have seen. `finish` scales them, once the rest of the problem is seen too. */
export interface PendingNetwork {
  readonly nodes: Names;
  readonly arcs: Names;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  finish(): NetworkModel;
}

export function readNetwork(
  problem: { readonly nodes?: ArrayLike<Name>; readonly arcs: Arcs },
  context: Context,
  defaultCost = 0,
): PendingNetwork {
  const isRows = Array.isArray(problem.arcs);
  const columns = isRows
    ? arcColumns(problem.arcs as Arc[], defaultCost)
    : checked(problem.arcs as Columns<Arc>);
  const placeOf = (arc: number, field: string): string =>
    isRows ? `arcs[${arc}].${field}` : `arcs.${field}[${arc}]`;
  const count = columns.from.length;
  const nodes = problem.nodes ? Names.from("node", problem.nodes, (at) => `nodes[${at}]`) : new Names("node");
  const arcs = columns.id
    ? Names.from("arc", columns.id, (at) => placeOf(at, "id"))
    : new Names("arc", count);

  const tail = new Int32Array(count);
  const head = new Int32Array(count);
  for (let arc = 0; arc < count; arc++) {
    if ((tail[arc] = nodes.find(columns.from[arc])) < 0)
      throw nodes.unknown(columns.from[arc], placeOf(arc, "from"));
    if ((head[arc] = nodes.find(columns.to[arc])) < 0)
      throw nodes.unknown(columns.to[arc], placeOf(arc, "to"));
  }
  const { lower, upper } = readBounds(count, columns, placeOf, context);
  const cost = columns.cost && readNumbers(count, columns.cost, 0, (arc) => placeOf(arc, "cost"));
  const infinite = cost?.findIndex((own) => !Number.isFinite(own)) ?? -1;
  if (infinite >= 0) throw new InputError(placeOf(infinite, "cost"), "must be a finite number");
  if (cost) context.costs.seeAll(cost);

  const finish = (): NetworkModel => ({
    ...context,
    nodes: nodes.close(),
    arcs,
    network: {
      nodeCount: nodes.size,
      tail,
      head,
      lower: context.amounts.upAll(lower),
      upper: context.amounts.upAll(upper),
    },
    cost: cost?.some((own) => own !== 0) ? context.costs.upAll(cost) : undefined,
  });
  return { nodes, arcs, tail, head, finish };
}

export function readBounds(
  count: number,
  columns: Pick<Columns<Arc>, "lower" | "upper">,
  placeOf: (at: number, field: string) => string,
  { amounts }: Context,
): { lower: Float64Array; upper: Float64Array } {
  const lower = readNumbers(count, columns.lower, 0, (at) => placeOf(at, "lower"));
  const upper = readNumbers(count, columns.upper, Infinity, (at) => placeOf(at, "upper"));
  for (let at = 0; at < count; at++) {
    if (lower[at] === Infinity) throw new InputError(placeOf(at, "lower"), 'cannot be "inf"');
    if (upper[at] === -Infinity) throw new InputError(placeOf(at, "upper"), 'cannot be "-inf"');
    if (lower[at] > upper[at]) {
      throw new InputError(placeOf(at, "upper"), `${upper[at]} is below the lower bound, ${lower[at]}`);
    }
  }
  amounts.seeAll(lower);
  amounts.seeAll(upper);
  return { lower, upper };
}

function readNumbers(
  count: number,
  column: ArrayLike<Bound> | undefined,
  fallback: number,
  placeOf: (at: number) => string,
): Float64Array {
  if (!column) return fallback === 0 ? new Float64Array(count) : new Float64Array(count).fill(fallback);
  // Nothing writes to a model, so the caller's own array can serve.
  const numbers = column instanceof Float64Array ? column : new Float64Array(count);
  for (let at = 0; at < count; at++) {
    if (numbers !== column) numbers[at] = numberOf(column[at]);
    const size = Math.abs(numbers[at]);
    if (size <= Number.MAX_SAFE_INTEGER || size === Infinity) continue;
    throw new InputError(placeOf(at), size > 0 ? tooLarge(numbers[at]) : "must be a number, not NaN");
  }
  return numbers;
}

function checked(columns: Columns<Arc>): Columns<Arc> {
  const { length } = columns.from;
  for (const field of ["id", "to", "lower", "upper", "cost"] as const) {
    const own = columns[field]?.length ?? length;
    if (own !== length)
      throw new InputError(`arcs.${field}`, `has ${own} entries, but arcs.from has ${length}`);
  }
  return columns;
}
