import type { Body } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { quoted } from "../../model/text/language.ts";

const PROVINCIAL: string = "2015-03-18 2019-03-20 2023-03-15";

/**
 * The databank's full exports have only the year in their name. Councils are not here: those that merge vote on
 * another day of the same year.
 */
const POLLING_DAYS: Partial<Record<Body, string>> = {
  "tweede-kamer": "2002-05-15 2003-01-22 2006-11-22 2010-06-09 2012-09-12 2017-03-15 2021-03-17 2023-11-22 2025-10-29",
  "eerste-kamer": "2003-05-26 2007-05-29 2011-05-23 2015-05-26 2019-05-27 2023-05-30",
  "europees-parlement": "2004-06-10 2009-06-04 2014-05-22 2019-05-23 2024-06-06",
  "provinciale-staten": PROVINCIAL,
  waterschap: PROVINCIAL,
};

export function pollingDay(body: Body, year: string): string | undefined {
  return POLLING_DAYS[body]?.split(" ").find((day) => day.startsWith(year));
}

/** The first three letters, in Dutch and in English. */
const MONTHS: readonly string[] = [
  "jan",
  "feb",
  "maa mrt mar",
  "apr",
  "mei may",
  "jun",
  "jul",
  "aug",
  "sep",
  "okt oct",
  "nov",
  "dec",
];

/** A date as written, or as Excel saves it again: 16-3-2022 in Dutch, 16/03/2022 or 3/16/2022 in English. */
export function parseDate(text: string): string {
  const iso = /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ]00:00.*)?$/.exec(text);
  if (iso) return iso.slice(1).join("-");
  const [, dayInWords = "", name = "", yearInWords] =
    /^(\d\d?) (\p{L}{3})\p{L}*\.? (\d{4})$/u.exec(text.toLowerCase()) ?? [];
  const named = MONTHS.findIndex((names) => names.includes(name)) + 1;
  if (yearInWords && named > 0)
    return `${yearInWords}-${String(named).padStart(2, "0")}-${dayInWords.padStart(2, "0")}`;
  const [, first = "", mark, second = "", year] = /^(\d\d?)([-./])(\d\d?)\2(\d{4})$/.exec(text) ?? [];
  const [day, month] = Number(second) > 12 ? [second, first] : [first, second];
  const isAmbiguous = mark === "/" && Number(day) <= 12 && Number(day) !== Number(month);
  if (year && !isAmbiguous) return `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  throw new InputError("ambiguous-date", {
    cause: {
      en: `${quoted(text)} is not a date that can be read in one way only.`,
      nl: `${quoted(text)} is geen datum die maar op één manier te lezen is.`,
    },
    remedy: {
      en: "Write it as 2022-03-16, or 16 March 2022.",
      nl: "Schrijf de datum als 16-03-2022 of 16 maart 2022.",
    },
  });
}
