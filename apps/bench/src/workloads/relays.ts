import { appendTo, range } from "@subflow/oracle";
import type { Concave, Ends, Polymatroidal } from "../instance.js";
import type { Dice } from "./dice.js";

const LAYERS = 10;
const LINKS_OUT = 8;

/** Layers of relays. The links into a relay share one concave capacity, and the links out of it another. */
export function relays(dice: Dice, width: number, type: Concave["type"]): Polymatroidal {
  const relay = (layer: number, at: number): string => `${layer}.${at}`;
  const arcs: Polymatroidal["arcs"] = [];
  const add = (ends: Ends): string => {
    const id = `a${arcs.length}`;
    arcs.push({ id, ...ends });
    return id;
  };
  for (const at of range(width)) {
    add({ from: "source", to: relay(0, at) });
    add({ from: relay(LAYERS - 1, at), to: "sink" });
  }

  const entering = new Map<string, string[]>();
  const leaving = new Map<string, string[]>();
  for (let layer = 1; layer < LAYERS; layer++) {
    for (let link = 0; link < width * LINKS_OUT; link++) {
      const from = relay(layer - 1, Math.floor(link / LINKS_OUT));
      const to = relay(layer, dice.below(width));
      const id = add({ from, to });
      appendTo(leaving, from, id);
      appendTo(entering, to, id);
    }
  }
  const limits = [...entering, ...leaving].map(([at, subsetsOf]) => ({
    at,
    subsetsOf,
    max: sharedCapacity(dice, type, subsetsOf.length),
  }));
  return { problem: "polymatroidal", source: "source", sink: "sink", arcs, limits };
}

function sharedCapacity(dice: Dice, type: Concave["type"], size: number): Concave {
  if (type === "log1p") return { type, weights: range(size).map(() => dice.between(1, 400) / 100) };
  // Each further link adds no more than the one before.
  const values = range(size).map(() => dice.between(0, 100));
  values.sort((a, b) => b - a);
  for (let count = 1; count < size; count++) values[count] += values[count - 1];
  return { type, values };
}
