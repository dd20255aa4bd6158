import type { Body } from "../model/election/types.ts";
import { isLawfulSize } from "../model/rules/house-size.ts";
import { assumeBody } from "./assumed-body.ts";
import { warning } from "./notices.ts";
import type { Notice } from "./source.ts";

/**
 * The seats that a result hands out stand in for the size of the house, but they miss a vacant seat or a lost row.
 * Where they cannot be the lawful size and the user's number can, that number corrects them, and is no reform.
 */
export function unlessCorrected(
  awarded: number | undefined,
  given: number | undefined,
  body: Body | undefined,
  date: string | undefined,
): number | undefined {
  if (!awarded || !given) return awarded;
  const house = body ?? assumeBody(given, date).body;
  const isCorrected = !isLawfulSize(awarded, house, date) && isLawfulSize(given, house, date);
  return isCorrected ? undefined : awarded;
}

export function checkSize(seats: number, body: Body | undefined, date: string | undefined): Notice[] {
  if (isLawfulSize(seats, body ?? assumeBody(seats, date).body, date)) return [];
  const text = {
    en: `By law this body does not have ${seats} seats. If a seat stayed vacant or is missing here, give the true number.`,
    nl: `Volgens de wet heeft dit orgaan geen ${seats} zetels. Bleef er een onbezet of ontbreekt er een, geef dan het juiste aantal op.`,
  };
  return [{ ...warning("unusual-seats", text), settings: ["seats"] }];
}
