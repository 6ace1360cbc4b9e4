import { type TableDefinition, maskOf, setOfMask } from "@subflow/model/internal";
import type { Checks } from "./checks.js";

/** The table lists every set, so trying them all takes no longer than reading it. */
export function tableChecks({ values, scale, offset }: TableDefinition): Checks {
  return {
    takesAnyScale: true,
    scaledValue: (set) => scale * values[maskOf(set) - 1],
    findBreach(load) {
      const broken = values.findIndex((value, at) => load.breaks(setOfMask(at + 1), scale * value, offset));
      return broken < 0 ? undefined : setOfMask(broken + 1);
    },
  };
}
