// The problem format, version 1. docs/format.md describes it.
import type { Oracle } from "@subflow/oracle";

/** A number used as a name means its text. */
export type Name = string | number;
export type Bound = number | "inf" | "-inf";

export interface Arc {
  /** Default: the arc's position. */
  readonly id?: Name;
  readonly from: Name;
  readonly to: Name;
  /** Default: 0. */
  readonly lower?: Bound;
  /** Default: no bound. */
  readonly upper?: Bound;
  readonly cost?: number;
}

/** Arcs as one list for each field, which may be typed arrays. That is faster for large networks. */
export type Columns<Row> = { readonly [Field in keyof Row]: ArrayLike<NonNullable<Row[Field]>> };
export type Arcs = readonly Arc[] | Columns<Arc>;

export type BuiltInFunction = { readonly scale?: number; readonly offset?: number } & (
  | { readonly type: "cardinality"; readonly values: readonly number[] }
  | { readonly type: "log1p" | "sqrt"; readonly weights: readonly number[] }
  | {
      readonly type: "coverage";
      readonly covers: readonly (readonly Name[])[];
      readonly weights?: Readonly<Record<string, number>>;
    }
  | { readonly type: "graphic"; readonly edges: readonly (readonly [Name, Name])[] }
  | { readonly type: "linear"; readonly vectors: readonly (readonly number[])[]; readonly modulus?: number }
  | { readonly type: "cut"; readonly arcs: readonly (readonly [from: Name, to: Name, weight: number])[] }
  | { readonly type: "matroid"; readonly independent: (members: string[]) => boolean }
);

export type Callback = (members: string[]) => number;

/** Member i is `subsetsOf[i]`. It needs `minimize` or `value`. As a `min`, it describes minus the lower bound. */
export type OracleObject = Pick<Oracle, "size"> & Partial<Oracle>;

export type LimitFunction = BuiltInFunction | Callback | OracleObject;

export type NamedLimit =
  | { readonly set: readonly Name[]; readonly min?: Bound; readonly max?: Bound }
  | { readonly subsetsOf: readonly Name[]; readonly min?: LimitFunction; readonly max?: LimitFunction };

interface Common {
  readonly $schema?: string;
  readonly version?: 1;
}

interface OnNetwork<Rows = Arcs> extends Common {
  /** With this list, any other name is an error. */
  readonly nodes?: ArrayLike<Name>;
  readonly arcs: Rows;
}

export interface FlowProblem extends OnNetwork {
  readonly problem: "flow";
  readonly limits?: readonly NamedLimit[];
  readonly maximize?: Name;
}

export interface SeparationProblem extends Common {
  readonly problem: "separation";
  readonly elements: readonly Name[];
  readonly limits?: readonly NamedLimit[];
}

export interface Element {
  readonly id: Name;
  readonly lower?: Bound;
  readonly upper?: Bound;
  readonly weight?: number;
}

export interface IntersectionProblem extends Common {
  readonly problem: "intersection";
  readonly elements: readonly (Name | Element)[];
  readonly first?: readonly NamedLimit[];
  readonly second?: readonly NamedLimit[];
}

export interface PolymatroidalProblem extends OnNetwork {
  readonly problem: "polymatroidal";
  readonly limits?: readonly (NamedLimit & { readonly at: Name })[];
  readonly source?: Name;
  readonly sink?: Name;
}

export interface IndependentProblem extends OnNetwork {
  readonly problem: "independent";
  readonly sources: readonly Name[];
  readonly sinks: readonly Name[];
  readonly limits?: readonly NamedLimit[];
}

export interface Street extends Omit<Arc, "lower" | "upper"> {
  readonly reverseCost?: number;
  readonly fixed?: boolean;
}

export interface OrientationProblem extends OnNetwork<readonly Street[]> {
  readonly problem: "orientation";
  readonly k?: number;
  readonly inDegree?: readonly { readonly node: Name; readonly min?: number; readonly max?: number }[];
}

export interface DijoinProblem extends OnNetwork<readonly Omit<Arc, "lower" | "upper">[]> {
  readonly problem: "dijoin";
}

export interface KernelProblem extends OnNetwork {
  readonly problem: "kernel";
  readonly limits?: readonly { readonly set: readonly Name[]; readonly min: number }[];
  readonly root?: Name;
  readonly k?: number;
  /** With `root`: asks for k spanning arborescences that share no arc. Costs may be negative. */
  readonly trees?: boolean;
}

export type Problem =
  | FlowProblem
  | SeparationProblem
  | IntersectionProblem
  | PolymatroidalProblem
  | IndependentProblem
  | OrientationProblem
  | DijoinProblem
  | KernelProblem;
