// Wolfe's algorithm in exact arithmetic: slow, but it always ends. It takes over where floating point stalls.
import { range } from "@subflow/oracle/internal";
import type { Blend, Vertex } from "./corral.js";

/** A vertex's weight is its share of the total of all `weight`s. */
interface Entry {
  readonly vertex: Vertex;
  readonly point: bigint[];
  readonly weight: bigint;
}

const PRECISION = 2 ** 53;

/** Continues from `start`. The vertices' entries are rounded to whole multiples of 1 / `unit`, a power of two. */
export function exactLeastPoint(
  start: Blend,
  unit: number,
  greedy: (order: number[]) => Vertex,
  checkpoint?: () => void,
): Blend {
  const entryOf = (vertex: Vertex, weight: number): Entry => ({
    vertex,
    point: Array.from(vertex.point, (entry) => BigInt(Math.round(entry * unit))),
    weight: BigInt(Math.ceil(weight * PRECISION)),
  });
  let corral = start.vertices.map((vertex, at) => entryOf(vertex, start.weights[at]));
  for (;;) {
    corral = settle(corral, checkpoint);
    const total = sum(corral.map(({ weight }) => weight));
    const point = corral[0].point.map((_, axis) => sum(corral.map((one) => one.weight * one.point[axis])));
    const next = entryOf(greedy(range(point.length).sort((a, b) => Number(point[a] - point[b]))), 0);
    if (total * dot(point, next.point) >= dot(point, point)) {
      const share = (part: bigint): number => Number((part * BigInt(PRECISION)) / total) / PRECISION;
      return {
        vertices: corral.map(({ vertex }) => vertex),
        weights: corral.map(({ weight }) => share(weight)),
        point: Float64Array.from(point, (entry) => share(entry) / unit),
      };
    }
    corral.push(next);
  }
}

/** The minor cycle. The weights scale freely, so a step is a blend of two integer vectors. */
function settle(corral: Entry[], checkpoint?: () => void): Entry[] {
  for (;;) {
    const goals = affineWeights(corral, checkpoint);
    if (!goals) return [{ ...corral[0], weight: 1n }];
    const falling = range(corral.length).filter((at) => goals[at] < 0n);
    if (falling.length === 0)
      return corral.flatMap((entry, at) => (goals[at] > 0n ? { ...entry, weight: goals[at] } : []));
    const leaving = falling.reduce((a, b) =>
      corral[a].weight * goals[b] >= corral[b].weight * goals[a] ? a : b,
    );
    const blend = (entry: Entry, at: number): Entry => ({
      ...entry,
      weight: corral[leaving].weight * goals[at] - goals[leaving] * entry.weight,
    });
    corral = corral.map(blend).toSpliced(leaving, 1);
  }
}

/** Solves (Gram matrix + 1) w = a positive constant, by Bareiss's elimination. Fails on dependent vertices. */
function affineWeights(corral: Entry[], checkpoint?: () => void): bigint[] | undefined {
  const rows = corral.map(({ point }) => [...corral.map((other) => dot(point, other.point) + 1n), 1n]);
  let divisor = 1n;
  for (let column = 0; column < rows.length; column++) {
    checkpoint?.();
    const pivot = rows[column];
    if (pivot[column] === 0n) return undefined;
    rows.forEach((row, at) => {
      if (at !== column)
        rows[at] = row.map((value, j) => (value * pivot[column] - row[column] * pivot[j]) / divisor);
    });
    divisor = pivot[column];
  }
  return rows.map((row) => row[rows.length]);
}

function sum(values: bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}

function dot(first: bigint[], second: bigint[]): bigint {
  return sum(first.map((value, axis) => value * second[axis]));
}
