import type { VNode } from "preact";
import { Diagram } from "../../drawing/diagram.js";
import { type SceneLink, nodesAt } from "../../drawing/scene.js";
import { type Example, type Showing, solutionOf } from "../example.js";
import {
  PLACES,
  RULES,
  type Rule,
  STREETS,
  type Town,
  crosses,
  cutsOf,
  endsOf,
  needsOf,
  openStreets,
  problemOf,
  read,
} from "./model.js";

const FREE: Town = STREETS.map(() => "free");

export const streets: Example<Town> = {
  id: "streets",
  tab: "Streets",
  title: "Make every street one-way",
  story:
    "Can the whole town go one-way, and still let you drive from anywhere to anywhere? Click a street to fix its direction, again to turn it round, and again to close it.",
  theory:
    "Every set of places needs a street that leads in. That is thousands of limits, but they are submodular, so Subflow never has to list them.",
  legend: { used: "Subflow’s choice", fixed: "fixed by you", closed: "closed", lit: "bottleneck" },
  start: FREE,
  tries: {
    "Close a bridge": FREE.with(0, "closed"),
    "Point both bridges east": FREE.with(0, "forward").with(1, "forward"),
  },
  problemOf,
  read,
  Picture,
};

function Picture({ state: town, answer, change }: Showing<Town>): VNode {
  const cuts = cutsOf(answer);
  const reversed = solutionOf(answer);
  const open = openStreets(town);
  const links = town.map((rule, street): SceneLink => {
    const [from, to] = endsOf(street, reversed?.[open.indexOf(street)] ? "backward" : rule);
    const way = rule === "free" && !reversed ? "free" : `${rule === "free" ? "runs" : "fixed"} towards ${to}`;
    const name = `${STREETS[street].join(" to ")}: ${rule === "closed" ? rule : way}`;
    const press = (): void => change((now) => now.with(street, nextRule(now[street])));
    const isLit = rule !== "closed" && crosses(street, cuts);
    return { from, to, ...lookOf(rule, Boolean(reversed)), isLit, button: { name, press } };
  });
  const regions = needsOf(cuts).map(({ set, need }) => ({
    members: set,
    label: `needs ${need}`,
    isLit: true,
  }));
  return (
    <Diagram
      title="A map of the town"
      scene={{ width: 570, height: 430, nodes: nodesAt(PLACES), links, regions }}
    >
      <path class="river" d="M292 -20C262 90 312 160 284 250S300 380 276 450" />
    </Diagram>
  );
}

function nextRule(rule: Rule): Rule {
  return RULES[(RULES.indexOf(rule) + 1) % RULES.length];
}

function lookOf(rule: Rule, isSolved: boolean): Omit<SceneLink, "from" | "to"> {
  if (rule === "closed") return { look: "closed", label: "✕", isUndirected: true };
  if (rule !== "free") return { look: "fixed", label: "fixed", width: 5 };
  return { look: isSolved ? "used" : "idle", width: 3, isUndirected: !isSolved };
}
