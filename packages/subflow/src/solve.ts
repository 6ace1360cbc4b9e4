import type { Answer, Problem } from "@subflow/model";
import { type Model, isExact, limitedNames, namedClash, toModel } from "@subflow/model/internal";
import { ClashError, InputError, StallError } from "@subflow/oracle";
import { paced } from "@subflow/oracle/internal";
import { Judge } from "@subflow/verify/internal";
import { SAFE_TOTAL, checkedVerdict } from "./attempts.js";
import { type SolveOptions, checkOptions } from "./options.js";
import { TOO_LARGE } from "./verdict.js";
import { type RunningWatch, startWatch } from "./watch.js";

/**
 * Solves a problem, and checks the answer before returning it. Bad input throws an `InputError`, which is a
 * `ClashError` where limits are not submodular. Running past `timeLimit` throws a `TimeLimitError`.
 *
 * Nested limits take the time of one network flow. With functions on n members it makes O(n⁴) calls of their
 * oracles, for each of the rounds that costs add. docs/numbers.md gives the sizes that are practical.
 */
export function solve(problem: Problem, options: SolveOptions = {}): Answer {
  return solveWithJudge(problem, options).answer;
}

/** The answer, and the judge that has checked it. */
export function solveWithJudge(problem: Problem, options: SolveOptions): { answer: Answer; judge: Judge } {
  checkOptions(options, ["method"]);
  const watch = startWatch(options);
  return paced(watch.checkpoint, () => {
    const judge = new Judge(toModel(problem, watch));
    watch.checkpoint?.();
    return { answer: answerFor(judge, { ...watch, method: options.method }), judge };
  });
}

export function answerFor(judge: Judge, run: RunningWatch & Pick<SolveOptions, "method">): Answer {
  try {
    const verdict = checkedVerdict(judge, run);
    const arithmetic = isExact(judge.model) ? "exact" : "real";
    return { version: 1, ...verdict, arithmetic, counts: { ...run.counts } };
  } catch (error) {
    throw inUsersTerms(error, judge.model);
  }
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
