import type { SeparationModel } from "@subflow/model/internal";
import { elementRules } from "../elements.js";
import type { Kind } from "../rules.js";

export function separationRules({ elements, limits, amounts }: SeparationModel): Kind {
  return {
    ...elementRules(elements, limits, amounts),
    lower: new Float64Array(elements.size).fill(-Infinity),
    upper: new Float64Array(elements.size).fill(Infinity),
    goals: [],
  };
}
