import { appendTo, range } from "@subflow/oracle/internal";
import type { Concave, Ends, Polymatroidal } from "../instance.js";
import { sharedCapacity } from "./concave.js";
import type { Dice } from "./dice.js";

const LAYERS = 10;
const LINKS_OUT = 8;
const EARNING = 400;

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

/** The same network as a circulation: each hop costs, and each unit that the source sends earns. */
export function pricedRelays(dice: Dice, width: number, type: Concave["type"]): Polymatroidal {
  const { arcs, limits } = relays(dice, width, type);
  const priced = arcs.map((arc) => ({
    ...arc,
    cost: arc.from === "source" ? -EARNING : dice.between(1, 100),
  }));
  return { problem: "polymatroidal", arcs: [...priced, { id: "back", from: "sink", to: "source" }], limits };
}
