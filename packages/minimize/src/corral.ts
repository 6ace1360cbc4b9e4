// Wolfe's corral: affinely independent vertices, and the point of least norm in their convex hull.
//
// Each vertex, with one constant entry added, is a column of A = QR. The least point of the affine hull then has
// the weights that bring A nearest to the unit vector of that entry, so a step costs O(n²).

/** A vertex of the base polytope, and the order from which the greedy algorithm made it. */
export interface Vertex {
  readonly order: readonly number[];
  readonly point: Float64Array;
}

/** A point of the base polytope, as a weighted mean of vertices. */
export interface Blend {
  readonly vertices: readonly Vertex[];
  readonly weights: readonly number[];
  readonly point: Float64Array;
}

/** A column that projection shrinks this much lies in the span of the others. */
const DEPENDENT = 1e-13;

export class Corral implements Blend {
  readonly vertices: Vertex[] = [];
  readonly weights: number[] = [];
  readonly point: Float64Array;
  private readonly q: Float64Array[] = [];
  /** By columns. */
  private readonly r: number[][] = [];
  private constant = 0;

  constructor(private readonly size: number) {
    this.point = new Float64Array(size);
  }

  /** Returns false, and changes nothing, if the vertex is affinely dependent on the others. */
  add(vertex: Vertex, weight: number): boolean {
    const { q, size } = this;
    const column = new Float64Array(size + 1);
    column.set(vertex.point);
    this.constant ||= Math.sqrt(dot(column, column)) || 1;
    column[size] = this.constant;
    const before = Math.sqrt(dot(column, column));
    const entries = q.map(() => 0);
    // Gram-Schmidt stays orthogonal only if it is done twice.
    for (let pass = 0; pass < 2; pass++) {
      q.forEach((axis, at) => {
        const along = dot(axis, column);
        entries[at] += along;
        addScaled(column, axis, -along);
      });
    }
    const length = Math.sqrt(dot(column, column));
    if (!(length > DEPENDENT * before)) return false;
    for (let at = 0; at <= size; at++) column[at] /= length;
    q.push(column);
    this.r.push([...entries, length]);
    this.vertices.push(vertex);
    this.weights.push(weight);
    return true;
  }

  /** Wolfe's minor cycle: walks towards the affine hull's least point, dropping each vertex whose weight runs out. */
  settle(): void {
    const { weights, point } = this;
    for (let leaving = 0; leaving >= 0;) {
      const target = this.affineWeights();
      let step = 1;
      leaving = -1;
      target.forEach((goal, at) => {
        const reach = goal <= 0 ? weights[at] / (weights[at] - goal) || 0 : Infinity;
        if (reach <= step) [step, leaving] = [reach, at];
      });
      target.forEach((goal, at) => (weights[at] = Math.max(0, weights[at] + step * (goal - weights[at]))));
      if (leaving >= 0) this.remove(leaving);
    }
    point.fill(0);
    this.vertices.forEach((vertex, at) => addScaled(point, vertex.point, weights[at]));
  }

  private affineWeights(): number[] {
    const { r } = this;
    const weights = this.q.map((axis) => axis[this.size]);
    for (let column = r.length - 1; column >= 0; column--) {
      weights[column] /= r[column][column];
      for (let row = 0; row < column; row++) weights[row] -= r[column][row] * weights[column];
    }
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.map((weight) => weight / total);
  }

  /** Givens rotations make R triangular again. */
  private remove(index: number): void {
    const { q, r } = this;
    for (const list of [this.vertices, this.weights, r]) list.splice(index, 1);
    for (let row = index; row < r.length; row++) {
      const length = Math.hypot(r[row][row], r[row][row + 1]);
      const cos = r[row][row] / length;
      const sin = r[row][row + 1] / length;
      for (let column = row; column < r.length; column++) {
        const entries = r[column];
        const upper = entries[row];
        entries[row] = cos * upper + sin * entries[row + 1];
        entries[row + 1] = cos * entries[row + 1] - sin * upper;
      }
      r[row].pop();
      const [first, second] = [q[row], q[row + 1]];
      for (let at = 0; at < first.length; at++) {
        const upper = first[at];
        first[at] = cos * upper + sin * second[at];
        second[at] = cos * second[at] - sin * upper;
      }
    }
    q.pop();
  }
}

export function dot(first: Float64Array, second: Float64Array): number {
  let total = 0;
  for (let at = 0; at < first.length; at++) total += first[at] * second[at];
  return total;
}

function addScaled(target: Float64Array, vector: Float64Array, factor: number): void {
  for (let at = 0; at < vector.length; at++) target[at] += factor * vector[at];
}
