import type { Phrase } from "../../text/language.ts";
import { formatWhole } from "../../text/numbers.ts";
import { warning } from "../notices.ts";
import type { Notice } from "../source.ts";
import { lineOf, type Row } from "./rows.ts";

type Parts = "lists" | "seats" | "candidates" | "stations" | "districts";

const PARTS: Readonly<Record<Parts, Phrase>> = {
  lists: { en: "the lists", nl: "de lijsten" },
  seats: { en: "the seats of the lists", nl: "de zetels van de lijsten" },
  candidates: { en: "the candidates", nl: "de kandidaten" },
  stations: { en: "the columns beside it", nl: "de kolommen ernaast" },
  districts: { en: "the districts", nl: "de kieskringen" },
};

/** A warning if a stated total is not the sum of its parts. */
export function checkSum(where: Row | Phrase, stated: number, parts: Parts, found: number): Notice[] {
  if (stated === found) return [];
  const place = "line" in where ? lineOf(where) : where;
  return [
    warning("sum-differs", {
      en: `The total on ${place.en} is ${formatWhole(stated, "en")}, but ${PARTS[parts].en} add up to ${formatWhole(found, "en")}. A figure is wrong, or a row is missing.`,
      nl: `Het totaal op ${place.nl} is ${formatWhole(stated, "nl")}, maar ${PARTS[parts].nl} tellen op tot ${formatWhole(found, "nl")}. Er is een getal fout of er ontbreekt een rij.`,
    }),
  ];
}
