import { minimize as minimizeIndexed } from "@subflow/minimize";
import type { Callback, Gains, Name } from "@subflow/model";
import { Names, guardCallback, guardGains, namedClash, newContext, show } from "@subflow/model/internal";
import { ClashError, InputError, type Subset } from "@subflow/oracle";
import { type SolveOptions, checkOptions } from "./options.js";
import { startWatch } from "./watch.js";

export interface MinimizeOptions extends Pick<SolveOptions, "timeLimit" | "onProgress"> {
  /** Members that the set must hold. */
  readonly include?: readonly Name[];
  /** Members that it must not. */
  readonly exclude?: readonly Name[];
}

export interface Minimized {
  readonly value: number;
  /** Every minimiser holds `smallest`, and lies within `largest`. Both are minimisers. */
  readonly smallest: string[];
  readonly largest: string[];
  readonly arithmetic: "exact" | "real";
  /**
   * Orders of the members that are not forced, with weights that add up to 1. Blend the gains that each member
   * brings in each order: the negative ones, added to the value of `include`, bound every value from below.
   */
  readonly proof: { readonly order: string[]; readonly weight: number }[];
  readonly calls: number;
}

/**
 * The least value of a submodular function on the subsets of `members`, the empty one included. Each round of the
 * minimum-norm method calls a callback once for each member, or `gains` once, and a few times n rounds are usual.
 */
export function minimize(
  members: readonly Name[],
  f: Callback | Gains,
  options: MinimizeOptions = {},
): Minimized {
  checkOptions(options, ["include", "exclude"]);
  const { include = [], exclude = [] } = options;
  if (typeof f !== "function" && typeof f?.gains !== "function")
    throw new InputError("f", `must be a function, or an object with gains, not ${show(f)}`);
  const names = Names.from("member", listAt("members", members), (at) => `members[${at}]`);
  const forced = {
    include: names.setOf(listAt("include", include), "include"),
    exclude: names.setOf(listAt("exclude", exclude), "exclude"),
  };
  const both = forced.exclude.find((member) => forced.include.includes(member));
  if (both !== undefined) throw new InputError("exclude", `${show(names.nameOf(both))} is also in include`);

  const { counts, checkpoint } = startWatch(options);
  const site = {
    place: "f",
    side: "max",
    members: members.map(String),
    context: newContext({ counts, checkpoint }),
  } as const;
  const named = (set: Subset): string[] => names.namesOf(set);
  try {
    const result = minimizeIndexed(typeof f === "function" ? guardCallback(f, site) : guardGains(f, site), {
      ...forced,
      checkpoint,
    });
    return {
      ...result,
      smallest: named(result.smallest),
      largest: named(result.largest),
      proof: result.proof.map(({ order, weight }) => ({ order: named(order), weight })),
      calls: counts.callbackCalls,
    };
  } catch (error) {
    if (!(error instanceof ClashError)) throw error;
    throw namedClash((error as ClashError).clash, "f", (member) => names.nameOf(member), 1);
  }
}

function listAt(place: string, list: readonly Name[]): readonly Name[] {
  if (Array.isArray(list) && list.every((name) => ["string", "number"].includes(typeof name)))
    return list as Name[];
  throw new InputError(place, "must be a list of names");
}
