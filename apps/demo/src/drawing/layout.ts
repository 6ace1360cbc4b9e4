import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { reachOf } from "./geometry.js";
import type { Layout, Scene, SceneLink } from "./scene.js";

const SPACING = 135;
const MARGIN = 85;
const LEAST_WIDTH = 520;

/** Places the nodes by simulated forces: linked nodes and those of one region attract, and flow runs rightwards. */
export function layOut(names: readonly string[], { links, regions }: Omit<Scene, keyof Layout>): Layout {
  const column = columnsOf(names, links);
  const bodies = names.map((name, at) => ({
    name,
    x: (column.get(name) ?? Math.cos(at)) * SPACING,
    y: column.has(name) ? at * 20 : Math.sin(at) * SPACING,
  }));
  type Body = (typeof bodies)[number];
  const springs = [
    ...links.map(({ from, to }) => ({ source: from, target: to })),
    ...regions.flatMap(({ members }) =>
      members.slice(1).map((target, at) => ({ source: members[at], target })),
    ),
  ].filter(({ source, target }) => source !== target);

  const spring = forceLink<Body, (typeof springs)[number]>(springs).id(({ name }) => name);
  const rightwards = forceX<Body>(({ name }) => (column.get(name) ?? 0) * SPACING * 1.15);
  forceSimulation(bodies)
    .stop()
    .force("springs", spring.distance(SPACING))
    .force("repulsion", forceManyBody().strength(-700))
    .force(
      "collision",
      forceCollide<Body>().radius(({ name }) => reachOf(name) + 42),
    )
    .force(
      "x",
      rightwards.strength(({ name }) => (column.has(name) ? 0.8 : 0.06)),
    )
    .force("y", forceY().strength(0.06))
    .tick(300);

  const [xs, ys] = [bodies.map(({ x }) => x), bodies.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const across = Math.max(...xs) - left;
  const width = Math.max(LEAST_WIDTH, across + 2 * MARGIN);
  return {
    width,
    height: Math.max(...ys) - top + 2 * MARGIN,
    nodes: bodies.map(({ name, x, y }) => ({
      name,
      x: x - left + (width - across) / 2,
      y: y - top + MARGIN,
    })),
  };
}

/** Each node's distance from those that no link enters. Empty unless that makes a picture with short columns. */
function columnsOf(names: readonly string[], links: readonly SceneLink[]): Map<string, number> {
  const sources = names.filter((name) => !links.some(({ to }) => to === name));
  const column = new Map(sources.map((name) => [name, 0]));
  for (const [name, own] of column) {
    for (const { from, to } of links) if (from === name && !column.has(to)) column.set(to, own + 1);
  }
  return links.length > 0 && column.size === names.length && names.length <= 30
    ? column
    : new Map<string, number>();
}
