import { InputError } from "@subflow/oracle";
import { Gunzip } from "fflate";

/** Each piece unpacks to 17 MB at most, so a bomb is found soon. */
const PIECE = 2 ** 14;
const TRAILER = 8;
const CRC_STEPS = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** What a gzip file holds, or any other file as it is. */
export function gunzipped(bytes: Uint8Array, mostBytes: number): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const pieces: Uint8Array[] = [];
  let [length, crc] = [0, -1];
  // The library does not check the sum that closes each member.
  const checkMember = (end: number): void => {
    if (new DataView(bytes.buffer, bytes.byteOffset).getInt32(end - TRAILER, true) !== ~crc)
      throw new Error();
    crc = -1;
  };
  const stream = new Gunzip((piece) => {
    length += piece.length;
    if (length > mostBytes)
      throw new InputError("", `unpacked, the file is larger than ${mostBytes / 2 ** 20} MB`);
    crc = crcAfter(crc, piece);
    pieces.push(piece);
  });
  stream.onmember = checkMember;
  try {
    for (let at = 0; at < bytes.length; at += PIECE)
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    checkMember(bytes.length);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError("", "the gzip archive is damaged or cut short");
  }
  const whole = new Uint8Array(length);
  for (const piece of pieces.reverse()) {
    length -= piece.length;
    whole.set(piece, length);
  }
  return whole;
}

function crcAfter(crc: number, bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) crc = CRC_STEPS[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return crc;
}
