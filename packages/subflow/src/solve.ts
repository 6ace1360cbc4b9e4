import {
  type Answer,
  type Model,
  type Problem,
  type Verdict,
  type Work,
  limitedNames,
  namedClash,
  toModel,
} from "@subflow/formats";
import { type Outcome, type SolveOptions as SolverOptions, startRun } from "@subflow/intersecting";
import { ATTEMPTS, type Care } from "@subflow/intersecting/internal";
import { ClashError, InputError, StallError } from "@subflow/oracle";
import { Judge, verdictOn } from "@subflow/verify/internal";
import { type ProofWriter, dispatch } from "./dispatch.js";
import { type SolveOptions, checkOptions, checkpointFor } from "./options.js";

/**
 * Solves a problem, and checks the answer before returning it. Bad input throws an `InputError`, which is a
 * `ClashError` where limits are not submodular. Running past `timeLimit` throws a `TimeLimitError`.
 */
export function solve(problem: Problem, options: SolveOptions = {}): Answer {
  checkOptions(options);
  const { counts } = startRun({});
  const calls = { callbackCalls: 0 };
  const work = (): Work => ({ ...counts, ...calls });
  const checkpoint = checkpointFor(options, work);
  const model = toModel(problem, { counts: calls, checkpoint });
  checkpoint?.();

  try {
    const verdict = checkedVerdict(model, { method: options.method, checkpoint, counts });
    const arithmetic = model.amounts.isExact && model.costs.isExact ? "exact" : "real";
    return { version: 1, ...verdict, arithmetic, counts: work() };
  } catch (error) {
    throw inUsersTerms(error, model);
  }
}

/** An answer that fails its check is solved for again, with more care. */
function checkedVerdict(model: Model, options: SolverOptions): Verdict {
  const judge = new Judge(model);
  const { amounts } = model;
  for (let attempt = 0, care: Care | undefined; ; attempt++) {
    const verdict = verdictOf(dispatch(model, { ...options, ...(care && { care }) }), model, judge);
    const check = verdictOn(judge, verdict);
    if (check.valid) return verdict;
    const mayBeRounding = !amounts.isExact || (attempt === 0 && amounts.total > SAFE_TOTAL);
    if (!mayBeRounding || attempt === ATTEMPTS)
      throw new StallError(`the answer does not pass its check: ${check.reason}`);
    care = { attempt, smallest: amounts.smallest * amounts.unit };
  }
}

function verdictOf(outcome: Outcome<ProofWriter>, model: Model, judge: Judge): Verdict {
  if (outcome.status === "infeasible") return { status: "infeasible", certificate: outcome.proof(1) };
  const solution = listOf(outcome.flow, model.amounts.unit);
  if (outcome.status === "feasible") return { status: "feasible", solution };
  if (outcome.status === "unbounded") {
    return {
      status: "unbounded",
      solution,
      certificate: { ray: listOf(outcome.ray, 1), ...outcome.proof?.(1) },
    };
  }

  const { goals } = judge.kind;
  const point = judge.solutionAt(outcome.flow, []);
  const [objective, cost] = goals.map((goal) => {
    const { value, exact } = judge.valueOf(goal, point);
    if (exact) return value;
    throw new InputError(
      "",
      `the ${goal.isPriced ? "total" : "flow"}, about ${value.toPrecision(3)}, ${TOO_LARGE}`,
    );
  });
  const certificate = outcome.proof(judge.unitOf(goals[0]));
  if (!outcome.costProof) return { status: "optimal", objective, solution, certificate };
  const cheapest = outcome.costProof(model.costs.unit);
  return { status: "optimal", objective, cost, solution, certificate: { ...certificate, cheapest } };
}

const TOO_LARGE = `is too large to be exact: the limit is ${Number.MAX_SAFE_INTEGER}`;
/** Below this, sums of the problem's numbers are surely exact. */
const SAFE_TOTAL = 2 ** 50;

function inUsersTerms(error: unknown, model: Model): unknown {
  if (error instanceof ClashError) {
    const names = limitedNames(model);
    return namedClash(
      (error as ClashError).clash,
      "limits",
      (member) => names.nameOf(member),
      model.amounts.unit,
    );
  }
  if (!(error instanceof StallError)) return error;
  const { isExact, total } = model.amounts;
  if (!isExact || total <= SAFE_TOTAL) return error;
  return new InputError("", `the bounds add up to ${total.toPrecision(3)}, and a sum of them ${TOO_LARGE}`);
}

function listOf(vector: Float64Array, unit: number): number[] {
  const list = new Array<number>(vector.length);
  for (let at = 0; at < vector.length; at++) {
    const value = vector[at] / unit;
    // A list of small integers is quicker to write out, and has no -0.
    list[at] = (value | 0) === value ? value | 0 : value;
  }
  return list;
}
