// A convex cost on an arc is a bundle of parallel arcs, one for each straight piece. The cheapest fill first by themselves.
import { type Hints, type Run, type SystemProof, solveRefined } from "@subflow/engine/internal";
import { StallError } from "@subflow/oracle";
import { type Objective, type Terms, hasTerm, rateOf } from "@subflow/oracle/internal";
import { solverFor } from "../cheapest.js";
import type { Face } from "./face.js";

/** A convex cost as it runs outwards from an anchor: each straight piece's slope, and the amount at which it ends. */
export interface Bend {
  readonly anchor: number;
  piecesTo(direction: 1 | -1): Iterable<readonly [slope: number, end: number]>;
}

/** Flows on the arcs of the whole system. */
export type StageOutcome =
  | { readonly status: "infeasible"; readonly proof: SystemProof }
  | { readonly status: "unbounded"; readonly flow: Float64Array; readonly ray: Float64Array }
  | { readonly status: "optimal"; readonly flow: Float64Array; readonly price: Float64Array };

/** The cheapest flow on a face. `bendOf` gives the cost of each quantity that has a term. */
export function cheapestOn(
  face: Face,
  { cost = [], terms }: Objective,
  run: Run,
  bendOf = (quantity: number): Bend => distanceBend(terms as Terms, quantity),
): StageOutcome {
  const { lower, upper } = face;
  const { tail, head } = face.whole.network;
  const pieces = new Pieces();
  for (let arc = 0; arc < tail.length; arc++) {
    const quantity = face.quantityOf[arc];
    if (lower[arc] === upper[arc]) pieces.addFixed(arc, lower[arc]);
    else if (hasTerm(terms, quantity)) pieces.addBundle(arc, lower[arc], upper[arc], bendOf(quantity));
    else pieces.add(arc, lower[arc], upper[arc], arc < cost.length ? cost[arc] : 0);
  }

  const system = face.systemOn({
    tail: pieces.owner.map((arc) => tail[arc]),
    head: pieces.owner.map((arc) => head[arc]),
    lower: pieces.lower,
    upper: pieces.upper,
  });
  const solver = solverFor(pieces.cost, pieces.cost.length);
  const hints: Hints = { isFeasible: face.flow !== undefined };
  const outcome = face.asWhole(() => solveRefined(system, { ...run, ...hints }, solver));
  if (outcome.status === "infeasible") return outcome;
  const flow = pieces.totals(outcome.flow, face);
  if (outcome.status === "unbounded")
    return { status: "unbounded", flow, ray: pieces.sums(outcome.ray, tail.length) };
  if (outcome.status === "feasible") throw new StallError("a cheapest flow came with no prices");
  const { price, remainders = [] } = outcome.proof;
  return {
    status: "optimal",
    flow,
    price: remainders.reduce((sum, more) => sum.map((own, node) => own + more.price[node]), price),
  };
}

function distanceBend(terms: Terms, quantity: number): Bend {
  const [min, max] = [terms.min[quantity - terms.first], terms.max[quantity - terms.first]];
  const rate = rateOf(terms, quantity);
  return {
    anchor: Math.max(min, Math.min(max, 0)),
    piecesTo: (direction) => [
      [0, direction > 0 ? max : min],
      [direction * rate, direction * Infinity],
    ],
  };
}

class Pieces {
  /** The arc of the whole system that each is part of. */
  readonly owner: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly cost: number[] = [];

  add(owner: number, lower: number, upper: number, cost: number): void {
    this.owner.push(owner);
    this.lower.push(lower);
    this.upper.push(upper);
    this.cost.push(cost);
  }

  /** After a first objective, most arcs are fixed at 0, and drop out. */
  addFixed(owner: number, amount: number): void {
    if (amount !== 0) this.add(owner, amount, amount, 0);
  }

  addBundle(owner: number, lower: number, upper: number, bend: Bend): void {
    const anchor = Math.max(lower, Math.min(upper, bend.anchor));
    this.addFixed(owner, anchor);
    for (const direction of [1, -1] as const) {
      const bound = direction > 0 ? upper : lower;
      let reached = anchor;
      for (const [slope, end] of bend.piecesTo(direction)) {
        if (reached === bound) break;
        const next = direction * end < direction * bound ? end : bound;
        if (direction * next <= direction * reached) continue;
        this.add(owner, Math.min(next - reached, 0), Math.max(next - reached, 0), slope);
        reached = next;
      }
    }
  }

  sums(vector: Float64Array, arcCount: number): Float64Array {
    const sums = new Float64Array(arcCount);
    for (let piece = 0; piece < this.owner.length; piece++) sums[this.owner[piece]] += vector[piece];
    return sums;
  }

  /** The sums, which rounding must not carry past a bound. */
  totals(flow: Float64Array, { lower, upper }: Face): Float64Array {
    return this.sums(flow, lower.length).map((sum, arc) => Math.max(lower[arc], Math.min(upper[arc], sum)));
  }
}
