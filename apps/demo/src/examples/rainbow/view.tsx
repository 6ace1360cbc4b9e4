import type { VNode } from "preact";
import { Diagram } from "../../drawing/diagram.js";
import { type SceneLink, nodesAt } from "../../drawing/scene.js";
import { type Example, type Showing, solutionOf } from "../example.js";
import { COLOURS, type Colouring, EDGES, PLACES, groupsOf, joinsGroups, problemOf, read } from "./model.js";

export const rainbow: Example<Colouring> = {
  id: "rainbow",
  tab: "Rainbow tree",
  title: "Connect everything, one link of each colour",
  story:
    "Each colour is a supplier, and none may build more than one link. Can five links still join all six nodes? Click a link to change its colour.",
  theory:
    "This is matroid intersection. The links must hold no cycle, and no colour twice. Each rule alone is easy, and Subflow meets both at once.",
  legend: { fixed: "in the tree", idle: "left out", lit: "bottleneck" },
  start: ["red", "blue", "green", "gold", "green", "gold", "red", "violet", "blue"],
  tries: {
    "Crowd three colours into a corner": [
      "red",
      "blue",
      "green",
      "gold",
      "gold",
      "violet",
      "violet",
      "gold",
      "violet",
    ],
  },
  problemOf,
  read,
  Picture,
};

function Picture({ state: colouring, answer, change }: Showing<Colouring>): VNode {
  const groups = groupsOf(answer);
  const links = EDGES.map((ends, edge): SceneLink => {
    const [from, to] = ends;
    const isChosen = groups.length === 0 && solutionOf(answer)?.[edge] === 1;
    const name = `${from} to ${to}: ${colouring[edge]}${isChosen ? ", in the tree" : ""}`;
    const press = (): void => change((now) => now.with(edge, nextColour(now[edge])));
    return {
      from,
      to,
      ...(isChosen ? { look: "fixed", width: 7 } : { look: "idle", width: 2.5 }),
      label: colouring[edge],
      colour: `var(--${colouring[edge]})`,
      isUndirected: true,
      isLit: joinsGroups(ends, groups),
      button: { name, press },
    };
  });
  const regions = groups.map((members) => ({ members, label: "", isLit: true }));
  return (
    <Diagram
      title="A network with coloured links"
      scene={{ width: 560, height: 420, nodes: nodesAt(PLACES), links, regions }}
    />
  );
}

function nextColour(colour: string): string {
  return COLOURS[(COLOURS.indexOf(colour) + 1) % COLOURS.length];
}
