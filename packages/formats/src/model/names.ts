import { InputError } from "@subflow/oracle";
import type { Name } from "../problem.js";
import { didYouMean, show } from "../words.js";
import { TextIndex } from "./text-index.js";

/** Numbers below this are looked up in a table, without becoming text. */
const TABLE_SIZE = 2 ** 24;
const ZERO = 48;
const LONG_LIST = 32;
/** A weak map holds its lists until a full collection, which is too long for those that are listed on demand. */
const MOST_REMEMBERED = 2 ** 21;

/** The names of nodes, arcs or elements, numbered from 0. */
export class Names {
  private readonly names: Name[] = [];
  private readonly texts = new TextIndex(this.names);
  /** Each index plus 1. */
  private indexOfNumber = new Int32Array(0);
  private isOpen = true;
  /** The set behind each long list that `namesOf` made, as a guess for when the verifier brings the list back. */
  private origins: WeakMap<readonly Name[], readonly number[]> | undefined = undefined;
  private remembered = 0;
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
    if (typeof list[0] === "string") names.texts.reserve(list.length);
    for (let at = 0; at < list.length; at++) {
      if (names.find(list[at]) < at)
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
    const name = this.positions === undefined ? this.names[index] : index;
    return typeof name === "string" ? name : String(name);
  }

  namesOf(set: readonly number[]): string[] {
    const names = set.map((index) => this.nameOf(index));
    if (set.length >= LONG_LIST && (this.remembered += set.length) <= MOST_REMEMBERED)
      (this.origins ??= new WeakMap()).set(names, set);
    return names;
  }

  /** The name's index, or -1. Until the list is closed, a new name joins it. */
  find(name: Name): number {
    const number = tableNumberOf(name);
    if (this.positions !== undefined) return number < this.positions ? number : -1;
    if (number < 0) {
      const text = typeof name === "string" ? name : String(name);
      if (!this.isOpen) return this.texts.find(text);
      const index = this.texts.find(text, this.names.length);
      if (index === this.names.length) this.names.push(text);
      return index;
    }
    if (number >= this.indexOfNumber.length) this.indexOfNumber = grown(this.indexOfNumber, number);
    if (this.indexOfNumber[number] === 0 && this.isOpen) this.indexOfNumber[number] = this.names.push(name);
    return this.indexOfNumber[number] - 1;
  }

  indexOf(name: Name, place: string): number {
    const index = this.find(name);
    if (index < 0) throw this.unknown(name, place);
    return index;
  }

  /** The indices of distinct names. */
  setOf(names: readonly Name[], place: string): number[] {
    const set = ++this.lastSet;
    const origin = names.length >= LONG_LIST ? this.origins?.get(names) : undefined;
    const members = new Array<number>(names.length);
    for (let at = 0; at < names.length; at++) {
      const name = names[at];
      const index = origin && this.names[origin[at]] === name ? origin[at] : this.find(name);
      if (index < 0) throw this.unknown(name, `${place}[${at}]`);
      if (index >= this.setOfMember.length) this.setOfMember = grown(this.setOfMember, this.size);
      if (this.setOfMember[index] === set)
        throw new InputError(`${place}[${at}]`, `${show(String(name))} is there twice`);
      this.setOfMember[index] = set;
      members[at] = index;
    }
    return members;
  }

  unknown(name: Name, place: string): InputError {
    const text = String(name);
    return new InputError(
      place,
      `there is no ${this.noun} ${show(text)}${didYouMean(text, this.names.map(String))}`,
    );
  }
}

/** The small natural number that a name stands for, or -1. */
function tableNumberOf(name: Name): number {
  if (typeof name === "number") return name >>> 0 === name && name < TABLE_SIZE ? name : -1;
  if (name.length === 0 || name.length > 8 || (name.length > 1 && name.charCodeAt(0) === ZERO)) return -1;
  let number = 0;
  for (let at = 0; at < name.length; at++) {
    const digit = name.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    number = 10 * number + digit;
  }
  return number < TABLE_SIZE ? number : -1;
}

function grown(table: Int32Array, index: number): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(Math.max(index + 1, 2 * table.length));
  longer.set(table);
  return longer;
}
