// A picture of any problem with its answer.
import { type Model, type NetworkModel, type Proof, limitedNames } from "@subflow/formats";
import type { Answer } from "subflow";
import { indices, isSameSet } from "../lists.js";
import { numberText } from "../words.js";
import { layOut } from "./layout.js";
import { type Scene, type SceneLink, type SceneRegion, carrying } from "./scene.js";

/** Beyond these, a picture is a tangle. */
const MOST = { nodes: 120, arcs: 300, regions: 60 };

export function answerScene(model: Model, answer: Answer): Scene | undefined {
  const points = "nodes" in model ? model.nodes : model.elements;
  const arcCount = "arcs" in model ? model.arcs.size : 0;
  if (points.size === 0 || points.size > MOST.nodes || arcCount > MOST.arcs) return undefined;

  const solution = answer.status === "infeasible" ? undefined : answer.solution;
  const proof = answer.status === "infeasible" ? answer.certificate : {};
  const names = points.namesOf(indices(points.size));
  const litSets = litSetsOf(model, proof);
  const lit = new Set(litSets.flat());
  const regions = regionsOf(model, litSets).slice(0, MOST.regions);
  const links = "network" in model ? linksOf(model, solution, bottleneckArcs(model, proof, litSets)) : [];
  const layout = layOut(names, { links, regions });
  const nodes = layout.nodes.map((node, at) => ({
    ...node,
    isLit: lit.has(node.name),
    note: solution && "elements" in model ? numberText(solution[at]) : undefined,
  }));
  return { ...layout, nodes, links, regions };
}

/** The sets of nodes or elements that a proof cites. */
function litSetsOf(model: Model, { limits = [], cuts = [] }: Proof): (readonly string[])[] {
  if (model.kind === "polymatroidal") return limits.flatMap(({ at }) => (at === undefined ? [] : [[at]]));
  return [...limits, ...cuts].map(({ set }) => set);
}

/** Limits as regions, those of the proof first. */
function regionsOf(model: Model, litSets: (readonly string[])[]): SceneRegion[] {
  const limits =
    model.kind === "intersection" ? [...model.first, ...model.second] : "limits" in model ? model.limits : [];
  const given = limits.map((limit): SceneRegion => {
    const members = limitedNames(model).namesOf("set" in limit ? limit.set : limit.subsetsOf);
    const label = "set" in limit ? boundsText(limit.min, limit.max, model.amounts.unit) : "shared limit";
    return { members, label, isLit: litSets.some((set) => isSameSet(set, members)) };
  });
  // A single node of the proof is lit itself, and needs no region of its own.
  const others = litSets.filter(
    (set) => set.length > 1 && !given.some(({ members }) => isSameSet(set, members)),
  );
  const cited = others.map((members) => ({ members, label: "", isLit: true }));
  return [...cited, ...given].sort((a, b) => Number(b.isLit) - Number(a.isLit));
}

function boundsText(min = -Infinity, max = Infinity, unit: number): string {
  const [least, most] = [min, max].map((bound) => numberText(bound / unit));
  if (min === max) return `= ${least}`;
  if (min === -Infinity) return max === Infinity ? "free" : `≤ ${most}`;
  return max === Infinity ? `≥ ${least}` : `${least} to ${most}`;
}

/** The arcs that a proof's limits name, or else those across the edge of its sets. */
function bottleneckArcs(
  model: Model & NetworkModel,
  proof: Proof,
  litSets: (readonly string[])[],
): boolean[] {
  const { nodes, arcs, network } = model;
  const cut = model.kind === "polymatroidal" ? [proof.cut ?? []] : proof.cuts ? litSets : [litSets.flat()];
  const named = model.kind === "polymatroidal" ? (proof.limits ?? []).flatMap(({ set }) => set) : [];
  return indices(arcs.size).map((arc) => {
    const [from, to] = nodes.namesOf([network.tail[arc], network.head[arc]]);
    return named.includes(arcs.nameOf(arc)) || cut.some((set) => set.includes(from) !== set.includes(to));
  });
}

export function linksOf(
  model: Model & NetworkModel,
  flow: number[] | undefined,
  lit: boolean[],
): SceneLink[] {
  const { kind, nodes, arcs, network, amounts } = model;
  const largest = Math.max(0, ...(flow ?? []).map(Math.abs));
  return indices(arcs.size).map((arc): SceneLink => {
    const [from, to] = nodes.namesOf([network.tail[arc], network.head[arc]]);
    const link = { from, to, isLit: lit[arc] };
    const [lower, upper] = [network.lower[arc], network.upper[arc]];
    if (kind === "orientation") {
      const isFixed = upper === 0;
      if (!flow) return { ...link, look: isFixed ? "fixed" : "idle", isUndirected: !isFixed };
      return { ...link, ...(flow[arc] === 1 && { from: to, to: from }), look: isFixed ? "fixed" : "used" };
    }
    if (kind === "dijoin")
      return { ...link, ...carrying(flow?.[arc] ?? 0, 1), label: flow?.[arc] ? "two-way" : "" };
    if (!flow) {
      const isOpen = lower === 0 && upper === Infinity;
      return {
        ...link,
        look: "idle",
        label: isOpen ? "" : boundsText(lower || undefined, upper, amounts.unit),
      };
    }
    const room = upper < Infinity ? `/${numberText(upper / amounts.unit)}` : "";
    return { ...link, ...carrying(flow[arc], largest), label: numberText(flow[arc]) + room };
  });
}
