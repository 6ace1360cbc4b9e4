// In JSON, a proof that is too large to hold in full gives a set as its difference from the one before, where that
// is much shorter. docs/proofs.md describes the form.
import type { Proof } from "@subflow/formats";

interface Line {
  readonly set: readonly string[];
}

/** Returns the proof, which now writes itself that way if it needs to. */
export function withCompactJson(proof: Proof): Proof {
  const lines: readonly Line[] = proof.limits ?? proof.cuts ?? [];
  const isListedOnDemand = (line: Line): boolean => !Object.getOwnPropertyDescriptor(line, "set")?.writable;
  if (lines.some(isListedOnDemand))
    Object.defineProperty(lines, "toJSON", { value: () => asDifferences(lines) });
  return proof;
}

function asDifferences(lines: readonly Line[]): object[] {
  const lastLineOf = new Map<string, { line: number }>();
  let previous: readonly string[] = [];
  return lines.map((own, line) => {
    const { set } = own;
    const add: string[] = [];
    for (const name of set) {
      const last = lastLineOf.get(name);
      if (last?.line !== line - 1) add.push(name);
      if (last) last.line = line;
      else lastLineOf.set(name, { line });
    }
    const isGrowth = set.length - add.length === previous.length;
    const remove = isGrowth ? [] : previous.filter((name) => lastLineOf.get(name)?.line !== line);
    previous = set;
    return { ...own, set: 2 * (add.length + remove.length) < set.length ? { add, remove } : set };
  });
}
