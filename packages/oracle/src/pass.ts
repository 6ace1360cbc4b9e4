import { Tolerance } from "./tolerance.js";

/** One pass of the solvers over a problem, or over what earlier passes left of it. It travels in their options. */
export class Pass {
  private readonly opened: PassTolerance[] = [];

  constructor(
    /** See `Tolerance`. */
    readonly share?: number,
    /** The size of the moves to expect, or 0 in a first pass. */
    readonly scale = 0,
  ) {}

  static of(options: object): Pass {
    return (options as { readonly pass?: Pass }).pass ?? new Pass();
  }

  open(): PassTolerance {
    const tolerance = new PassTolerance(this.share);
    tolerance.see(this.scale);
    this.opened.push(tolerance);
    return tolerance;
  }

  /** The largest amount that has moved. */
  get largest(): number {
    return this.opened.reduce((most, tolerance) => Math.max(most, tolerance.largestSeen), this.scale);
  }

  /** Whether nothing has been rounded. */
  get isExact(): boolean {
    return this.opened.every(({ exact }) => exact) && this.largest <= Number.MAX_SAFE_INTEGER;
  }
}

class PassTolerance extends Tolerance {
  get largestSeen(): number {
    return this.largest;
  }
}
