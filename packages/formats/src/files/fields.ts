import { InputError } from "@subflow/oracle";
import { tooLarge } from "../validate.js";
import { show } from "../words.js";

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const NO_BREAK_SPACE = 160;
const ZERO = 48;
const SURELY_EXACT_DIGITS = 15;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads lines of fields between spaces. Plain integers, the bulk of a large file, never become strings. */
export class Fields {
  private at = 0;
  private line = 0;

  constructor(private readonly text: string) {}

  get place(): string {
    return `line ${this.line}`;
  }

  /** Skips the rest of the line, and returns whether another follows. */
  nextLine(): boolean {
    const { text } = this;
    if (this.line > 0) {
      while (!this.isAtEnd()) this.at++;
      if (text.charCodeAt(this.at++) === RETURN && text.charCodeAt(this.at) === NEWLINE) this.at++;
    }
    if (this.at >= text.length) return false;
    this.line++;
    return true;
  }

  /** The next field, or "" at the end of the line. */
  word(): string {
    const start = this.skipSpaces();
    while (this.at < this.text.length && !isBlank(this.text.charCodeAt(this.at))) this.at++;
    return this.text.slice(start, this.at);
  }

  number(what: string): number {
    const { text } = this;
    const start = this.skipSpaces();
    let value = 0;
    let at = start;
    for (let digit; at < text.length && (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) {
      value = 10 * value + digit;
    }
    if (at > start && at - start <= SURELY_EXACT_DIGITS && at < text.length && isBlank(text.charCodeAt(at))) {
      this.at = at;
      return value;
    }
    const word = this.word();
    if (!DECIMAL.test(word))
      this.fail(word ? `${what} must be a number, not ${show(word)}` : `${what} is missing`);
    if (Math.abs(Number(word)) > Number.MAX_SAFE_INTEGER) this.fail(tooLarge(word));
    return Number(word);
  }

  whole(what: string, least: number, most: number): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(`${what} must be an integer from ${least} to ${most}, not ${value}`);
  }

  end(): void {
    this.skipSpaces();
    if (!this.isAtEnd()) this.fail(`${show(this.word())} is one field too many`);
  }

  fail(reason: string): never {
    throw new InputError(this.place, reason);
  }

  private skipSpaces(): number {
    while (!this.isAtEnd() && isBlank(this.text.charCodeAt(this.at))) this.at++;
    return this.at;
  }

  private isAtEnd(): boolean {
    if (this.at >= this.text.length) return true;
    const code = this.text.charCodeAt(this.at);
    return code === NEWLINE || code === RETURN;
  }
}

function isBlank(code: number): boolean {
  return code <= SPACE || code === NO_BREAK_SPACE;
}
