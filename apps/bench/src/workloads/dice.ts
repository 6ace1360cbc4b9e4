import { range, seededRandom, shuffle } from "@subflow/oracle/internal";

/** The random choices of one instance. The same seed repeats them. */
export class Dice {
  /** A number in [0, 1). */
  readonly fraction: () => number;

  constructor(seed: number) {
    this.fraction = seededRandom(seed);
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  /** A whole number, with both ends included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  distinctPair(count: number): [number, number] {
    const first = this.below(count);
    const second = this.below(count - 1);
    return [first, second < first ? second : second + 1];
  }

  permutation(count: number): number[] {
    return shuffle(range(count), this.fraction);
  }
}
