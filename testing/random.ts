import { range, seededRandom } from "@subflow/oracle/internal";

export function dice(seed) {
  const next = seededRandom(seed);
  const int = (least, most) => least + Math.floor(next() * (most - least + 1));
  const shuffle = (list) =>
    list
      .map((entry) => [next(), entry])
      .sort((a, b) => a[0] - b[0])
      .map(([, entry]) => entry);
  return {
    next,
    int,
    shuffle,
    chance: (share) => next() < share,
    pick: (list) => list[int(0, list.length - 1)],
    list: (length, make) => range(length).map(make),
  };
}

/** Runs a property on seeded dice, and names the seed of a failure. */
export function forSeeds(count, property) {
  for (let seed = 1; seed <= count; seed++) {
    try {
      property(dice(seed));
    } catch (error) {
      error.message = `seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}

export const sum = (list, of = (entry) => entry) =>
  Array.from(list).reduce((total, entry, at) => total + of(entry, at), 0);

export const subsetsOf = (list) =>
  list.reduce((sets, entry) => [...sets, ...sets.map((set) => [...set, entry])], [[]]);

export const namesFor = (count, prefix = "n") => range(count).map((at) => prefix + at);
