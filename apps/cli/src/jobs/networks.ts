import { type GraphOptions, readGraph } from "@subflow/formats";
import {
  type DijoinOptions,
  type Graph,
  type LinkState,
  type OrientationOptions,
  type Plan,
  type Task,
  dijoinTask,
  orientationTask,
} from "@subflow/jobs";
import type { Problem } from "subflow";
import { withFile } from "../io.js";
import { type Job, type JobFlags, runJob } from "./job.js";

interface GraphFlags extends JobFlags, GraphOptions {
  readonly undirected?: boolean;
}
export type OrientFlags = GraphFlags & OrientationOptions;
export type DijoinFlags = GraphFlags & DijoinOptions;

const LARGEST = "--largest-component leaves out all but the largest part.";

export function orient(path: string, flags: OrientFlags): Promise<number> {
  const adviceOn = ({ links, cutOff }: Plan): string[] => {
    // With more routes than one, neither option is sure to help.
    if (cutOff.length === 0 || (flags.k ?? 1) > 1) return [];
    const has = (wanted: LinkState): boolean => links.some(({ state }) => state === wanted);
    const advice = has("bridge") ? ["--two-way-bridges leaves the bridges two-way."] : [];
    if (!flags.largestComponent && (has("no way back") || !has("bridge"))) advice.push(LARGEST);
    return [advice.join("\n")];
  };
  return runJob({ ...graphJob(path, flags, (graph) => orientationTask(graph, flags)), adviceOn }, flags);
}

export function dijoin(path: string, flags: DijoinFlags): Promise<number> {
  const adviceOn = ({ links, cutOff }: Plan): string[] => {
    if (cutOff.length > 0) return [LARGEST];
    const isUndirected =
      !flags.directed && links.every(({ state, twin }) => state === "two-way" && twin === undefined);
    return isUndirected ? ["The graph is undirected. --directed takes each edge as an arc."] : [];
  };
  return runJob({ ...graphJob(path, flags, (graph) => dijoinTask(graph, flags)), adviceOn }, flags);
}

function graphJob(
  path: string,
  { from, to, directed, undirected }: GraphFlags,
  taskOf: (graph: Graph) => Task<Problem>,
): Job<Plan> {
  const options = { from, to, directed: undirected ? false : directed };
  return {
    inputs: [path],
    pose: (watch) => withFile(path, watch, (bytes) => taskOf(readGraph(bytes, options))),
    fieldsOf: ({ graph: { nodes }, links }) => ({
      links: links.map(({ from, to, edge, twin, isTwoWay, state }) => {
        return { from: nodes[from].id, to: nodes[to].id, edge, twin, directed: !isTwoWay, plan: state };
      }),
    }),
  };
}
