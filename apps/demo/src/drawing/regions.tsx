import type { VNode } from "preact";
import { outlinePath, outlinesOf } from "./outlines.js";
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
    const labelAt = labelSpotOf(region, outlines[0], shapes, width);
    shapes.push({ ...region, depth, labelAt, path: outlinePath(outlines) });
  }
  return shapes;
}

/** Just beyond the outline, and further out for as long as another label is there. */
function labelSpotOf(region: SceneRegion, outline: number[][], others: Shape[], width: number): Point {
  const outwards = region.isLabelBelow ? 1 : -1;
  const edge = Math.max(...outline.map(([, y]) => y * outwards));
  const crest = outline.filter(([, y]) => y * outwards > edge - 12).map(([x]) => x);
  const halfOf = ({ label }: SceneRegion): number => (label.length * LETTER_WIDTH) / 2;
  const margin = halfOf(region) + 8;
  const x = Math.max(margin, Math.min(width - margin, (Math.min(...crest) + Math.max(...crest)) / 2));
  let y = (edge + 11) * outwards;
  const collides = (other: Shape): boolean =>
    Math.abs(other.labelAt.y - y) < LINE_HEIGHT &&
    Math.abs(other.labelAt.x - x) < halfOf(region) + halfOf(other);
  while (others.some(collides)) y += outwards;
  return { x, y };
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
