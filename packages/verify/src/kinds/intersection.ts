import type { IntersectionModel } from "@subflow/model/internal";
import { negated } from "@subflow/oracle/internal";
import { elementRules } from "../elements.js";
import type { Kind } from "../rules.js";

export function intersectionRules(model: IntersectionModel): Kind {
  const { elements, first, second, amounts, lower, upper, weight } = model;
  return {
    ...elementRules(elements, [...first, ...second], amounts),
    lower,
    upper,
    goals: [{ cost: negated(weight), sign: -1, isPriced: true }],
  };
}
