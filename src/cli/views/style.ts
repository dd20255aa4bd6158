import { styleText } from "node:util";

const COLOURED: boolean =
  Boolean(process.stdout.isTTY && process.stdout.hasColors()) && !process.argv.some((word) => /^(-o|--out)/.test(word));

/** Colour only adds to words that say it all, and only on a terminal. */
export function styled(style: "bold" | "dim" | "green" | "red" | "yellow", text: string): string {
  return COLOURED ? styleText(style, text) : text;
}
