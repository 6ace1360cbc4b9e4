// Small networks whose paths use all three kinds of arrow.
import type { NamedLimit, Problem } from "subflow";
import { type Layout, type Places, nodesAt } from "../drawing/scene.js";
import { problemText } from "../problem-text.js";

// prettier-ignore
const PLACES: Places = {
  Spring: [88, 70], Well: [88, 240], Pump: [270, 70], Tower: [270, 240], Elm: [440, 240], Ash: [440, 70],
};
const PIPES = ["Spring-Pump", "Well-Pump", "Well-Tower", "Pump-Ash", "Pump-Elm", "Tower-Elm"];

export const PRESET_LAYOUT: Layout = { width: 510, height: 310, nodes: nodesAt(PLACES) };

const SUPPLY = "A spring and a well draw on one aquifer: either can give 6, but together only 8.";

export interface Preset {
  readonly name: string;
  readonly story: string;
  readonly text: string;
}

function water(widths: number[], elm: NamedLimit, maximize?: string): string {
  const arcs = PIPES.map((id, at) => {
    const [from, to] = id.split("-");
    return { id: id === maximize ? id : undefined, from, to, upper: widths[at] };
  });
  const limits: NamedLimit[] = [
    { subsetsOf: ["Spring", "Well"], min: { type: "cardinality", values: [6, 8], scale: -1 } },
    { set: ["Ash"], min: 4, max: 4 },
    elm,
  ];
  const problem: Problem = { problem: "flow", nodes: Object.keys(PLACES), arcs, limits, maximize };
  return problemText(problem);
}

export const PRESETS: readonly Preset[] = [
  {
    name: "A feasible flow",
    story: `${SUPPLY} The towns Ash and Elm need 4 each.`,
    text: water([2, 2, 6, 6, 2, 4], { set: ["Elm"], min: 4, max: 4 }),
  },
  {
    name: "A bottleneck",
    story: `${SUPPLY} Ash and Elm need 4 each, but the tower’s pipe is narrow.`,
    text: water([2, 2, 6, 6, 2, 3], { set: ["Elm"], min: 4, max: 4 }),
  },
  {
    name: "The most on one arc",
    story: `${SUPPLY} Ash needs 4, Elm 1 or more. How much can the tower send?`,
    text: water([3, 2, 6, 6, 2, 6], { set: ["Elm"], min: 1 }, "Tower-Elm"),
  },
];
