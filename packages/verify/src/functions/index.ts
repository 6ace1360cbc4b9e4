import type { DefinitionOf, TypeName } from "@subflow/model/internal";
import { cardinalityChecks } from "./cardinality.js";
import type { Checks } from "./checks.js";
import { coverageChecks } from "./coverage.js";
import { curveChecks } from "./curve.js";
import { cutChecks } from "./cut.js";
import { graphicChecks } from "./graphic.js";
import { linearChecks } from "./linear.js";
import { matroidChecks } from "./matroid.js";
import { tableChecks } from "./table.js";

const CHECKS: { readonly [Type in TypeName]: (definition: DefinitionOf<Type>) => Checks } = {
  cardinality: cardinalityChecks,
  log1p: curveChecks,
  sqrt: curveChecks,
  coverage: coverageChecks,
  graphic: graphicChecks,
  linear: linearChecks,
  cut: cutChecks,
  matroid: matroidChecks,
  table: tableChecks,
};

export function checksOf<Type extends TypeName>(definition: DefinitionOf<Type>): Checks {
  return CHECKS[definition.type](definition);
}
