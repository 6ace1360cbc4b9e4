import type { VNode } from "preact";
import { Diagram } from "../../drawing/diagram.js";
import { type SceneLink, carrying } from "../../drawing/scene.js";
import { isSameSet, sum } from "../../lists.js";
import { Slider } from "../../ui/slider.js";
import { type Changing, type Example, type Showing, failingLimits, solutionOf } from "../example.js";
import { DEPARTMENTS, type Quotas, SEATS, STUDENTS, WISHES, problemOf, read } from "./model.js";

const START: Quotas = [
  { min: 1, max: 4 },
  { min: 1, max: 3 },
  { min: 2, max: 4 },
];

export const quotas: Example<Quotas> = {
  id: "quotas",
  tab: "Quotas",
  title: "Assign students under quotas",
  story:
    "Eight students each name a first and a second project. A project has two seats, and each department has a quota of its own. Move a quota, and see who has to switch.",
  theory:
    "Each student sends one unit of flow. Seats and quotas are nested limits on what sets of nodes receive, and a second choice costs 1.",
  legend: { used: "assigned", idle: "other choice", region: "quota", lit: "bottleneck" },
  start: START,
  tries: {
    "Cut Science to 2": START.with(0, { min: 1, max: 2 }),
    "Promise Society 4": START.with(2, { min: 4, max: 4 }),
  },
  problemOf,
  read,
  Picture,
  Controls,
};

function Picture({ state, answer }: Showing<Quotas>): VNode {
  const flow = solutionOf(answer);
  const failing = failingLimits(answer);
  const isCited = (members: string[]): boolean => failing.some(({ set }) => isSameSet(set, members));
  const isLit = (name: string): boolean => failing.some(({ set }) => set.includes(name));
  const taken = (project: string): number =>
    sum(WISHES.map(({ to }, arc) => (to === project ? (flow?.[arc] ?? 0) : 0)));

  const students = STUDENTS.map((name, at) => ({ name, x: 60, y: 45 + at * 56, isLit: isLit(name) }));
  const projects = DEPARTMENTS.flatMap((department, at) =>
    department.projects.map((name, row) => ({
      name,
      x: 440,
      y: 60 + at * 156 + row * 54,
      note: flow ? `${taken(name)} of ${SEATS}` : `${SEATS} seats`,
      isLit: isCited([name]),
    })),
  );
  const links = WISHES.map(({ from, to, cost }, arc): SceneLink => ({
    from,
    to,
    ...carrying(flow?.[arc] ?? 0, 2),
    label: flow?.[arc] ? ["1st", "2nd"][cost] : undefined,
    isLit: isLit(from) && isLit(to),
  }));
  const regions = DEPARTMENTS.map(({ name, projects: members }, at) => ({
    members,
    label: `${name}: ${state[at].min} to ${state[at].max}`,
    isLit: isCited(members),
  }));
  const scene = { width: 540, height: 480, nodes: [...students, ...projects], links, regions };
  return <Diagram title="Students and their projects" scene={scene} />;
}

function Controls({ state, change }: Changing<Quotas>): VNode {
  return (
    <div class="sliders">
      {DEPARTMENTS.flatMap(({ name }, at) =>
        (["min", "max"] as const).map((side) => (
          <Slider
            key={name + side}
            label={`${name}, at ${side === "min" ? "least" : "most"}`}
            value={state[at][side]}
            max={5}
            onChange={(value) => change((now) => now.with(at, { ...now[at], [side]: value }))}
          />
        )),
      )}
    </div>
  );
}
