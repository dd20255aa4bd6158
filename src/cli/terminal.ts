import { styleText } from "node:util";
import type { Block } from "../report/document.ts";
import { type Paint, renderText } from "../report/render/text.ts";

const COLOURED: boolean =
  Boolean(process.stdout.isTTY && process.stdout.hasColors()) && !process.argv.some((word) => /^(-o|--out)/.test(word));

const STYLES: Readonly<Record<Parameters<Paint>[0], "bold" | "green" | "red" | "yellow">> = {
  title: "bold",
  good: "green",
  bad: "red",
  warning: "yellow",
};

/** Colour only adds to words that say it all, and only on a terminal. */
export function terminalLines(blocks: Block[]): string[] {
  const paint: Paint = (style, words) => (COLOURED ? styleText(STYLES[style], words) : words);
  return blocks.flatMap((block, index) => {
    const lines = renderText([block], paint).slice(0, -1).split("\n");
    const follows = index === 0 || (block.kind === "status" && blocks[index - 1]?.kind === "status");
    return follows ? lines : ["", ...lines];
  });
}
