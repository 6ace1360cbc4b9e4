import { InvalidArgumentError, Option } from "commander";

export function timeLimitOption(): Option {
  return new Option("--time-limit <seconds>", "stop after this long").argParser((text) => {
    if (text.trim() !== "" && Number(text) >= 0) return Number(text);
    throw new InvalidArgumentError("It must be a number of seconds.");
  });
}

export function positiveInteger(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1.");
}
