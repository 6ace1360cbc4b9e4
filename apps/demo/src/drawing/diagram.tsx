import type { ComponentChildren, VNode } from "preact";
import {
  NODE_RADIUS,
  bendsOf,
  curveBetween,
  labelSpotsOf,
  noteWidthOf,
  reachOf,
  shortName,
} from "./geometry.js";
import { Link, LinkLabel, gapFor } from "./link.js";
import { Outlines, RegionLabels, shapesOf } from "./regions.js";
import type { Scene, SceneNode } from "./scene.js";

interface Props {
  readonly scene: Scene;
  readonly title: string;
  /** A backdrop. */
  readonly children?: ComponentChildren;
}

export function Diagram({ scene, title, children }: Props): VNode {
  const { width, height, nodes, links } = scene;
  const nodeOf = (name: string): SceneNode => nodes.find((node) => node.name === name) as SceneNode;
  const curves = bendsOf(links).map((bend, at) => {
    return curveBetween(nodeOf(links[at].from), nodeOf(links[at].to), bend, gapFor(links[at]));
  });
  const shapes = shapesOf(scene);
  return (
    <svg class="picture" viewBox={`0 0 ${width} ${height}`} role="group" aria-label={title}>
      {children}
      <Outlines shapes={shapes} />
      {curves.map(({ path }, at) => links[at].isLit && <path key={at} class="glow" d={path} />)}
      {links.map((link, at) => (
        <Link key={at} link={link} curve={curves[at]} />
      ))}
      {labelSpotsOf(links, curves).map((spot, at) => (
        <LinkLabel key={at} text={links[at].label} {...spot} />
      ))}
      {nodes.map((node) => (
        <Node key={node.name} {...node} />
      ))}
      <RegionLabels shapes={shapes} />
    </svg>
  );
}

function Node({ name, x, y, note, isLit }: SceneNode): VNode {
  const half = reachOf(name) + NODE_RADIUS;
  const noteWidth = noteWidthOf(note);
  return (
    <g class={isLit ? "node lit" : "node"} transform={`translate(${x} ${y})`}>
      <title>{name}</title>
      <rect x={-half} y={-NODE_RADIUS} width={2 * half} height={2 * NODE_RADIUS} rx={NODE_RADIUS} />
      <text>{shortName(name)}</text>
      {note && (
        <g class="note" transform={`translate(0 ${NODE_RADIUS + 4})`}>
          <rect x={-noteWidth / 2} y={-9} width={noteWidth} height={18} rx={5} />
          <text>{note}</text>
        </g>
      )}
    </g>
  );
}
