import { InputError } from "../../model/errors.ts";
import { quoted } from "../../model/text/language.ts";

/** The first three letters, in Dutch and in English. */
const MONTHS: readonly string[] = "jan,feb,maa mrt mar,apr,mei may,jun,jul,aug,sep,okt oct,nov,dec".split(",");

/** A day and a month with a year before or after them, or the number that a spreadsheet keeps for a day. */
export function mayBeDate(text: string): boolean {
  return /^(?:\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/. ]+\w+[-/. ]+\d\d|[34]\d{4}$)/.test(text);
}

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
