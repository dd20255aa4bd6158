import type { Rules } from "./types.ts";

/** Where chapter U, for the Eerste Kamer, has the same rule. U 15 applies P 16 to P 19a as they stand. */
const IN_CHAPTER_U: ReadonlyMap<string, string> = new Map([
  ["P2", "U4"],
  ["P3", "U5"],
  ["P4", "U6"],
  ["P4.2", "U6"],
  ["P5", "U7"],
  ["P6", "U8"],
  ["P7", "U9"],
  ["P7.1", "U9"],
  ["P10", "U10"],
  ["P11", "U11"],
  ["P11.2", "U11.2"],
  ["P11.4", "U11.4"],
  ["P11.5", "U11.5"],
  ["P12", "U12"],
  ["P12.2", "U12.2"],
  ["P12.4", "U12.4"],
  ["P12.5", "U12.5"],
  ["P13", "U13"],
  ["P13.1", "U13.1"],
  ["P13.2", "U13.2"],
  ["P15", "U15"],
]);

/** Stands for an article of 1918 to 1933, whose number is not known. */
export const RECONSTRUCTION: string = "reconstruction";

/** An article of chapter P, as the law in force numbers it. */
export function cite(article: string, { chapter, reconstruction }: Pick<Rules, "chapter" | "reconstruction">): string {
  if (reconstruction) return RECONSTRUCTION;
  return chapter === "P" ? article : (IN_CHAPTER_U.get(article) ?? article);
}
