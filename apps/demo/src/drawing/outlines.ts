import { polygonContains, polygonHull } from "d3-polygon";
import { curveLinearClosed, line } from "d3-shape";
import { indices } from "../lists.js";
import { NODE_RADIUS, type Pair, reachOf } from "./geometry.js";
import type { SceneNode } from "./scene.js";

/** A member looks for a home in this many clusters, which bounds the time that a scattered set takes. */
const MOST_TRIES = 4;
const NOTE_ROOM = 6;

/** One outline round all the members or, where that would take in a stranger, one round each cluster of them. */
export function outlinesOf(members: SceneNode[], strangers: SceneNode[], padding: number): Pair[][] {
  const outlines: Pair[][] = [];
  for (const member of members) {
    const rim = rimOf(member, NODE_RADIUS + padding);
    const grown = outlines.slice(0, MOST_TRIES).map((outline) => polygonHull([...outline, ...rim]) ?? []);
    const home = grown.findIndex(
      (outline) => !strangers.some(({ x, y }) => polygonContains(outline, [x, y])),
    );
    if (home >= 0) outlines[home] = grown[home];
    else outlines.unshift(rim);
  }
  return outlines;
}

function rimOf({ name, note, x, y }: SceneNode, radius: number): Pair[] {
  const reach = reachOf(name);
  return indices(32).map((step) => {
    const angle = ((step + 0.5) * Math.PI) / 16;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    const drop = note && sine > 0 ? NOTE_ROOM : 0;
    return [x + Math.sign(cosine) * reach + radius * cosine, y + drop + radius * sine];
  });
}

export function outlinePath(outlines: Pair[][]): string {
  return outlines.map((outline) => line().curve(curveLinearClosed)(outline)).join("");
}
