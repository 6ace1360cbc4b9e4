// A square is replaced by its chords, on a grid that is fine near the last solution and coarse far from it. The chords
// are off by a small share of the squared move, so each round leaves a small share of the gap, whatever the amounts.
import { type Hints, type Run, hintsIn } from "@subflow/engine/internal";
import { StallError } from "@subflow/oracle";
import {
  type Objective,
  type Terms,
  distanceOf,
  largestOf,
  range,
  slopeAllowance,
} from "@subflow/oracle/internal";
import type { Face } from "./face.js";
import { type Bend, type StageOutcome, cheapestOn } from "./pieces.js";

/** So many steps of one size lie on either side of the last solution. From there on they grow. */
const EVEN_STEPS = 16;
const GROWTH = 1.5;
/** On reals, the finest step as a share of the allowance, and the share within which the slopes must end up. */
const FINEST = 1 / 4;
const SETTLED = 1 / 2;
/** The solver sees a piece that is so many times smaller than what it takes for the smallest number. */
const SHARPNESS = 1e4;
const MOST_ROUNDS = 200;

export function leastSquares(face: Face, objective: Objective, run: Run): StageOutcome {
  const terms = objective.terms as Terms;
  const isWhole = objective.smallest === undefined;
  const start = face.flow ? { flow: face.flow } : cheapestOn(face, {}, run);
  if (!("flow" in start)) return start;

  let { flow } = start;
  const quantities = range(terms.min.length).map((at) => terms.first + at);
  const amountOf = (quantity: number): number => flow[face.arcOf(quantity)];
  const distances = (): number[] =>
    quantities.map((quantity) => distanceOf(terms, quantity, amountOf(quantity)));
  let step = largestOf(distances()) / EVEN_STEPS;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // No total of a better solution lies further than this from its centre.
    const reach = Math.sqrt(distances().reduce((sum, distance) => sum + distance ** 2, 0));
    const allowance = slopeAllowance(objective, amountOf);
    const stepOf = (quantity: number): number =>
      isWhole ? Math.max(Math.floor(step), 1) : Math.max(step, FINEST * allowance(quantity));
    const finest = quantities.reduce((least, quantity) => Math.min(least, stepOf(quantity)), Infinity);
    const hints: Hints = { smallest: Math.min(hintsIn(run).smallest ?? Infinity, SHARPNESS * finest) };
    const outcome = cheapestOn(face, objective, { ...run, ...hints }, (quantity) =>
      chords(terms.min[quantity - terms.first], amountOf(quantity), stepOf(quantity), reach),
    );
    if (outcome.status !== "optimal")
      throw new StallError("rounding has lost a solution on the way to even totals");

    const moves = quantities.map((quantity) => outcome.flow[face.arcOf(quantity)] - amountOf(quantity));
    ({ flow } = outcome);
    const closeness = slopeAllowance(objective, amountOf);
    const isSettled = (quantity: number): boolean =>
      face.isBest(objective, quantity, outcome, SETTLED * closeness(quantity));
    if (quantities.every(isSettled)) return outcome;
    step = Math.max(step, largestOf(moves)) / EVEN_STEPS;
  }
  throw new StallError("the even totals do not settle");
}

function chords(centre: number, anchor: number, step: number, reach: number): Bend {
  return {
    anchor,
    *piecesTo(direction) {
      for (
        let steps = 1, start = anchor;
        Number.isFinite(start);
        steps = steps < EVEN_STEPS ? steps + 1 : Math.ceil(GROWTH * steps)
      ) {
        const end = anchor + direction * steps * step;
        const slope = start - centre + (end - centre);
        start = direction * (start - centre) > reach ? direction * Infinity : end;
        yield [slope, start];
      }
    },
  };
}
