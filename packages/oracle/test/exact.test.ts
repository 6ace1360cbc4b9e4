import { forSeeds } from "#testing/random";
import { expect, test } from "vitest";
import { ExactSum, ExactVector } from "../src/exact-sum.js";
import { FixedPoint } from "../src/fixed-point.js";

const { FINEST } = FixedPoint;
const anyDouble = (d) => d.pick([-1, 1]) * d.pick([d.next(), d.int(1, 9)]) * 2 ** d.int(-150, 150);
/** Terms of which most cancel. */
const termsOf = (d) =>
  d.shuffle(d.list(12, () => anyDouble(d)).flatMap((term) => (d.chance(0.85) ? [term, -term] : term)));

test("a fixed point holds every double, and rounds down to coarser steps", () => {
  for (const value of [0, 5e-324, -1 / 3, 2 ** 53 - 1, 1 - 2 ** -53, 1e150])
    expect(FINEST.toNumber(FINEST.of(value))).toBe(value);
  expect([2.6, -2.6].map((value) => new FixedPoint(2).of(value))).toEqual([10n, -11n]);
});

test("a sum of products loses nothing", () => {
  forSeeds(2000, (d) => {
    const factor = d.pick([1, 3, 2 ** 53 - 1]);
    const sum = new ExactSum();
    let exact = 0n;
    for (const term of termsOf(d)) {
      sum.add(term, factor);
      exact += FINEST.of(term) * BigInt(factor);
    }
    const wanted = FINEST.toNumber(exact);
    expect(Math.abs(sum.value - wanted)).toBeLessThanOrEqual(2 ** -51 * Math.abs(wanted));
  });
});

test("the parts of a vector's entry add up to it exactly", () => {
  forSeeds(2000, (d) => {
    const [vector, copy] = [new ExactVector(1), new ExactVector(2)];
    const terms = termsOf(d);
    for (const term of terms) vector.add(0, term);
    copy.addEntry(1, vector, 0, -1);
    const total = (list) => list.reduce((sum, part) => sum + FINEST.of(part), 0n);
    expect(total(copy.partsAt(1))).toBe(-total(terms));
    expect(Math.sign(vector.valueAt(0)) + 0).toBe(Math.sign(Number(total(terms))));
  });
});
