// Numbers as spreadsheets write them: 1234.5, 1234,5, 1,234.5, 1.234,5, 1 234,5 or €12.
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";

export type DecimalMark = "." | ",";

const SPELLINGS = {
  ".": /^[+-]?((\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ",": /^[+-]?((\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};
const LONGEST = 100;
const PLAIN = { ".": /^-?\d{1,15}(\.\d{1,30})?$/, ",": /^-?\d{1,15}$/ };

/** The value under one decimal mark, or NaN. */
export function numberIn(text: string, mark: DecimalMark): number {
  if (PLAIN[mark].test(text)) return Number(text);
  if (text.length > LONGEST) return NaN;
  const plain = text
    .replace(/[$€£¥]/, "")
    .trim()
    .replace("−", "-")
    .replace(/\s/g, " ")
    .replace(/’/g, "'");
  if (!SPELLINGS[mark].test(plain)) return NaN;
  return Number(mark === "." ? plain.replace(/[, ']/g, "") : plain.replace(/[. ']/g, "").replace(",", "."));
}

export function isNumber(text: string): boolean {
  return PLAIN["."].test(text) || !Number.isNaN(numberIn(text, ".")) || !Number.isNaN(numberIn(text, ","));
}

/**
 * Reads a column. A cell such as 1,5 settles the decimal mark for all of it. Without one, 1,234 and 1.234 are read
 * only if they use the mark that is `usual` in this kind of file.
 */
export function readNumbers(
  texts: readonly string[],
  name: string,
  usual: DecimalMark,
  placeOf: (at: number) => string,
): number[] {
  if (texts.every((text) => PLAIN[usual].test(text))) return texts.map(Number);
  const [byPoint, byComma] = ([".", ","] as const).map((mark) => texts.map((text) => numberIn(text, mark)));
  const fail = (at: number, reason: string): never => {
    throw new InputError(placeOf(at), `${show(name)} ${reason}`);
  };
  texts.forEach((text, at) => {
    const size = Math.abs(Number.isNaN(byPoint[at]) ? byComma[at] : byPoint[at]);
    if (Number.isNaN(size)) fail(at, text === "" ? "is missing" : `must be a number, not ${show(text)}`);
    if (size > Number.MAX_SAFE_INTEGER) fail(at, `is ${text}, which is too large to be exact`);
  });
  const [comma, point] = [byPoint, byComma].map((values) => values.findIndex(Number.isNaN));
  if (comma >= 0 && point >= 0) {
    const [first, second] = [Math.min(comma, point), Math.max(comma, point)];
    const other = `${texts[first]} on ${placeOf(first)}`;
    fail(second, `is ${texts[second]} here, but ${other}: use one decimal mark throughout`);
  }
  if (comma >= 0 || point >= 0) return comma >= 0 ? byComma : byPoint;
  const unsure = texts.findIndex((text, at) => byPoint[at] !== byComma[at] && !text.includes(usual));
  if (unsure >= 0) {
    const [small, large] = [byPoint[unsure], byComma[unsure]].sort((a, b) => Math.abs(a) - Math.abs(b));
    const spellings = `${large} or ${small.toFixed(4).replace(".", usual)}`;
    fail(unsure, `is ${texts[unsure]}, whose mark may be for thousands or decimals: write ${spellings}`);
  }
  return usual === "." ? byPoint : byComma;
}
