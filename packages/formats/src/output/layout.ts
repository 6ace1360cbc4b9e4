import type { Graph, Plan } from "@subflow/jobs";
import { isAssignment } from "@subflow/jobs/internal";
import { InputError } from "@subflow/oracle";
import {
  type SimulationNodeDatum,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
} from "d3-force";
import { type Point, between, boxOf, coordinatesOf, pointOf } from "../graphs/coordinates.js";
import { geometryOf } from "../graphs/turning.js";

/** Positions in the picture, from its top left corner. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly points: readonly Point[];
  /** For each link that has a shape in the file, its course from `from` to `to`. */
  readonly courses: readonly (readonly Point[] | undefined)[];
}

const MOST_UNPLACED = 20_000;
const ROW_HEIGHT = 22;
/** The length that d3-force gives a link. */
const LINK_LENGTH = 30;

/** Where the nodes lie, whatever the plan. Only those that are `known` have coordinates in the file. */
export interface NodePlaces {
  readonly points: readonly Point[];
  readonly known: readonly (Point | undefined)[];
  /** From the file's coordinates to these. */
  readonly stretched: (point: Point) => Point;
}

export function nodePlacesOf(graph: Graph): NodePlaces {
  const { points: given, stretch } = coordinatesOf(graph);
  const stretched = ([x, y]: Point): Point => [x * stretch[0], y * stretch[1]];
  const known = given.map((point) => point && stretched(point));
  return { points: completed(known, graph), known, stretched };
}

/** Springs are slow, so several plans of one graph may share its `places`. */
export function layoutOf(plan: Plan, places?: NodePlaces): Layout {
  if (isAssignment(plan)) return inTwoColumns(plan);
  const { graph, links } = plan;
  const { points, known, stretched } = places ?? nodePlacesOf(graph);
  const courses = links.map(({ edge, from, to }) => {
    const shape = geometryOf(graph.edges[edge].attributes)?.map((text) => pointOf(text.split(/\s+/)));
    if (!known[from] || !known[to] || !shape?.every((point) => point !== undefined)) return undefined;
    return between(shape.map(stretched), points[from], points[to]);
  });
  const side = Math.min(2400, Math.max(640, 36 * Math.sqrt(points.length)));
  const { left, top, width, height } = boxOf([...points, ...courses.flatMap((course) => course ?? [])]);
  const scale = side / (Math.max(width, height) || 1);
  const placed = ([x, y]: Point): Point => [(x - left) * scale, (y - top) * scale];
  return {
    width: width * scale,
    height: height * scale,
    points: points.map(placed),
    courses: courses.map((course) => course?.map(placed)),
  };
}

/** Springs place the nodes that have no coordinates, among those that have. */
function completed(known: readonly (Point | undefined)[], { edges }: Graph): readonly Point[] {
  const fixed = known.filter((point) => point !== undefined);
  if (fixed.length === known.length) return fixed;
  if (known.length > MOST_UNPLACED)
    throw new InputError(
      "",
      `a picture of more than ${MOST_UNPLACED} nodes needs coordinates for all of them`,
    );
  const { left, top, width, height } = boxOf(fixed);
  const scale = (2 * LINK_LENGTH * Math.sqrt(known.length)) / (Math.max(width, height) || 1);
  const [middleX, middleY] = [left + width / 2, top + height / 2];
  const bodies = known.map((point): SimulationNodeDatum =>
    point ? { fx: (point[0] - middleX) * scale, fy: (point[1] - middleY) * scale } : {},
  );
  const ticks = Math.min(300, Math.ceil(1e6 / known.length));
  forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .force(
      "links",
      forceLink(
        edges.filter(({ from, to }) => from !== to).map(({ from, to }) => ({ source: from, target: to })),
      ),
    )
    .force("apart", forceManyBody().strength(fixed.length > 0 ? -10 : -120))
    .force("x", forceX().strength(0.01))
    .force("y", forceY().strength(0.01))
    .tick(ticks);
  return bodies.map(({ x = 0, y = 0 }, node) => known[node] ?? [x / scale + middleX, y / scale + middleY]);
}

function inTwoColumns({ graph }: Plan): Layout {
  const columns = ["who:", "where:"].map(
    (role) => new Set(graph.nodes.flatMap(({ id }, node) => (id.startsWith(role) ? node : []))),
  );
  const [width, height] = [480, ROW_HEIGHT * Math.max(columns[0].size, columns[1].size)];
  const points = graph.nodes.map((): Point => [0, 0]);
  columns.forEach((column, side) =>
    [...column].forEach((node, row) => (points[node] = [side * width, ((row + 0.5) * height) / column.size])),
  );
  return { width, height, points, courses: [] };
}
