import type { Body, Case, Election, Evidence } from "../../model/election/types.ts";
import { lawfulSizes } from "../../model/rules/bodies.ts";
import type { Phrase } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import type { Finding } from "./types.ts";

export interface Size {
  /** The sum of the official seats. */
  awarded: number;
  /** The seats that the count leaves open. */
  vacant: number;
  /** The number of seats, where the input or the user gives it apart from the result. */
  given: number | undefined;
}

/** A source that knows the number of seats. */
interface Witness {
  seats: number;
  says: Phrase;
}

/** A result may not vouch for its own size: one that lacks a row or a member would pass for a smaller house. */
export function checkHouseSize(
  election: Election,
  { statedSeats, bodyAssumed }: Evidence,
  { awarded, vacant, given }: Size,
  known: Pick<Case, "id" | "election"> | undefined,
): Finding {
  const finding = (status: Finding["status"], but: Phrase, contradicts?: boolean): Finding => ({
    check: "house-size",
    status,
    contradicts,
    reason: {
      en: `The official seats add up to ${awarded}, ${status === "failed" ? "but" : "and"} ${but.en}.`,
      nl: `De officiële zetels tellen op tot ${awarded}, ${status === "failed" ? "maar" : "en"} ${but.nl}.`,
    },
  });
  const law = given === undefined && !bodyAssumed ? lawfulSizes(election.body, election.date) : undefined;
  const elsewhere = known && knownWitness(known);
  const witnesses = [
    witness(statedSeats, "the table's total is", "het totaal in de tabel is"),
    witness(given, "the number of seats to fill is", "het aantal te verdelen zetels is"),
    elsewhere,
    law?.sizes.length === 1 &&
      witness(law.sizes[0], `the law (${law.source.en}) fixes`, `de wet (${law.source.nl}) bepaalt er`),
  ].flatMap((one) => one || []);
  const against = witnesses.find(({ seats }) => seats !== awarded && seats !== awarded + vacant);
  // Where the size was given, another source that disagrees casts doubt on the input, and not on the result.
  if (against) return finding("failed", against.says, against !== elsewhere || given === undefined);
  if (law && !law.sizes.includes(awarded + vacant)) {
    const { en, nl } = law.source;
    const says = { en: `the law knows no such size for this body (${en})`, nl: `die omvang kent de wet niet (${nl})` };
    return finding("failed", says, true);
  }
  if (witnesses[0]) return finding("passed", witnesses[0].says);
  return finding("not-checked", {
    en: "nothing else says how many there are, so a missing list or member would go unnoticed",
    nl: "niets anders zegt hoeveel het er zijn; een ontbrekende lijst of een ontbrekend lid valt dus niet op",
  });
}

function witness(seats: number | undefined, en: string, nl: string): Witness | undefined {
  return seats === undefined ? undefined : { seats, says: { en: `${en} ${seats}`, nl: `${nl} ${seats}` } };
}

function knownWitness({ id, election }: Pick<Case, "id" | "election">): Witness | undefined {
  const name = id ?? election.name;
  const which = name ? ` ${name}` : "";
  return witness(election.seats, `the known election${which} has`, `de bekende verkiezing${which} heeft er`);
}

type Identified = Pick<Case, "id" | "election">;

const NATIONAL: readonly Body[] = ["tweede-kamer", "eerste-kamer", "europees-parlement"];

/** An id ends in the municipality's code where its name is not unique, as in "gr-2022-bergen-g0373". */
const SHARED_NAME: RegExp = /-g\d{4}$/;

/** The case of the same body, place and day, for `verify`'s option `known`. An id or a name holds the year too. */
export function findSameElection<Known extends Identified>(
  item: Identified,
  among: readonly Known[],
): Known | undefined {
  const { body, date, regionCode, name } = item.election;
  const key = keyOf(name ?? "");
  return among.find(({ id = "", election }) => {
    if (election.body !== body || (date !== undefined && election.date !== date)) return false;
    if (date !== undefined && NATIONAL.includes(body)) return true;
    if (date !== undefined && regionCode && election.regionCode) return regionCode === election.regionCode;
    return id === item.id || (key !== "" && !SHARED_NAME.test(id) && key === keyOf(election.name ?? ""));
  });
}
