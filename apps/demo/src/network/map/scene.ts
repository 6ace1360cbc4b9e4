// A map in typed arrays, which pass quickly between threads. Its unit is a pixel of the command's SVG.
import {
  type Hue,
  type NodePlaces,
  boxOf,
  carries,
  coursesOf,
  layoutOf,
  statesOf,
  streetName,
} from "@subflow/formats/internal";
import type { GraphNode, Plan } from "@subflow/jobs";
import { isFlowPlan, nodeLabel } from "@subflow/jobs/internal";
import { largestOf } from "@subflow/oracle/internal";
import Flatbush from "flatbush";
import { indices } from "../../lists.js";
import type { Spot } from "../../segments.js";
import { flowText, numberText } from "../../words.js";

export type Box = readonly [left: number, top: number, right: number, bottom: number];

export interface LineStyle {
  readonly caption: string;
  readonly hue: Hue;
  readonly isNews: boolean;
  /** Whether its lines are part of the bottleneck. */
  readonly isLit: boolean;
  readonly count: number;
}

export interface MapScene {
  readonly box: Box;
  /** The x and y of each line's points, from `starts[line]` up to `starts[line + 1]`. */
  readonly points: Float32Array;
  readonly starts: Uint32Array;
  /** In the order of the lines, the first of which lie on top. */
  readonly styles: readonly LineStyle[];
  readonly styleOf: Uint8Array;
  /** Each line's flow as a share of the largest. */
  readonly shares: Float32Array;
  readonly hasArrow: Uint8Array;
  readonly labels: readonly string[];
  /** The data of a Flatbush index of the lines, unless there are none. */
  readonly index?: ArrayBufferLike;
  readonly nodes: Float32Array;
  readonly nodeLabels: readonly string[];
  readonly cutOff: readonly number[];
  readonly bottleneck?: Box;
}

/** In a larger network, a node's number is of no use as a label. */
const MOST_NUMBERED = 120;

export function mapSceneOf(
  plan: Plan,
  places: NodePlaces,
  states: ReturnType<typeof statesOf>,
  isSolved: boolean,
): MapScene {
  const { nodes, edges } = plan.graph;
  const layout = layoutOf(plan, places);
  const isSmall = nodes.length <= MOST_NUMBERED;
  const order = states.flatMap(({ members }) => members);
  const links = order.map((at) => plan.links[at]);
  const allCourses = coursesOf(plan.links, layout, isSmall);
  const courses = order.map((at) => allCourses[at]);
  const styles = states.map(({ caption, hue, isNews, members }) => {
    const isLit = plan.links[members[0]].state === "bottleneck" || (isNews && !isSolved);
    return { caption, hue, isNews, isLit, count: members.length };
  });
  const styleOf = Uint8Array.from(states.flatMap(({ members }, style) => members.map(() => style)));
  const amounts = links.map(({ edge }) => (isFlowPlan(plan) ? Math.abs(plan.flows[edge].amount) : 0));
  const largest = largestOf(amounts) || 1;
  const starts = new Uint32Array(links.length + 1);
  courses.forEach(({ length }, line) => (starts[line + 1] = starts[line] + 2 * length));

  // Many streets may be at fault, but the proof is about those at its cut.
  const isCutOff = new Set(plan.cutOff);
  const lit = indices(links.length).filter((line) => styles[styleOf[line]].isLit);
  const atCut = lit.filter((line) => isCutOff.has(links[line].from) !== isCutOff.has(links[line].to));
  const focus = (atCut.length > 0 ? atCut : lit).flatMap((line) => courses[line]);
  const bottleneck = focus.length > 0 ? focus : plan.cutOff.map((node) => layout.points[node]);
  return {
    box: boxAround([...layout.points, ...courses.flat()]),
    points: Float32Array.from(courses.flat(2)),
    starts,
    styles,
    styleOf,
    shares: Float32Array.from(amounts, (amount) => amount / largest),
    hasArrow: Uint8Array.from(links, (link) => Number(!link.isTwoWay || carries(plan, link))),
    labels: links.map(({ edge }) =>
      [streetName(edges[edge]), isSolved && amountText(plan, edge)].filter(Boolean).join(" "),
    ),
    index: indexOf(courses),
    nodes: Float32Array.from(layout.points.flat()),
    nodeLabels: nodes.map((node) => nodeText(plan, node, isSmall)),
    cutOff: plan.cutOff,
    bottleneck: bottleneck.length > 0 ? boxAround(bottleneck) : undefined,
  };
}

function nodeText(plan: Plan, node: GraphNode, isSmall: boolean): string {
  const label = nodeLabel(node);
  const { supply, demand } = isFlowPlan(plan) ? plan.attributes : {};
  const amounts = [supply, demand].flatMap((name) => {
    const amount = name === undefined ? 0 : Number(node.attributes.get(name));
    return amount ? `${name} ${numberText(amount)}` : [];
  });
  return [...(isSmall || /\p{L}/u.test(label) ? [label] : []), ...amounts].join(", ");
}

function amountText(plan: Plan, edge: number): string | undefined {
  const flow = isFlowPlan(plan) ? plan.flows[edge] : undefined;
  return flow?.amount ? flowText(flow.amount, flow.capacity) : undefined;
}

function boxAround(points: readonly Spot[]): Box {
  const { left, top, width, height } = boxOf(points);
  return [left, top, left + width, top + height];
}

function indexOf(courses: readonly (readonly Spot[])[]): ArrayBufferLike | undefined {
  if (courses.length === 0) return undefined;
  const index = new Flatbush(courses.length, 16, Float32Array);
  for (const course of courses) index.add(...boxAround(course));
  index.finish();
  return index.data;
}
