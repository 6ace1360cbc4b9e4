// Lines become edges. They are joined by fields that name their ends, or else where they share an end point.
import type { Graph } from "@subflow/jobs";
import { counted } from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { GraphBuilder, directedness } from "./builder.js";
import { type EndNames, findEnds } from "./columns.js";
import { type JsonFields, fieldsOf, flatten, isFields, listOf, nameOf } from "./json-values.js";
import { lineText } from "./turning.js";

interface Feature {
  readonly properties: JsonFields;
  readonly place: string;
}

interface Line extends Feature {
  /** Each as the text of its coordinates. */
  readonly points: readonly string[];
}

interface Spot extends Feature {
  readonly point: string;
  readonly id?: string;
}

export function isGeoJson(root: JsonFields): boolean {
  return root.type === "FeatureCollection";
}

export function graphOfGeoJson(root: JsonFields, given: EndNames): Graph {
  const { lines, spots } = featuresOf(root);
  if (lines.length === 0) throw new InputError("", "the GeoJSON has no lines");
  const fields = endFieldsOf(lines, given);
  const builder = new GraphBuilder();
  const spotAt = new Map(spots.map((spot) => [flat(spot.point), spot]));
  const ends = lines.map(({ properties, points, place }) =>
    fields
      ? fields.map((field) => nameOf(properties[field], `${place}.properties.${field}`))
      : tipsOf(points).map((point) => spotAt.get(point)?.id ?? point),
  );

  const positions = positionsOf(lines, ends);
  const spotOf = new Map(spots.map((spot) => [spot.id, spot]));
  for (const { id, point } of spots)
    if (id !== undefined && (fields || positions.has(id))) positions.set(id, [flat(point)]);
  for (const [id, [point]] of positions) {
    const spot = spotOf.get(id) ?? (fields ? undefined : spotAt.get(point));
    const [x, y] = point.split(" ").map(Number);
    const place = spot?.place ?? "";
    builder.addNode(
      id,
      new Map([...flatten(without(spot?.properties ?? {}, ["id"]), place), ["x", x], ["y", y]]),
      place,
    );
  }
  lines.forEach(({ properties, points, place }, at) => {
    const attributes = new Map(flatten(without(properties, fields ?? []), place)).set(
      "geometry",
      lineText(points),
    );
    const directed = directedness(attributes.get("directed"), "directed", place);
    builder.addEdge({ from: ends[at][0], to: ends[at][1], directed, attributes, place });
  });

  const loose = spots.filter(({ id, point }) => !positions.has(id ?? flat(point)));
  if (loose.length > 0)
    builder.warnings.push(
      `${loose[0].place}: left out, at the end of no line: ${counted(loose.length, "point")}`,
    );
  if (!fields) builder.warnings.push(...touchesIn(lines));
  const crs = flatten(isFields(root.crs) ? root.crs : {}, "crs").get("properties.name") ?? "EPSG:4326";
  return builder.finish(new Map([["crs", crs]]));
}

function featuresOf(root: JsonFields): { lines: Line[]; spots: Spot[] } {
  const [lines, spots]: [Line[], Spot[]] = [[], []];
  listOf(root.features, "features").forEach((item, at) => {
    const place = `features[${at}]`;
    const feature = fieldsOf(item, place);
    const properties = fieldsOf(feature.properties ?? {}, `${place}.properties`);
    const { type, coordinates } = fieldsOf(feature.geometry, `${place}.geometry`);
    const inner = `${place}.geometry.coordinates`;
    if (type === "Point") {
      const id = properties.id ?? properties.osmid ?? feature.id;
      spots.push({
        properties,
        place,
        point: pointText(coordinates, inner),
        id: id === undefined ? id : nameOf(id, `${place}.id`),
      });
    } else if (type === "LineString" || type === "MultiLineString") {
      const parts = type === "LineString" ? [coordinates] : listOf(coordinates, inner);
      for (const points of joined(parts.map((part) => lineOf(part, inner))))
        lines.push({ properties, place, points });
    } else {
      throw new InputError(
        place,
        `a network has lines and points, not ${show(type)}: filter the other features out`,
      );
    }
  });
  return { lines, spots };
}

function lineOf(value: unknown, place: string): string[] {
  const points = listOf(value, place).map((point) => pointText(point, place));
  if (points.length < 2) throw new InputError(place, "a line needs two points");
  return points;
}

function pointText(value: unknown, place: string): string {
  const numbers = listOf(value, place);
  if (numbers.length >= 2 && numbers.every(Number.isFinite)) return numbers.join(" ");
  throw new InputError(place, "a point must be a list of two or three numbers");
}

/** Parts that continue each other are one line. */
function joined(parts: readonly string[][]): string[][] {
  const lines: string[][] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last?.at(-1) === part[0]) for (const point of part.slice(1)) last.push(point);
    else lines.push(part);
  }
  return lines;
}

/** Without its height. */
function flat(point: string): string {
  return point.split(" ", 2).join(" ");
}

function tipsOf(points: readonly string[]): string[] {
  return [flat(points[0]), flat(points[points.length - 1])];
}

function without(fields: JsonFields, names: readonly string[]): JsonFields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));
}

/** Usual names count only if every line has them, since a bus route's `from` and `to` name no nodes. */
function endFieldsOf(lines: readonly Line[], given: EndNames): string[] | undefined {
  const names = Object.keys(lines[0].properties);
  const fields = findEnds(names, given)?.map((end) => names[end]);
  if (given.from === undefined && given.to === undefined)
    return lines.every(({ properties }) => fields?.every((field) => (properties[field] ?? "") !== ""))
      ? fields
      : undefined;
  if (fields) return fields;
  throw new InputError(
    lines[0].place,
    `needs ${show(given.from ?? "source")} and ${show(given.to ?? "target")}`,
  );
}

/** Where each node may lie, the likeliest first. A line may be drawn either way, but a node is at a tip of all its lines. */
function positionsOf(lines: readonly Line[], ends: readonly string[][]): Map<string, string[]> {
  const positions = new Map<string, string[]>();
  lines.forEach(({ points }, at) => {
    const tips = tipsOf(points);
    ends[at].forEach((id, end) => {
      const earlier = positions.get(id) ?? [tips[end], tips[1 - end]];
      const common = earlier.filter((point) => tips.includes(point));
      positions.set(id, common.length > 0 ? common : earlier);
    });
  });
  return positions;
}

function touchesIn(lines: readonly Line[]): string[] {
  const owners = new Map<string, Line>();
  for (const line of lines) for (const point of tipsOf(line.points)) owners.set(point, line);
  const touched = lines.filter((line) =>
    line.points.slice(1, -1).some((point) => (owners.get(flat(point)) ?? line) !== line),
  );
  if (touched.length === 0) return [];
  const fault = `another line ends in the middle of ${counted(touched.length, "line")}, and is not joined there`;
  return [`${touched[0].place}: ${fault}: split the lines at their junctions`];
}
