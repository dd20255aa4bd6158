import { escapeControls } from "../../model/text/language.ts";
import { nameHalves } from "../../model/text/names.ts";
import { displayWidth } from "../render/width.ts";
import { TEXT_SIZE } from "./svg.ts";

/** An estimate on the wide side, since the reader's font is not known. */
export function textWidth(content: string, size: number = TEXT_SIZE): number {
  const shown = escapeControls(content);
  const share = (letters: RegExp, extra: number): number => extra * (shown.match(letters)?.length ?? 0);
  return (
    size * (0.56 * displayWidth(shown) + share(/\p{Lu}/gu, 0.15) + share(/[MWmw%@]/g, 0.3) - share(/[ ijlft.,]/g, 0.24))
  );
}

/** Cut short, with an ellipsis, where it is wider than `width`. */
export function fitted(content: string, width: number, size: number = TEXT_SIZE): string {
  const characters = [...content.slice(0, 400)];
  if (content.length <= 400 && textWidth(content, size) <= width) return content;
  characters.splice(Math.floor(width / (0.3 * size)));
  while (characters.length > 0 && textWidth(`${characters.join("")}…`, size) > width) characters.pop();
  return `${characters.join("").trimEnd()}…`;
}

/** Lines no wider than `width`; the last of `most` is cut short. */
export function wrapped(content: string, width: number, size: number, most: number): string[] {
  const lines: string[] = [];
  for (const word of content.slice(0, 2000).split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === most || (lines.length > 0 && textWidth(longer, size) <= width)) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines.map((each) => fitted(each, width, size));
}

/** A name that is too long goes by its shorter half, such as its abbreviation. So does each name in a joint list. */
export function shortName(name: string, width: number): string {
  const shorter = (whole: string): string => nameHalves(whole).toSorted((a, b) => a.length - b.length)[0] || whole;
  return fitted(
    textWidth(name) <= width
      ? name
      : name
          .split(/( [+-] | ?\/ ?)/)
          .map(shorter)
          .join(""),
    width,
  );
}
