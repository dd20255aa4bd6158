import { InputError } from "../../election/errors.ts";
import { BODIES, type Body } from "../../election/types.ts";
import { quoted } from "../../text/language.ts";
import { bodyOfCode } from "../bodies.ts";
import { info } from "../notices.ts";
import type { Notice } from "../source.ts";
import { pollingDay } from "./polling-days.ts";
import { filledCells, type Row } from "./rows.ts";
import { keyOf } from "./words.ts";

/** What the name of the file and the rows above a table say about the election. */
export interface Context {
  body?: Body;
  date?: string;
  year?: string;
  seats?: number;
  notices: Notice[];
}

/** "uitslag_GR20220316_Gemeente.csv", "TK2023_uitslag.csv". */
const CODED_NAME: RegExp = /(?<![a-z])(tk|ek|ep|ps|ws|ab|gr|er|kc)[-_]?((?:19|20)\d\d)(?:(\d\d)(\d\d))?(?!\d)/i;
const SEATS_IN_TITLE: RegExp = /(?<![\d.,])(\d{1,3}) (?:raads)?(?:zetels|seats)\b|\b(?:zetels|seats):? (\d{1,3})$/im;
const OTHER_NAMES: Partial<Record<Body, RegExp>> = {
  "europees-parlement": /europeanparliament|europeseverkiezing/,
  "provinciale-staten": /statenverkiezing/,
  waterschap: /hoogheemraadschap|wetterskip|algemeenbestuur/,
};

export function contextOf(path: string, above: readonly Row[]): Context {
  const [, code = "", year, month, day] = CODED_NAME.exec(path.split(/[/\\]/).at(-1) ?? "") ?? [];
  const title = above.map((row) => filledCells(row).join(" ")).join("\n");
  const [, before, after] = SEATS_IN_TITLE.exec(title) ?? [];
  const [titled, coded] = [bodyIn(title), bodyOfCode(code)];
  const body = titled ?? coded;
  return {
    body,
    date: month ? `${year}-${month}-${day}` : coded && year && pollingDay(coded, year),
    year,
    seats: Number(before ?? after) || undefined,
    notices: body ? [bodyFound(body, titled !== undefined)] : [],
  };
}

/** The body that a title names, if it names exactly one. */
function bodyIn(title: string): Body | undefined {
  const key = keyOf(title);
  const named = BODIES.filter((body) => key.includes(keyOf(body)) || OTHER_NAMES[body]?.test(key));
  if (named.includes("kiescollege")) return "kiescollege";
  return named.length === 1 ? named[0] : undefined;
}

function bodyFound(body: Body, inTitle: boolean): Notice {
  return info("body-source", {
    en: `Body: ${body}, from ${inTitle ? "the title" : "the name of the file"}.`,
    nl: `Orgaan: ${body}, volgens ${inTitle ? "de titel" : "de bestandsnaam"}.`,
  });
}

/** A date as written, or as Excel saves it again: 16-3-2022 in Dutch, 16/03/2022 or 3/16/2022 in English. */
export function parseDate(text: string): string {
  const iso = /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ]00:00.*)?$/.exec(text);
  if (iso) return iso.slice(1).join("-");
  const [, first = "", mark, second = "", year] = /^(\d\d?)([-./])(\d\d?)\2(\d{4})$/.exec(text) ?? [];
  const [day, month] = Number(second) > 12 ? [second, first] : [first, second];
  const isAmbiguous = mark === "/" && Number(day) <= 12 && Number(day) !== Number(month);
  if (year && !isAmbiguous) return `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  throw new InputError("ambiguous-date", {
    cause: {
      en: `${quoted(text)} is not a date that can be read in one way only.`,
      nl: `${quoted(text)} is geen datum die maar op één manier te lezen is.`,
    },
    remedy: { en: "Write it as 2022-03-16.", nl: "Schrijf de datum als 2022-03-16." },
  });
}
