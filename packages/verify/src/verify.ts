import { type Certificate, type Problem, show, toModel } from "@subflow/formats";
import { Checker } from "./checker.js";
import { Rejection, reject } from "./rules.js";

export type Verification = { readonly valid: true } | { readonly valid: false; readonly reason: string };

/**
 * Checks an answer from the problem's definition alone, without solving anything. Whatever the answer holds, the
 * result is a verdict. Only a bad problem throws.
 */
export function verify(problem: Problem, answer: unknown): Verification {
  return verifyWith(new Checker(toModel(problem)), answer);
}

/** The same, for a problem that is already converted. */
export function verifyWith(checker: Checker, answer: unknown): Verification {
  try {
    if (typeof answer !== "object" || answer === null) reject("the answer is not an object");
    check(checker, answer);
    return { valid: true };
  } catch (error) {
    if (error instanceof Rejection) return { valid: false, reason: error.message };
    throw error;
  }
}

type Unchecked = Partial<Record<"version" | "status" | "solution" | "objective" | "cost", unknown>> & {
  readonly certificate?: (Certificate & { readonly ray?: unknown }) | null;
};

function check(checker: Checker, answer: Unchecked): void {
  const { version = 1, status, solution, certificate } = answer;
  const { goals } = checker.rules;
  if (version !== 1) reject(`this release reads answers of version 1, not ${show(version)}`);
  switch (status) {
    case "infeasible":
      return void checker.checkInfeasible(certificate);
    case "feasible":
      if (goals.length > 0) reject("the problem has an objective, so a solution must be proved optimal");
      return void checker.checkSolution(solution);
    case "unbounded": {
      const point = checker.checkSolution(solution);
      if (checker.checkRay(certificate?.ray) > 0) checker.checkOptimal(certificate, 0, point);
      return;
    }
    case "optimal": {
      if (goals.length === 0) reject("the problem has nothing to optimise");
      const point = checker.checkSolution(solution);
      return goals.forEach((goal, index) => {
        const field = index === 0 ? "objective" : "cost";
        const claimed = answer[field];
        const { value, noise } = checker.valueOf(goal, point);
        if (!(typeof claimed === "number" && Math.abs(claimed - value) <= noise)) {
          reject(`the ${field} is given as ${show(claimed)}, but the solution's is ${value}`);
        }
        checker.checkOptimal(index === 0 ? certificate : certificate?.cheapest, index, point);
      });
    }
    default:
      reject(`the status must be feasible, optimal, infeasible or unbounded, not ${show(status)}`);
  }
}
