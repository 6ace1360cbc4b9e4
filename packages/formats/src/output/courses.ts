// The lines and arrowheads of a picture.
import type { Link } from "@subflow/jobs";
import { range } from "@subflow/oracle/internal";
import { type Point, distance } from "../graphs/coordinates.js";
import type { Layout } from "./layout.js";

const BOW = 14;
const LOOP_RADIUS = 8;
const STEPS = range(13).map((step) => step / 12);

/** Each link's course. Without a shape of their own, loops are circles, and parallel links bow apart if there is room. */
export function coursesOf(
  links: readonly Link[],
  { points, courses }: Layout,
  isRoomy: boolean,
): (readonly Point[])[] {
  const earlier = new Map<string, number>();
  return links.map(({ from, to }, at) => {
    if (courses[at]) return courses[at];
    const pair = `${Math.min(from, to)} ${Math.max(from, to)}`;
    const rank = earlier.get(pair) ?? 0;
    earlier.set(pair, rank + 1);
    if (from === to) return loopAt(points[from], LOOP_RADIUS * (1 + rank / 2));
    const side = (rank % 2 === 0 ? 1 : -1) * Math.sign(to - from);
    return rank === 0 || !isRoomy
      ? [points[from], points[to]]
      : bowed(points[from], points[to], side * BOW * Math.ceil(rank / 2));
  });
}

function loopAt([x, y]: Point, radius: number): Point[] {
  return STEPS.map((part) => [
    x + radius * Math.sin(2 * Math.PI * part),
    y + radius * (Math.cos(2 * Math.PI * part) - 1),
  ]);
}

function bowed(start: Point, end: Point, depth: number): Point[] {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  return STEPS.map((part) => {
    const aside = (4 * depth * part * (1 - part)) / (distance(start, end) || 1);
    return [start[0] + part * dx - aside * dy, start[1] + part * dy + aside * dx];
  });
}

/** A triangle halfway along the course, or nothing if the course is too short to carry one. */
export function arrowOn(course: readonly Point[], size: number): Point[] {
  const lengths = course.slice(1).map((point, at) => distance(course[at], point));
  let rest = lengths.reduce((sum, length) => sum + length, 0) / 2;
  if (rest < 1.2 * size) return [];
  let at = 0;
  while (rest > lengths[at]) rest -= lengths[at++];
  const [dx, dy] = [0, 1].map((axis) => (course[at + 1][axis] - course[at][axis]) / lengths[at]);
  const corner = (ahead: number, aside: number): Point => [
    course[at][0] + (rest + ahead * size) * dx - aside * size * dy,
    course[at][1] + (rest + ahead * size) * dy + aside * size * dx,
  ];
  return [corner(1, 0), corner(-0.8, 0.7), corner(-0.8, -0.7)];
}

export function pathOf(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ")}`;
}
