import type { VNode } from "preact";
import { outlinePath, outlinesOf } from "./geometry.js";
import type { Point, Scene, SceneRegion } from "./scene.js";

const PADDING = 15;
const NESTING_STEP = 9;
const DEEPEST = 3;
const LINE_HEIGHT = 17;
const LETTER_WIDTH = 7.6;

interface Shape extends SceneRegion {
  readonly path: string;
  readonly labelAt: Point;
}

/** Inner regions hug their nodes, and outer ones stand further off. */
export function shapesOf({ nodes, regions, width }: Scene): Shape[] {
  const shapes: (Shape & { depth: number })[] = [];
  for (const region of regions.toSorted((a, b) => a.members.length - b.members.length)) {
    const members = nodes.filter(({ name }) => region.members.includes(name));
    if (members.length === 0) continue;
    const inner = shapes.filter((shape) => shape.members.some((name) => region.members.includes(name)));
    const depth = Math.min(DEEPEST, Math.max(0, ...inner.map((shape) => shape.depth + 1)));
    const strangers = nodes.filter((node) => !members.includes(node));
    const outlines = outlinesOf(members, strangers, PADDING + depth * NESTING_STEP);

    const [x, top] = outlines[0].reduce((highest, corner) => (corner[1] < highest[1] ? corner : highest));
    const crest = outlines[0].filter(([, y]) => y < top + 12).map(([own]) => own);
    const half = (region.label.length * LETTER_WIDTH) / 2;
    const centre = (Math.min(x, ...crest) + Math.max(x, ...crest)) / 2;
    const labelAt = { x: Math.max(half + 2, Math.min(width - half - 2, centre)), y: top - 10 };
    const collides = (other: Shape): boolean =>
      Math.abs(other.labelAt.y - labelAt.y) < LINE_HEIGHT - 1 &&
      Math.abs(other.labelAt.x - labelAt.x) < half + (other.label.length * LETTER_WIDTH) / 2;
    while (shapes.some(collides)) labelAt.y -= LINE_HEIGHT / 2;
    shapes.push({ ...region, depth, labelAt, path: outlinePath(outlines) });
  }
  return shapes;
}

export function Outlines({ shapes }: { shapes: Shape[] }): VNode {
  return (
    <g>
      {shapes.map(({ path, isLit }, at) => (
        <path key={at} class={isLit ? "region lit" : "region"} d={path} />
      ))}
    </g>
  );
}

export function RegionLabels({ shapes }: { shapes: Shape[] }): VNode {
  return (
    <g>
      {shapes.map(({ label, labelAt, isLit }, at) => (
        <text key={at} class={isLit ? "region-label lit" : "region-label"} {...labelAt}>
          {label}
        </text>
      ))}
    </g>
  );
}
