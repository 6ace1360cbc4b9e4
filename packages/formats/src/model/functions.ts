// Every oracle is an upper bound, so a `min` becomes the oracle of minus its function.
import { type Definition, oracleOf } from "@subflow/functions/internal";
import { fromValues } from "@subflow/minimize";
import { ClashError, InputError, type Oracle, type Side, mapClash } from "@subflow/oracle";
import type { BuiltInFunction, LimitFunction, Name } from "../problem.js";
import { show } from "../words.js";
import { guardCallback, guardIndependence, guardOracle } from "./guards.js";
import type { Context } from "./model.js";
import { namedClash } from "./named-clash.js";
import { Names } from "./names.js";

type Scaling = Pick<Definition, "size" | "scale" | "offset">;

/** Where a function stands in the problem. */
export interface Site {
  readonly place: string;
  readonly side: Side;
  readonly members: readonly Name[];
  readonly context: Context;
}

/** A function for the solvers, and for the verifier its definition, unless it is the user's code. */
export interface ReadFunction {
  readonly oracle: Oracle;
  readonly definition?: Definition;
}

/** Shows the function's numbers to the scale, and returns what builds it once the scale is settled. */
export function readFunction(given: LimitFunction, site: Site): () => ReadFunction {
  const isBuiltIn = typeof given === "object" && !("minimize" in given || "value" in given);
  const define = isBuiltIn ? readBuiltIn(given as BuiltInFunction, site) : undefined;
  if (!isBuiltIn) site.context.amounts.freeze();
  return () => {
    try {
      const definition = define?.();
      return { oracle: definition ? oracleOf(definition) : oracleOfCode(given, site), definition };
    } catch (error) {
      if (!(error instanceof InputError) || error.place.startsWith(site.place)) throw error;
      const place = error.place ? `${site.place}.${error.place}` : site.place;
      if (!(error instanceof ClashError)) throw new InputError(place, error.reason);
      const clash = mapClash((error as ClashError).clash, ({ set, bound }) => {
        return { set, side: site.side, bound: site.side === "max" ? bound : 0 - bound };
      });
      throw namedClash(clash, place, (member) => String(site.members[member]), site.context.amounts.unit);
    }
  };
}

function oracleOfCode(given: LimitFunction, site: Site): Oracle {
  if (typeof given === "function") return fromValues(guardCallback(given, site), site.context);
  return guardOracle(given as Oracle, site);
}

function readBuiltIn(spec: BuiltInFunction, site: Site): () => Definition {
  const { place, members, context } = site;
  const { amounts } = context;
  const sign = site.side === "max" ? 1 : -1;
  const scale = sign * (spec.scale ?? 1);
  const offset = sign * (spec.offset ?? 0);
  amounts.see(offset);
  const scaling = (own: number): Scaling => ({
    size: members.length,
    scale: own,
    offset: amounts.up(offset),
  });
  const parallel = <Entry>(field: string, list: readonly Entry[]): readonly Entry[] => {
    if (list.length === members.length) return list;
    throw new InputError(
      `${place}.${field}`,
      `has ${list.length} entries, but subsetsOf has ${members.length}`,
    );
  };
  /** The size of `scale` goes into the numbers, where it may make them integers, and its sign stays outside. */
  const scaledList = (values: readonly number[], largest: number): (() => number[]) => {
    if (Math.abs(largest * scale) + Math.abs(offset) > Number.MAX_SAFE_INTEGER) {
      throw new InputError(place, `its values can pass ${Number.MAX_SAFE_INTEGER}: too large to be exact`);
    }
    for (const value of values) amounts.see(value, scale);
    return () => values.map((value) => amounts.up(value * Math.abs(scale)));
  };
  const weightList = (weights: readonly number[]): (() => number[]) =>
    scaledList(
      weights,
      weights.reduce((total, weight) => total + weight, 0),
    );
  const rankScaling = (): (() => Scaling) => {
    const step = scaledList([1], members.length);
    return () => scaling(Math.sign(scale) * step()[0]);
  };

  switch (spec.type) {
    case "cardinality": {
      const largest = spec.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      const values = scaledList(parallel("values", spec.values), largest);
      return () => ({ type: "cardinality", values: values(), ...scaling(Math.sign(scale)) });
    }
    case "log1p":
    case "sqrt": {
      const weights = parallel("weights", spec.weights);
      amounts.seeReal();
      const lightest = weights.reduce(
        (least, weight) => (weight > 0 ? Math.min(least, weight) : least),
        Infinity,
      );
      if (lightest < Infinity) amounts.see(scale * Math[spec.type](lightest));
      return () => ({ type: spec.type, weights, ...scaling(scale) });
    }
    case "coverage": {
      const items = new Names("member");
      const covers = parallel("covers", spec.covers).map((names) => names.map((name) => items.find(name)));
      const given = new Map(Object.entries(spec.weights ?? {}));
      const bad = [...given].find(([, weight]) => !(typeof weight === "number" && weight >= 0));
      if (bad) throw new InputError(`${place}.weights`, `${show(bad[0])} needs a number, 0 or more`);
      const weights = weightList(
        Array.from({ length: items.size }, (_, item) => given.get(items.nameOf(item)) ?? 1),
      );
      return () => ({ type: "coverage", covers, weights: weights(), ...scaling(Math.sign(scale)) });
    }
    case "cut": {
      const own = Names.from("member", members, () => place);
      const ends = spec.arcs.map((arc, at) =>
        [0, 1].map((end) => own.indexOf(arc[end], `${place}.arcs[${at}][${end}]`)),
      );
      const weights = weightList(spec.arcs.map((arc) => arc[2]));
      return () => {
        const arcs = weights().map((weight, at) => [ends[at][0], ends[at][1], weight] as const);
        return { type: "cut", arcs, ...scaling(Math.sign(scale)) };
      };
    }
    case "graphic": {
      const items = new Names("member");
      const edges = parallel("edges", spec.edges).map(
        (ends) => [items.find(ends[0]), items.find(ends[1])] as const,
      );
      const options = rankScaling();
      return () => ({ type: "graphic", edges, ...options() });
    }
    case "linear": {
      const vectors = parallel("vectors", spec.vectors);
      const options = rankScaling();
      return () => ({ type: "linear", vectors, modulus: spec.modulus, ...options() });
    }
    case "matroid": {
      const options = rankScaling();
      return () => ({
        type: "matroid",
        isIndependent: guardIndependence(spec.independent, site),
        ...options(),
      });
    }
  }
}
