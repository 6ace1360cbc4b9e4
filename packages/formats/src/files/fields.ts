import { InputError } from "@subflow/oracle";
import { tooLarge } from "../validate.js";
import { show } from "../words.js";
import { utf8TextOf } from "./text.js";

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
const FIRST_BEYOND_ASCII = 128;
const SURELY_EXACT_DIGITS = 15;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads lines of fields between spaces, from UTF-8. Plain integers, the bulk of a large file, never become strings. */
export class Fields {
  private at = 0;
  private line = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get place(): string {
    return `line ${this.line}`;
  }

  /** Skips the rest of the line, and returns whether another follows. */
  nextLine(): boolean {
    const { bytes } = this;
    if (this.line > 0) {
      while (this.peek() !== NEWLINE) this.at++;
      if (bytes[this.at++] === RETURN && bytes[this.at] === NEWLINE) this.at++;
    }
    if (this.at >= bytes.length) return false;
    this.line++;
    return true;
  }

  /** The next field, or "" at the end of the line. */
  word(): string {
    const first = this.skipSpaces();
    const start = this.at;
    while (this.peek() > SPACE) this.at++;
    if (this.at === start + 1 && first < FIRST_BEYOND_ASCII) return String.fromCharCode(first);
    return this.at === start ? "" : utf8TextOf(this.bytes.subarray(start, this.at));
  }

  number(what: string): number {
    const { bytes } = this;
    const sign = this.skipSpaces() === MINUS ? -1 : 1;
    const start = sign < 0 ? this.at + 1 : this.at;
    let value = 0;
    let at = start;
    for (let digit; at < bytes.length && (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) {
      value = 10 * value + digit;
    }
    if (at === start || at - start > SURELY_EXACT_DIGITS || (at < bytes.length && bytes[at] > SPACE))
      return this.decimal(what);
    this.at = at;
    return sign * value;
  }

  whole(what: string, least: number, most: number): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(`${what} must be an integer from ${least} to ${most}, not ${value}`);
  }

  end(): void {
    if (this.skipSpaces() !== NEWLINE) this.fail(`${show(this.word())} is one field too many`);
  }

  fail(reason: string): never {
    throw new InputError(this.place, reason);
  }

  private decimal(what: string): number {
    const word = this.word();
    if (!DECIMAL.test(word))
      this.fail(word ? `${what} must be a number, not ${show(word)}` : `${what} is missing`);
    if (Math.abs(Number(word)) > Number.MAX_SAFE_INTEGER) this.fail(tooLarge(word));
    return Number(word);
  }

  /** Returns what follows them. */
  private skipSpaces(): number {
    let next;
    while ((next = this.peek()) <= SPACE && next !== NEWLINE) this.at++;
    return next;
  }

  /** The next byte, or a newline for any end of a line. */
  private peek(): number {
    const byte = this.at < this.bytes.length ? this.bytes[this.at] : NEWLINE;
    return byte === RETURN ? NEWLINE : byte;
  }
}
