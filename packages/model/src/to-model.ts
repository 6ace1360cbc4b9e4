import { type Watch, newContext } from "./context.js";
import { type Model, formatOf } from "./kinds/index.js";
import { checkProblem } from "./validate.js";

/** Checks a problem, and converts it. Bad input throws an `InputError` that names the field. */
export function toModel(problem: unknown, watch?: Watch): Model {
  checkProblem(problem);
  return formatOf(problem.problem).read(problem, newContext(watch));
}
