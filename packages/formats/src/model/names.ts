import { InputError } from "@subflow/oracle";
import type { Name } from "../problem.js";
import { didYouMean, show } from "../words.js";

/** Numbers below this are looked up in a table, without becoming text. */
const TABLE_SIZE = 2 ** 24;

/** The names of nodes, arcs or elements, numbered from 0. */
export class Names {
  private readonly names: string[] = [];
  private readonly indexOfText = new Map<string, number>();
  /** Each index plus 1. */
  private indexOfNumber = new Int32Array(0);
  private isOpen = true;
  private lastSet = 0;
  private setOfMember = new Int32Array(0);

  /** With `positions`, the names are "0", "1" and so on. */
  constructor(
    readonly noun: "node" | "arc" | "element" | "member",
    private readonly positions?: number,
  ) {
    this.isOpen = positions === undefined;
  }

  /** A closed list. `placeOf` gives the field path of an entry. */
  static from(noun: Names["noun"], list: ArrayLike<Name>, placeOf: (at: number) => string): Names {
    const names = new Names(noun);
    for (let at = 0; at < list.length; at++) {
      if (names.add(list[at]) < at)
        throw new InputError(placeOf(at), `${show(String(list[at]))} is there twice`);
    }
    return names.close();
  }

  get size(): number {
    return this.positions ?? this.names.length;
  }

  close(): this {
    this.isOpen = false;
    return this;
  }

  nameOf(index: number): string {
    return this.positions === undefined ? this.names[index] : String(index);
  }

  namesOf(set: readonly number[]): string[] {
    return set.map((index) => this.nameOf(index));
  }

  /** The name's index, or -1. Until the list is closed, a new name joins it. */
  find(name: Name): number {
    if (typeof name === "number" && this.indexOfNumber[name] > 0) return this.indexOfNumber[name] - 1;
    if (this.isOpen) return this.add(name);
    if (this.positions === undefined) return this.indexOfText.get(String(name)) ?? -1;
    const position = Number(name);
    return position >>> 0 === position && position < this.positions && `${position}` === `${name}`
      ? position
      : -1;
  }

  indexOf(name: Name, place: string): number {
    const index = this.find(name);
    if (index < 0) throw this.unknown(name, place);
    return index;
  }

  /** The indices of distinct names. */
  setOf(names: readonly Name[], place: string): number[] {
    const set = ++this.lastSet;
    return names.map((name, at) => {
      const index = this.find(name);
      if (index < 0) throw this.unknown(name, `${place}[${at}]`);
      if (index >= this.setOfMember.length) this.setOfMember = grown(this.setOfMember, index);
      if (this.setOfMember[index] === set)
        throw new InputError(`${place}[${at}]`, `${show(String(name))} is there twice`);
      this.setOfMember[index] = set;
      return index;
    });
  }

  unknown(name: Name, place: string): InputError {
    const text = String(name);
    return new InputError(place, `there is no ${this.noun} ${show(text)}${didYouMean(text, this.names)}`);
  }

  private add(name: Name): number {
    const text = String(name);
    let index = this.indexOfText.get(text);
    if (index === undefined) this.indexOfText.set(text, (index = this.names.push(text) - 1));
    if (typeof name === "number" && name >>> 0 === name && name < TABLE_SIZE) {
      if (name >= this.indexOfNumber.length) this.indexOfNumber = grown(this.indexOfNumber, name);
      this.indexOfNumber[name] = index + 1;
    }
    return index;
  }
}

function grown(table: Int32Array, index: number): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(2 * index + 16);
  longer.set(table);
  return longer;
}
