import { show, tooLarge } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { NEWLINE, RETURN, utf8TextOf } from "./text.js";

const TAB = 9;
const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
const LAST_ASCII = 127;
const SHORT_WORD = 32;
const SURELY_EXACT_DIGITS = 15;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads lines of fields between spaces, from UTF-8. */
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

  /** As `nextLine`, but passes over empty lines and those that start with one of the comment marks. */
  nextFilledLine(commentMarks = ""): boolean {
    while (this.nextLine())
      if (!this.isAtEnd() && !commentMarks.includes(String.fromCharCode(this.peek()))) return true;
    return false;
  }

  isAtEnd(): boolean {
    return this.skipSpaces() === NEWLINE;
  }

  /** The next field, or "" at the end of the line. */
  word(): string {
    this.skipSpaces();
    const start = this.at;
    while (this.peek() > SPACE) this.at++;
    let word = "";
    // A decoder is slow to start, and nearly every word is short and ASCII.
    for (let at = start; at < this.at; at++) {
      if (this.bytes[at] > LAST_ASCII || word.length > SHORT_WORD)
        return utf8TextOf(this.bytes.subarray(start, this.at));
      word += String.fromCharCode(this.bytes[at]);
    }
    return word;
  }

  number(what: string, mayBeInfinite = false): number {
    const word = this.word();
    if (mayBeInfinite && /^\+?inf(inity)?$/i.test(word)) return Infinity;
    if (!DECIMAL.test(word))
      this.fail(word ? `${what} must be a number, not ${show(word)}` : `${what} is missing`);
    if (Math.abs(Number(word)) > Number.MAX_SAFE_INTEGER) this.fail(tooLarge(word));
    return Number(word);
  }

  /**
   * From the end of a line: if the next holds just this letter and a plain integer for each place of `row`, reads
   * it and returns true. Such lines are the bulk of a large file, and this way they never become strings.
   */
  nextPlainLine(letter: number, row: Float64Array): boolean {
    const { bytes } = this;
    let at = this.at + (bytes[this.at] === RETURN ? 1 : 0);
    if (bytes[at++] !== NEWLINE || at >= bytes.length || bytes[at++] !== letter) return false;
    for (let field = 0; field < row.length; field++) {
      if (!isBlank(bytes[at])) return false;
      while (isBlank(bytes[at])) at++;
      const sign = bytes[at] === MINUS ? -1 : 1;
      if (sign < 0) at++;
      const start = at;
      let value = 0;
      for (let digit; (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) value = 10 * value + digit;
      if (at === start || at - start > SURELY_EXACT_DIGITS) return false;
      row[field] = sign * value;
    }
    while (isBlank(bytes[at])) at++;
    if (bytes[at] !== NEWLINE && bytes[at] !== RETURN) return false;
    this.at = at;
    this.line++;
    return true;
  }

  whole(what: string, least: number, most: number, value = this.number(what)): number {
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(`${what} must be an integer from ${least} to ${most}, not ${value}`);
  }

  end(): void {
    if (!this.isAtEnd()) this.fail(`${show(this.word())} is one field too many`);
  }

  fail(reason: string): never {
    throw new InputError(this.place, reason);
  }

  /** Returns what follows them. */
  private skipSpaces(): number {
    while (this.peek() <= SPACE && this.peek() !== NEWLINE) this.at++;
    return this.peek();
  }

  /** The next byte, or a newline for any end of a line. */
  private peek(): number {
    const byte = this.at < this.bytes.length ? this.bytes[this.at] : NEWLINE;
    return byte === RETURN ? NEWLINE : byte;
  }
}

function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}
