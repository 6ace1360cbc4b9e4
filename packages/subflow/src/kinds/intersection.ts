import type { LimitLine } from "@subflow/model";
import type { IntersectionModel } from "@subflow/model/internal";
import type { WeightedSet } from "@subflow/oracle";
import { mapLines } from "@subflow/oracle/internal";
import { intersect } from "@subflow/polymatroidal";
import { naming, writing } from "../proofs.js";
import type { KindSolver } from "./kind.js";

export const intersectionSolver: KindSolver<IntersectionModel> = {
  solve(model, options) {
    const { elements } = model;
    const linesOf = (sets: WeightedSet[], list: LimitLine["list"], unit: number): LimitLine[] =>
      mapLines(sets, naming(elements), ({ side, weight }, set) => ({
        set,
        side,
        weight: weight / unit,
        list,
      }));
    return writing(intersect({ ...model, size: elements.size }, options), ({ first, second }, unit) => ({
      limits: [...linesOf(first, "first", unit), ...linesOf(second, "second", unit)],
    }));
  },
  wordsFor: () => ({ objective: () => "the largest total" }),
};
