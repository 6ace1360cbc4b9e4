import {
  type Answer,
  type Model,
  type Problem,
  type Work,
  limitedNames,
  namedClash,
  toModel,
} from "@subflow/formats";
import { startRun } from "@subflow/intersecting";
import { ClashError, InputError, StallError } from "@subflow/oracle";
import { paced } from "@subflow/oracle/internal";
import { SAFE_TOTAL, checkedVerdict } from "./attempts.js";
import { type SolveOptions, checkOptions, checkpointFor } from "./options.js";
import { TOO_LARGE } from "./verdict.js";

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
  return paced(checkpoint, () => {
    const model = toModel(problem, { counts: calls, checkpoint });
    checkpoint?.();
    try {
      const verdict = checkedVerdict(model, { method: options.method, checkpoint, counts });
      const arithmetic = model.amounts.isExact && model.costs.isExact ? "exact" : "real";
      return { version: 1, ...verdict, arithmetic, counts: work() };
    } catch (error) {
      throw inUsersTerms(error, model);
    }
  });
}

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
