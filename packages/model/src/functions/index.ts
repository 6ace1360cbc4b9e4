// The built-in set functions. A new one joins the two unions, and the compiler then asks for the rest.
import { type CardinalityDefinition, type CardinalityFunction, cardinalityType } from "./cardinality.js";
import { type CoverageDefinition, type CoverageFunction, coverageType } from "./coverage.js";
import { type CurveDefinition, type CurveFunction, curveType } from "./curve.js";
import { type CutDefinition, type CutFunction, cutType } from "./cut.js";
import type { FunctionType, Scaled } from "./function-type.js";
import { type GraphicDefinition, type GraphicFunction, graphicType } from "./graphic.js";
import { type LinearDefinition, type LinearFunction, linearType } from "./linear.js";
import { type MatroidDefinition, type MatroidFunction, matroidType } from "./matroid.js";
import { type TableDefinition, type TableFunction, tableType } from "./table.js";

/** A set function, as a user writes it. docs/format.md describes each. */
export type BuiltInFunction = Partial<Scaled> &
  (
    | CardinalityFunction
    | CurveFunction
    | CoverageFunction
    | GraphicFunction
    | LinearFunction
    | CutFunction
    | MatroidFunction
    | TableFunction
  );

/** One side of a limit as plain data, on indices and in the model's units: the upper bound `scale * f(X) + offset`. */
export type Definition =
  | CardinalityDefinition
  | CurveDefinition
  | CoverageDefinition
  | GraphicDefinition
  | LinearDefinition
  | CutDefinition
  | MatroidDefinition
  | TableDefinition;

export type TypeName = BuiltInFunction["type"];
export type DefinitionOf<Type extends TypeName> = Definition & { readonly type: Type };
type FunctionOf<Type extends TypeName> = BuiltInFunction & { readonly type: Type };

export const FUNCTION_TYPES: { readonly [Type in TypeName]: FunctionType<FunctionOf<Type>, Definition> } = {
  cardinality: cardinalityType,
  log1p: curveType,
  sqrt: curveType,
  coverage: coverageType,
  graphic: graphicType,
  linear: linearType,
  cut: cutType,
  matroid: matroidType,
  table: tableType,
};

export function typeOf({ type }: { readonly type: TypeName }): FunctionType<BuiltInFunction, Definition> {
  return FUNCTION_TYPES[type];
}
