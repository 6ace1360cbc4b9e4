import type { Link, LinkState, Plan } from "@subflow/jobs";
import { labelIn, nodeLabel } from "@subflow/jobs/internal";
import { showName } from "@subflow/model/internal";

export interface Look {
  readonly caption: string;
  /** From a palette that colour-blind readers can tell apart. */
  readonly colour: string;
  /** Whether it is part of the solution or the bottleneck, rather than background. */
  readonly isNews: boolean;
}

/** In drawing order, so that what matters most lies on top. */
const LOOKS: Readonly<Record<LinkState, Look>> = {
  "left out": { caption: "Left out", colour: "#dcc9a8", isNews: false },
  "not chosen": { caption: "Not chosen", colour: "#cccccc", isNews: false },
  "one-way": { caption: "One-way, as before", colour: "#8c8c8c", isNews: false },
  "two-way": { caption: "Two-way, as before", colour: "#222222", isNews: false },
  chosen: { caption: "Chosen", colour: "#0072b2", isNews: true },
  "made one-way": { caption: "Made one-way", colour: "#0072b2", isNews: true },
  "made two-way": { caption: "Made two-way", colour: "#d55e00", isNews: true },
  "no way back": { caption: "One-way, with no way back", colour: "#e69f00", isNews: true },
  bridge: { caption: "Bridges, each the only link between two parts", colour: "#d55e00", isNews: true },
  bottleneck: { caption: "In the bottleneck", colour: "#b5179e", isNews: true },
};

/** The states that the plan has, each with the positions of its links. */
export function statesOf({ links }: Plan): (Look & { readonly members: number[] })[] {
  return Object.entries(LOOKS)
    .map(([state, look]) => ({
      ...look,
      members: links.flatMap((link, at) => (link.state === state ? at : [])),
    }))
    .filter(({ members }) => members.length > 0);
}

export function describeLink({ graph }: Plan, { from, to, edge, isTwoWay }: Link): string {
  const ends = [from, to]
    .map((node) => showName(nodeLabel(graph.nodes[node])))
    .join(isTwoWay ? " <-> " : " -> ");
  const label = labelIn(graph.edges[edge].attributes);
  return label === undefined ? ends : `${showName(label)}: ${ends}`;
}
