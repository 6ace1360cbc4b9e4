import { sum } from "../lists.js";
import type { Reading } from "../ui/verdict.js";
import { listOf, sentenceOf } from "../words.js";

/** One term of a failing inequality. */
export interface Claim {
  readonly text: string;
  readonly amount: number;
}

/** "These need so much, but those offer less." */
export function conflictOf(headline: string, needs: Claim[], offers: Claim[]): Reading {
  const [needed, possible] = [needs, offers].map((claims) => sum(claims.map(({ amount }) => amount)));
  const sides = [needs, offers].map((claims) => listOf(claims.map(({ text }) => text)));
  return {
    tone: "bad",
    headline,
    sentence: sentenceOf(sides.join(", but ")),
    shortfall: { needed, possible },
  };
}
