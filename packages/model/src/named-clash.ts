import { type Clash, ClashError } from "@subflow/oracle";
import { describeClash } from "@subflow/oracle/internal";
import { showSet } from "./words.js";

/** A clash in the user's own names and units. */
export function namedClash(
  clash: Clash,
  place: string,
  nameOf: (member: number) => string,
  unit: number,
): ClashError<string> {
  const [given, derived] = [clash.given, clash.derived].map((terms) => {
    const [first, second] = terms.map(({ set, side, bound }) => {
      return { set: set.toSorted((a, b) => a - b).map(nameOf), side, bound: bound / unit };
    });
    return [first, second] as const;
  });
  return new ClashError({ given, derived }, place, describeClash({ given, derived }, showSet));
}
