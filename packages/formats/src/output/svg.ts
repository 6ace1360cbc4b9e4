import type { Plan } from "@subflow/jobs";
import { isAssignment, isFlowPlan, nodeLabel } from "@subflow/jobs/internal";
import { largestOf } from "@subflow/oracle/internal";
import { arrowOn, coursesOf, pathOf } from "./courses.js";
import { type Layout, layoutOf } from "./layout.js";
import { type Hue, carries, describerOf, statesOf } from "./states.js";
import { type XmlFields, element, escapeXml, xmlDocument } from "./xml.js";

const MARGIN = 24;
const LINE_HEIGHT = 22;
/** About the width of a character in the heading, since a file cannot measure its own text. */
const LETTER_WIDTH = 8.5;
const MOST_LABELLED = 120;
const LONGEST_LABEL = 22;
const WIDEST_FLOW = 9;
/** Colour-blind readers can tell these apart. */
const COLOURS: Readonly<Record<Hue, string>> = {
  sand: "#dcc9a8",
  pale: "#cccccc",
  grey: "#8c8c8c",
  ink: "#222222",
  blue: "#0072b2",
  red: "#d55e00",
  amber: "#e69f00",
  violet: "#b5179e",
};

/**
 * A picture that marks the solution or the bottleneck, at the file's own coordinates where it has them. That takes
 * linear time, and a layout by springs some seconds.
 */
export function toSvg(plan: Plan): string {
  const layout = layoutOf(plan);
  const isLabelled = isAssignment(plan) || plan.graph.nodes.length <= MOST_LABELLED;
  const inset = isLabelled ? 7 * LONGEST_LABEL : MARGIN;
  const width = Math.ceil(Math.max(layout.width, 480) + 2 * inset);
  const key = keyOf(plan, width - 2 * MARGIN);
  const top = 2 * MARGIN + LINE_HEIGHT * key.length;
  const height = Math.ceil(top + layout.height + 2 * MARGIN);
  const drawing = [...linksIn(plan, layout, isLabelled), ...nodesIn(plan, layout, isLabelled)];
  const frame = {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": "sans-serif",
    "font-size": 12,
  };
  return xmlDocument(
    element("svg", { xmlns: "http://www.w3.org/2000/svg", ...frame }, [
      titled(plan.headline),
      element("rect", { width, height, fill: "white" }),
      ...key.map((line, at) => moved(MARGIN, MARGIN + LINE_HEIGHT * (at + 0.5), line)),
      moved((width - layout.width) / 2, top, drawing),
    ]),
  );
}

/** The lines of the heading and the legend. */
function keyOf(plan: Plan, width: number): string[] {
  const heading =
    plan.headline.match(new RegExp(`\\S.{0,${Math.floor(width / LETTER_WIDTH)}}(?=\\s|$)`, "g")) ?? [];
  const entry = (sample: string, caption: string): string =>
    sample + text({ x: 36, "font-size": 14 }, caption);
  return [
    ...heading.map((line) => text({ "font-size": 16 }, line)),
    ...statesOf(plan)
      .reverse()
      .map(({ hue, caption, members }) => {
        return entry(
          element("rect", { y: -7, width: 28, height: 4, fill: COLOURS[hue] }),
          `${caption} (${members.length})`,
        );
      }),
    ...(plan.links.some((link) => carries(plan, link))
      ? [entry("", "The wider a line, the more it carries")]
      : []),
    ...(plan.cutOff.length > 0 ? [entry(ring(14, -5), `Nodes cut off (${plan.cutOff.length})`)] : []),
  ];
}

function linksIn(plan: Plan, layout: Layout, isRoomy: boolean): string[] {
  const courses = coursesOf(plan.links, layout, isRoomy);
  const describe = describerOf(plan);
  const amounts = isFlowPlan(plan) ? plan.flows.map(({ amount }) => Math.abs(amount)) : [];
  const largest = largestOf(amounts);
  return statesOf(plan).map(({ hue, isNews, members }) => {
    // A few marked links among thousands must be thick to be found.
    const marked = 10 * members.length < plan.links.length ? 4 : 2;
    const thickness = isNews ? marked : 1.2;
    const paths = members.map((at) => {
      const link = plan.links[at];
      const width = carries(plan, link)
        ? 1.2 + ((isRoomy ? WIDEST_FLOW : WIDEST_FLOW / 2) * amounts[at]) / largest
        : undefined;
      const hasArrow = width !== undefined || !(link.isTwoWay || isAssignment(plan));
      const arrow = hasArrow ? arrowOn(courses[at], (isRoomy ? 4.5 : 1.8) + (width ?? thickness)) : [];
      const line = element(
        "path",
        { d: pathOf(courses[at]), fill: "none", "stroke-width": width?.toFixed(1) },
        titled(describe(link)),
      );
      return line + (arrow.length > 0 ? element("path", { d: `${pathOf(arrow)}Z`, stroke: "none" }) : "");
    });
    const pen = {
      stroke: COLOURS[hue],
      fill: COLOURS[hue],
      "stroke-width": thickness,
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    };
    return element("g", pen, paths);
  });
}

function nodesIn({ graph, cutOff }: Plan, { points, width }: Layout, isLabelled: boolean): string[] {
  const rings = cutOff.map((node) => ring(...points[node]));
  if (!isLabelled) return rings;
  const labelled = graph.nodes.map((node, at) => {
    const [[x, y], label] = [points[at], nodeLabel(node)];
    const short = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
    const beside = x < width / 2 ? { x: -8, "text-anchor": "end" } : { x: 8 };
    return moved(
      x,
      y,
      element("circle", { r: 3.5, fill: "#222222" }, titled(label)) + text({ ...beside, y: -4 }, short),
    );
  });
  return [...rings, ...labelled];
}

function ring(x: number, y: number): string {
  return element("circle", {
    cx: x.toFixed(1),
    cy: y.toFixed(1),
    r: 7,
    fill: "none",
    stroke: COLOURS.violet,
    "stroke-width": 2,
  });
}

function moved(x: number, y: number, markup: string | string[]): string {
  return element("g", { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, markup);
}

function text(fields: XmlFields, words: string): string {
  return element("text", fields, escapeXml(words));
}

function titled(words: string): string {
  return element("title", {}, escapeXml(words));
}
