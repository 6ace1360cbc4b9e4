import type { Model } from "@subflow/formats";
import { ExactSum, RELATIVE_TOLERANCE, allWhole, largestOf, totalSize } from "@subflow/oracle";
import { cutRules } from "./cut-rules.js";
import { elementRules, flowRules, independentRules, polymatroidalRules } from "./limit-rules.js";
import { type Goal, type Rules, type Term, checkedPrice, reject } from "./rules.js";

/** What floating point alone can do to a sum, as a share of its terms' sizes. */
const ROUNDING = 1e-14;

/** The checks that answers are made of. Each rejects what does not hold. */
export class Checker {
  readonly rules: Rules;
  private readonly variableCount: number;

  constructor(private readonly model: Model) {
    this.rules = rulesOf(model);
    this.variableCount = this.rules.size + (this.rules.derived?.lower.length ?? 0);
  }

  /** Returns the solution in the model's units, with the variables that follow from it. */
  checkSolution(solution: unknown): Float64Array {
    const { rules } = this;
    const { unit } = this.model.amounts;
    const point = this.vectorOf(solution, "solution", unit);
    const allowance = this.allowanceFor(point);
    for (let variable = 0; variable < point.length; variable++) {
      const value = point[variable];
      if (rules.isYesOrNo && !Number.isInteger(value))
        reject(`${rules.nameOf(variable)} is ${value}, not 0 or 1`);
      const lower = this.boundOf(variable, false);
      const upper = this.boundOf(variable, true);
      if (lower - value <= allowance && value - upper <= allowance) continue;
      const bounds = `${lower / unit} to ${upper / unit}`;
      reject(`${rules.nameOf(variable)} is ${value / unit}, outside its bounds of ${bounds}`);
    }
    rules.checkPoint(point, allowance);
    return point;
  }

  /** Returns the index of the first goal that the ray improves. It must leave those before it as they are. */
  checkRay(given: unknown): number {
    const { rules } = this;
    const ray = this.vectorOf(given, "ray", 1);
    const allowance = allWhole(ray) ? 0 : ROUNDING * totalSize(ray);
    ray.forEach((step, variable) => {
      const bound = this.boundOf(variable, step > 0);
      if (Math.abs(step) > allowance && Number.isFinite(bound))
        reject(`the ray passes a bound of ${rules.nameOf(variable)}`);
    });
    rules.checkRay(ray, allowance);
    for (const [index, goal] of rules.goals.entries()) {
      const slope = totalOf(goal, ray);
      const noise = allowance > 0 ? ROUNDING * slope.magnitude : 0;
      if (slope.value < -noise) return index;
      if (slope.value > noise) break;
    }
    return reject("the ray does not improve the objective");
  }

  /** The goal's value, in the user's units. `exact` is false if it is an integer too large for a double. */
  valueOf(goal: Goal, point: Float64Array): { value: number; noise: number; exact: boolean } {
    const total = totalOf(goal, point);
    const { fixed = [] } = goal;
    for (let at = 0; at < fixed.length; at++) total.add(fixed[at]);
    const unit = this.model.amounts.unit * this.unitOf(goal);
    const isWhole = this.isExact(goal) && allWhole(point);
    const isSafe = Math.abs(total.value) <= Number.MAX_SAFE_INTEGER;
    return {
      value: (goal.sign * total.value) / unit + 0,
      noise: isWhole && isSafe ? 0 : (ROUNDING * total.magnitude) / unit,
      exact: isSafe || !isWhole || unit > 1,
    };
  }

  /** Returns the proof's inequalities. */
  checkInfeasible(proof: unknown): Term[] {
    const terms: Term[] = [];
    const { bound, isWhole } = this.weigh(proof, undefined, terms);
    const noise = isWhole && this.model.amounts.isExact ? 0 : ROUNDING * bound.magnitude;
    if (!(bound.value > noise)) reject("the limits of the proof can all be met");
    return terms;
  }

  /** The proof must show that no solution beats `point` on the goal, among those that tie with it on earlier ones. */
  checkOptimal(proof: unknown, index: number, point: Float64Array, terms?: Term[]): void {
    const { goals } = this.rules;
    const goal = goals[index];
    const pinned = index > 0 ? goals[0].cost.length - 1 : undefined;
    const { bound: gap, isWhole, largest } = this.weigh(proof, { goal, point, pinned }, terms);
    addCost(gap, goal, point, -1);
    if (this.isExact(goal) && isWhole && allWhole(point)) {
      if (gap.value >= 0) return;
    } else {
      // The tolerance follows the problem and the solution alone, so that huge weights cannot widen it.
      const scale = totalOf(goal, point).magnitude + this.scaleOfCosts(goal, largest) * this.scaleOf(point);
      const share = this.isExact(goal) ? 10 * ROUNDING : RELATIVE_TOLERANCE;
      if (Number.EPSILON * gap.magnitude - gap.value <= share * scale) return;
    }
    const short = -gap.value / (this.model.amounts.unit * this.unitOf(goal));
    reject(`the proof leaves room for a solution that is better by ${short}`);
  }

  unitOf(goal: Goal | undefined): number {
    return goal?.isPriced ? this.model.costs.unit : 1;
  }

  /** The least that the goal plus the weighted rules can be, within the variables' bounds alone. */
  private weigh(
    proof: unknown,
    best: { goal: Goal; point: Float64Array; pinned?: number } | undefined,
    terms?: Term[],
  ): { bound: ExactSum; isWhole: boolean; largest: number } {
    if (typeof proof !== "object" || proof === null) reject("the certificate is missing");
    const { rules } = this;
    const unit = this.unitOf(best?.goal);
    const reduced = new Float64Array(this.variableCount);
    const costs = best ? costsOf(best.goal) : new Float64Array(0);
    reduced.set(costs, best?.goal.first);
    let largest = largestOf(costs);
    let isWhole = allWhole(costs);
    const bound = new ExactSum();
    const add = (term: Term): void => {
      bound.add(term.bound - (term.given ?? 0), term.side === "min" ? term.weight : -term.weight);
      terms?.push(term);
    };
    const numberOf = (value: unknown, place: string): number => {
      if (typeof value !== "number" || !Number.isFinite(value)) reject(`${place} needs a finite number`);
      const scaled = checkedPrice(onGrid(value, unit));
      largest = Math.max(largest, Math.abs(scaled));
      isWhole &&= Number.isInteger(scaled);
      return scaled;
    };
    rules.weigh(proof, { reduced, numberOf, add });

    const share =
      best?.goal.isPriced && !this.model.costs.isExact ? RELATIVE_TOLERANCE : isWhole ? 0 : ROUNDING;
    const noise = share && share * (best ? this.scaleOfCosts(best.goal, largest) : largest);
    for (let variable = 0; variable < reduced.length; variable++) {
      const cost = reduced[variable];
      if (cost === 0) continue;
      if (Math.abs(cost) <= noise || variable === best?.pinned) {
        bound.add(best?.point[variable] ?? 0, cost);
        continue;
      }
      const limit = this.boundOf(variable, cost < 0);
      const side = cost > 0 ? "min" : "max";
      if (!Number.isFinite(limit))
        reject(`the proof needs a ${side} on ${rules.nameOf(variable)}, which has none`);
      if (limit !== 0) bound.add(limit, checkedPrice(cost, Number.MAX_SAFE_INTEGER));
      terms?.push({ of: "variable", set: [variable], side, bound: limit, weight: Math.abs(cost) });
    }
    return { bound, isWhole, largest };
  }

  /** Weights that are far above any sum of costs must not widen the tolerance. */
  private scaleOfCosts(goal: Goal, largest: number): number {
    return Math.min(largest, totalSize(costsOf(goal)));
  }

  private vectorOf(given: unknown, field: string, unit: number): Float64Array {
    const { size } = this.rules;
    const isList = Array.isArray(given) || given instanceof Float64Array;
    if (!isList || given.length !== size) reject(`the ${field} must be a list of ${size} numbers`);
    const vector = new Float64Array(this.variableCount);
    for (let at = 0; at < size; at++) {
      const value: unknown = given[at];
      if (typeof value !== "number" || !Number.isFinite(value))
        reject(`${field}[${at}] is not a finite number`);
      vector[at] = onGrid(value, unit);
    }
    vector.set(this.rules.derived?.valuesFor(vector) ?? [], size);
    return vector;
  }

  private boundOf(variable: number, isUpper: boolean): number {
    const { rules } = this;
    const owner = variable < rules.size ? rules : (rules.derived ?? rules);
    return (isUpper ? owner.upper : owner.lower)[owner === rules ? variable : variable - rules.size];
  }

  /** How far a point may pass a bound: not at all on integers. */
  private allowanceFor(point: Float64Array): number {
    const scale = this.scaleOf(point);
    if (!this.model.amounts.isExact) return RELATIVE_TOLERANCE * scale;
    if (scale > Number.MAX_SAFE_INTEGER) reject("the solution is too large to check exactly");
    return allWhole(point) ? 0 : ROUNDING * scale;
  }

  /** The largest amount in the point, or the problem's smallest if that is more. */
  private scaleOf(point: Float64Array): number {
    const { smallest, unit } = this.model.amounts;
    return Math.max(smallest < Infinity ? smallest * unit : 0, largestOf(point));
  }

  private isExact(goal: Goal): boolean {
    return this.model.amounts.isExact && (!goal.isPriced || this.model.costs.isExact);
  }
}

function rulesOf(model: Model): Rules {
  switch (model.kind) {
    case "flow":
      return flowRules(model);
    case "separation":
    case "intersection":
      return elementRules(model);
    case "polymatroidal":
      return polymatroidalRules(model);
    case "independent":
      return independentRules(model);
    default:
      return cutRules(model);
  }
}

/** A number in the model's units: an integer if it is the double nearest to one. */
function onGrid(value: number, unit: number): number {
  if (unit === 1) return value;
  const whole = Math.round(value * unit);
  return whole / unit === value ? whole : value * unit;
}

/** From its first variable on. */
function costsOf({ cost, first = 0 }: Goal): Float64Array {
  if (cost instanceof Float64Array) return cost.subarray(first);
  return new Float64Array(cost.length - first).map((_, at) => cost[first + at]);
}

function totalOf(goal: Goal, point: Float64Array): ExactSum {
  const total = new ExactSum();
  addCost(total, goal, point, 1);
  return total;
}

function addCost(total: ExactSum, { cost, first = 0 }: Goal, point: Float64Array, sign: number): void {
  for (let at = first; at < cost.length; at++)
    if (cost[at] !== 0 && point[at] !== 0) total.add(cost[at], sign * point[at]);
}
