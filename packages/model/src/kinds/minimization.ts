import { InputError, type Subset } from "@subflow/oracle";
import * as z from "zod";
import type { Context } from "../context.js";
import { Names } from "../names.js";
import { type ReadTerms, type SumTerm, readTerms } from "../terms/read-terms.js";
import type { Name } from "../values.js";
import { show } from "../words.js";
import type { Common, KindFormat } from "./kind.js";

export interface MinimizationProblem extends Common {
  readonly problem: "minimization";
  readonly elements: readonly (Name | { readonly id: Name; readonly cost?: number })[];
  readonly terms?: readonly SumTerm[];
  /** Members that the set must hold, and that it must not. */
  readonly include?: readonly Name[];
  readonly exclude?: readonly Name[];
}

/** Its amounts are 0 or 1. The values of its functions are costs. */
export interface MinimizationModel extends Context, ReadTerms {
  readonly kind: "minimization";
  readonly elements: Names;
  readonly cost: Float64Array;
  readonly include: Subset;
  readonly exclude: Subset;
}

export const minimizationFormat: KindFormat<MinimizationProblem, MinimizationModel> = {
  fields({ name, names, number, setFunction }) {
    const element = z.strictObject({ id: name, cost: number.optional() });
    return {
      elements: z.array(z.union([element, name], "an element")),
      terms: z.array(z.strictObject({ on: names, function: setFunction })).optional(),
      include: names.optional(),
      exclude: names.optional(),
    };
  },
  read,
  limitedNames: ({ elements }) => elements,
};

function read(problem: MinimizationProblem, context: Context): MinimizationModel {
  const ids = problem.elements.map((element) => (typeof element === "object" ? element.id : element));
  const elements = Names.owning("element", ids, (at) => `elements[${at}]`);
  const cost = new Float64Array(ids.length);
  problem.elements.forEach(
    (element, at) => (cost[at] = typeof element === "object" ? (element.cost ?? 0) : 0),
  );
  context.amounts.see(1);
  context.costs.seeAll(cost);
  const [include, exclude] = (["include", "exclude"] as const).map((field) =>
    elements.setOf(problem[field] ?? [], field),
  );
  const isIncluded = new Set(include);
  const both = exclude.findIndex((member) => isIncluded.has(member));
  if (both >= 0)
    throw new InputError(`exclude[${both}]`, `${show(elements.nameOf(exclude[both]))} is also in include`);
  const finish = readTerms(problem.terms ?? [], elements, { ...context, amounts: context.costs });
  return {
    kind: "minimization",
    ...context,
    ...finish(),
    elements,
    cost: context.costs.upAll(cost),
    include,
    exclude,
  };
}
