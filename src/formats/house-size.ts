import type { Body } from "../election/types.ts";
import { seatsFixedByLaw } from "./bodies.ts";
import { warning } from "./notices.ts";
import type { Notice } from "./source.ts";

/** Councils have an odd size (Gemeentewet, article 8). */
function isLawfulSize(seats: number, body: Body, date: string | undefined): boolean {
  return seats === (seatsFixedByLaw(body, date) ?? seats) && (body !== "gemeenteraad" || seats % 2 === 1);
}

/**
 * The seats that a result hands out stand in for the size of the house, but they miss a vacant seat or a lost row.
 * Where they cannot be the lawful size and the user's number can, that number corrects them, and is no reform.
 */
export function unlessCorrected(
  awarded: number | undefined,
  given: number | undefined,
  body: Body,
  date: string | undefined,
): number | undefined {
  const isCorrected = awarded && given && !isLawfulSize(awarded, body, date) && isLawfulSize(given, body, date);
  return isCorrected ? undefined : awarded;
}

export function checkSize(seats: number, body: Body, date: string | undefined): Notice[] {
  if (isLawfulSize(seats, body, date)) return [];
  return [
    warning("unusual-seats", {
      en: `By law this body does not have ${seats} seats. If a seat stayed vacant or is missing here, give the true number with --seats.`,
      nl: `Volgens de wet heeft dit orgaan geen ${seats} zetels. Bleef er een onbezet of ontbreekt er een, geef dan het juiste aantal op met --seats.`,
    }),
  ];
}
