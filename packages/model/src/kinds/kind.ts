import type * as z from "zod";
import type { Context } from "../context.js";
import type { GoalSpace } from "../goals/space.js";
import type { Names } from "../names.js";
import type { KindShapes } from "../shapes.js";

/** The fields that every problem may have. */
export interface Common {
  readonly $schema?: string;
  readonly version?: 1;
}

/** How one kind of problem is written, and how it becomes its model. */
export interface KindFormat<Given, Model> {
  /** The schema of the fields that are its own. */
  fields(shapes: KindShapes): z.ZodRawShape;
  /** Takes a problem that fits the schema. Any other fault throws an `InputError`. */
  read(problem: Given, context: Context): Model;
  /** The names of what its limits and cuts are sets of. */
  limitedNames(model: Model): Names;
  /** For a kind that takes goals. Its `set` limits may then be soft. */
  goalSpace?(problem: Given, model: Model): GoalSpace;
}
