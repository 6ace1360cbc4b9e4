import { InputError } from "@subflow/oracle";

/** In Node and in every browser, but not in the language's own types. */
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** Node's strings end just above this. */
export const MOST_BYTES = 500 * 2 ** 20;
/** The bytes 0x80 to 0x9F of Windows-1252, which Node 20 decodes wrongly. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A file's text: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function textOf(file: Uint8Array | string): string {
  if (file.length > MOST_BYTES)
    throw new InputError("", `the file is larger than ${MOST_BYTES / 2 ** 20} MB`);
  const text = (typeof file === "string" ? file : decode(file)).replace(/^\uFEFF/, "");
  if (text.includes("\0")) throw new InputError("", "this is not a text file");
  if (!/\S/.test(text)) throw new InputError("", "the file is empty");
  return text;
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  try {
    return new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8", { fatal: true }).decode(
      bytes,
    );
  } catch {
    if (isLittle || isBig) throw new InputError("", "this is not a text file");
    const latin = new TextDecoder("latin1", { fatal: false }).decode(bytes);
    return latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS[character.charCodeAt(0) - 0x80]);
  }
}

export function lineAt(text: string, offset: number): string {
  return `line ${(text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1}`;
}
