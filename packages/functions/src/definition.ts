import type { Oracle, Subset } from "@subflow/oracle";
import { asBuiltIn } from "@subflow/oracle/internal";
import { cardinality, log1p, sqrt } from "./concave.js";
import { type WeightedArc, coverage, cut } from "./cuts.js";
import { graphic, linear, matroid } from "./matroids.js";

/** A built-in function as plain data: the upper bound `scale * f(X) + offset`. */
export type Definition = { readonly size: number; readonly scale: number; readonly offset: number } & (
  | { readonly type: "cardinality"; readonly values: readonly number[] }
  | { readonly type: "log1p" | "sqrt"; readonly weights: readonly number[] }
  | { readonly type: "coverage"; readonly covers: readonly Subset[]; readonly weights: readonly number[] }
  | { readonly type: "cut"; readonly arcs: readonly WeightedArc[] }
  | { readonly type: "graphic"; readonly edges: readonly (readonly [number, number])[] }
  | { readonly type: "linear"; readonly vectors: readonly (readonly number[])[]; readonly modulus?: number }
  | { readonly type: "matroid"; readonly isIndependent: (set: Subset) => boolean }
);

export type DefinitionOf<Type extends Definition["type"]> = Extract<Definition, { readonly type: Type }>;

export function oracleOf(definition: Definition): Oracle {
  const { scale, offset } = definition;
  return asBuiltIn(plainOracleOf(definition), scale >= 0 ? { cancelled: Math.max(0, -offset) } : undefined);
}

function plainOracleOf(definition: Definition): Oracle {
  switch (definition.type) {
    case "cardinality":
      return cardinality(definition.values, definition);
    case "log1p":
      return log1p(definition.weights, definition);
    case "sqrt":
      return sqrt(definition.weights, definition);
    case "coverage":
      return coverage(definition.covers, definition.weights, definition);
    case "cut":
      return cut(definition.size, definition.arcs, definition);
    case "graphic":
      return graphic(definition.edges, definition);
    case "linear":
      return linear(definition.vectors, definition);
    case "matroid":
      return matroid(definition.size, definition.isIndependent, definition);
  }
}
