// A stranger's program on the facade. The install checks compile it under `strict`, and run it.
import { type Answer, InputError, type Problem, solve, verify } from "subflow";

const problem: Problem = {
  problem: "intersection",
  elements: ["a", "b", "c"],
  first: [{ subsetsOf: ["a", "b", "c"], max: (members) => Math.min(members.length, 2) }],
};
const answer: Answer = solve(problem);
if (answer.status !== "optimal" || answer.objective !== 2) throw new Error("the answer is wrong");
if (!verify(problem, answer).valid) throw new Error("the answer does not verify");

let refusal: unknown;
try {
  // @ts-expect-error The types know the kinds.
  solve({ problem: "other" });
} catch (error) {
  refusal = error;
}
if (!(refusal instanceof InputError)) throw new Error("bad input is not refused");
