// A problem as the solvers and the verifier take it: indices in place of names, decimals scaled to integers, and
// oracles in place of functions.
import type { Network } from "@subflow/graph";
import type { Limit, SetLimit, Subset } from "@subflow/oracle";
import type { Names } from "./names.js";
import { Scale } from "./scale.js";

/** How a caller follows the work of the user's own functions. */
export interface Watch {
  readonly counts: { callbackCalls: number };
  /** Called often. */
  readonly checkpoint?: () => void;
}

/** What all parts of a model share. */
export interface Context extends Watch {
  readonly amounts: Scale;
  readonly costs: Scale;
}

export function newContext(watch: Watch = { counts: { callbackCalls: 0 } }): Context {
  return { ...watch, amounts: new Scale(), costs: new Scale() };
}

export interface NetworkModel extends Context {
  readonly nodes: Names;
  readonly arcs: Names;
  readonly network: Network;
  /** Absent if no arc has a cost. */
  readonly cost?: Float64Array;
}

export interface FlowModel extends NetworkModel {
  readonly kind: "flow";
  readonly limits: readonly Limit[];
  readonly maximize?: number;
}

export interface SeparationModel extends Context {
  readonly kind: "separation";
  readonly elements: Names;
  readonly limits: readonly Limit[];
}

export interface IntersectionModel extends Context {
  readonly kind: "intersection";
  readonly elements: Names;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly weight: Float64Array;
  readonly first: readonly Limit[];
  readonly second: readonly Limit[];
}

export interface PolymatroidalModel extends NetworkModel {
  readonly kind: "polymatroidal";
  readonly entering: readonly Limit[];
  readonly leaving: readonly Limit[];
  readonly terminals?: { readonly source: number; readonly sink: number };
}

export interface IndependentModel extends NetworkModel {
  readonly kind: "independent";
  readonly sources: Subset;
  readonly sinks: Subset;
  readonly limits: readonly Limit[];
}

/** A flow of 1 reverses an arc, so a fixed one has the upper bound 0, and `cost` is what reversing adds. */
export interface OrientationModel extends NetworkModel {
  readonly kind: "orientation";
  readonly k: number;
  /** The cost of each arc as it is given. */
  readonly baseCost: Float64Array;
  /** Its cost when reversed, which rounding may keep from being `baseCost` plus `cost`. */
  readonly reverseCost?: Float64Array;
  readonly leastIn: Float64Array;
  readonly mostIn: Float64Array;
}

export interface DijoinModel extends NetworkModel {
  readonly kind: "dijoin";
  readonly cost: Float64Array;
}

export interface KernelModel extends NetworkModel {
  readonly kind: "kernel";
  /** Each has a `min`. */
  readonly limits: readonly SetLimit[];
  readonly rooted?: { readonly root: number; readonly k: number };
  /** Whether the arcs must make k arborescences. Every bound is then 0 or 1, and bars loops and arcs into the root. */
  readonly trees?: boolean;
}

export type Model =
  | FlowModel
  | SeparationModel
  | IntersectionModel
  | PolymatroidalModel
  | IndependentModel
  | OrientationModel
  | DijoinModel
  | KernelModel;

/** The names of what a model's limits and cuts are sets of. */
export function limitedNames(model: Model): Names {
  if (model.kind === "polymatroidal") return model.arcs;
  return "elements" in model ? model.elements : model.nodes;
}
