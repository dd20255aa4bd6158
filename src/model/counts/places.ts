/* How files number and name their areas. */
import { wordsOf } from "../text/names.ts";
import type { Heading, Level, Place, Region, Statement } from "./statements.ts";

/** From the top down. */
export const LEVELS: readonly Level[] = ["whole", "district", "municipality", "station"];

const ROMAN: readonly string[] = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX".split(" ");

/** One region is "3", "III" or "HSB3", and another "88" or "0088", depending on the file. */
export function regionNumber(id: string): string {
  return ROMAN.includes(id) ? String(ROMAN.indexOf(id) + 1) : id.replace(/^(HSB)?0*(?=\d+$)/, "");
}

export function isNumbered({ id }: Region): boolean {
  return /^\d+$/.test(id);
}

/** Where the lists are the same everywhere the contest is "alle", and only the authority tells the district. */
export function districtCounted({ contest, authority }: Heading): Region {
  return isNumbered(contest) ? { id: contest.id, name: contest.name || authority.name } : authority;
}

/** The area that a part of a count is, and the one that its id puts it in: "HSB3::0106" lies in district 3. */
export function placesOf({ id, name }: Statement, within: Level): [Place, Place | undefined] {
  const [last = "", before] = id.split("::").reverse();
  const levelOf = (step: string): Level => (/^HSB\d+$/.test(step) ? "district" : "municipality");
  const isStation = last.startsWith("SB") || within === "municipality" || within === "station";
  return [
    { level: isStation ? "station" : levelOf(last), id: regionNumber(last), name: name.replace(/^Kieskring /, "") },
    before === undefined ? undefined : { level: levelOf(before), id: regionNumber(before), name: "" },
  ];
}

/** The national postal station (O 21). */
export function isPostal({ id, name }: Region): boolean {
  return id === "9010" || /NBSB|nationaal briefstembureau/i.test(name);
}

/** "Bergen" is "Gemeente Bergen (L)". A name such as "Kieskring 3" only numbers its area, and fits any other. */
export function isSameAreaName(one: string, other: string): boolean {
  const wordsIn = (name: string): string[] =>
    /^(\S+ )?\S*\d$/.test(name) ? [] : wordsOf(name.replace(/Den Haag/i, "'s-Gravenhage"));
  const [these, those] = [wordsIn(one), wordsIn(other)];
  return these.every((word) => those.includes(word)) || those.every((word) => these.includes(word));
}
