import { styleText } from "node:util";
import { formatWhole } from "../../text/numbers.ts";

const COLOURED: boolean =
  Boolean(process.stdout.isTTY && process.stdout.hasColors()) && !process.argv.some((word) => /^(-o|--out)/.test(word));

/** Colour only adds to words that say it all, and only on a terminal. */
export function styled(style: "bold" | "dim" | "green" | "red" | "yellow", text: string): string {
  return COLOURED ? styleText(style, text) : text;
}

/** "1 seat", "2 seats". */
export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${formatWhole(count, "en")} ${count === 1 ? noun : plural}`;
}
