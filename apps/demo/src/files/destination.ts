import type { Holding } from "@subflow/formats/internal";
import type { Input, Opening } from "./input.js";

export type JobPage = "assign" | "network" | "editor";

/** Files that are read, on their way to a page. */
export interface Arrival {
  readonly page: JobPage;
  readonly inputs: readonly Input[];
  /** Whether the visitor said that this is a plan to keep to. */
  readonly isEarlierPlan?: boolean;
}

export interface Delivery extends Opening, Pick<Arrival, "isEarlierPlan"> {
  /** The page that is to have the files, if they suit it. */
  readonly page: string;
}

/** What a page needs to take files. */
export interface Receiving {
  readonly arrival?: Arrival;
  readonly open: (delivery: Delivery) => void;
}

/** A table suits either job, so only on another page does its header decide. */
export function destinationOf(inputs: readonly Input[], wanted: string): JobPage {
  const has = (...sorts: Holding[]): boolean => inputs.some(({ holds }) => sorts.includes(holds));
  if (has("problem") || (has("dimacs") && wanted === "editor")) return "editor";
  if (has("graph", "dimacs")) return "network";
  if (wanted === "assign" || wanted === "network") return wanted;
  return has("edges", "nodes") ? "network" : "assign";
}
