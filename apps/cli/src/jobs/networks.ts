import { type GraphOptions, readGraph, readNodes } from "@subflow/formats";
import {
  type DijoinOptions,
  type Graph,
  type Link,
  type LinkState,
  type OrientationOptions,
  type Plan,
  type Task,
  dijoinTask,
  orientationTask,
} from "@subflow/jobs";
import { inFile } from "@subflow/jobs/internal";
import type { Problem } from "subflow";
import { readData } from "./data-file.js";
import { type Job, type JobFlags, runJob } from "./job.js";

export interface GraphFlags extends JobFlags, GraphOptions {
  readonly nodes?: string;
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

export function graphJob<Result extends Plan>(
  path: string,
  { from, to, directed, undirected, nodes }: GraphFlags,
  taskOf: (graph: Graph) => Task<Problem, Result>,
): Job<Result> {
  const options = { from, to, directed: undirected ? false : directed };
  return {
    inputs: nodes === undefined ? [path] : [path, nodes],
    async pose(watch) {
      const file = await readData(path, watch);
      const table = nodes === undefined ? undefined : await readData(nodes, watch);
      return watch.run(() => {
        const bare = inFile(file.name, () => readGraph(file.content, options));
        const graph = table ? inFile(table.name, () => readNodes(table.content, bare)) : bare;
        return inFile(file.name, () => taskOf(graph));
      });
    },
    fieldsOf: ({ graph, links }) => ({ links: links.map((link) => linkFields(graph, link)) }),
  };
}

export function linkFields({ nodes }: Graph, { from, to, edge, twin, isTwoWay, state }: Link): object {
  return { from: nodes[from].id, to: nodes[to].id, edge, twin, directed: !isTwoWay, plan: state };
}
