/* What a file leaves open, and what the user supplies or corrects beside it: the body, the size of the house, lots. */
import { withDeceased } from "../model/election/amend.ts";
import { nameOfDrawn } from "../model/election/names.ts";
import type { Body, Case, Election, Id, RecordedLot } from "../model/election/types.ts";
import { info, type Notice, warning } from "../model/notices.ts";
import { bodiesOfSize, isLawfulSize } from "../model/rules/bodies.ts";
import { inBoth, type Phrase, quoted } from "../model/text/language.ts";
import { formatPercent, formatWhole } from "../model/text/numbers.ts";
import type { ReadOptions } from "./source.ts";

type Noted = Case & { notices: Notice[] };

/** Up to the size of the largest provincial council, a house that no body has is counted as a council. */
const LARGEST_LOCAL: number = 55;

/** For an input that names no body. The count holds the one that stands in against the others. */
export function assumeBody(seats: number, date: string | undefined): { body: Body; possibleBodies: Body[] } {
  const found = bodiesOfSize(seats, date);
  const [body = "gemeenteraad"] = found;
  return { body, possibleBodies: found.length === 0 && seats <= LARGEST_LOCAL ? [body] : found };
}

/**
 * A stored case whose body was assumed. A body that the user gives ends the doubt.
 * Else it is worked out afresh, since the seats or the date may have been edited.
 */
export function reopened(stored: Case, { body }: ReadOptions): Case {
  const { possibleBodies, ...election } = stored.election;
  if (!possibleBodies && !stored.evidence?.bodyAssumed) return stored;
  const { bodyAssumed: _, ...evidence } = stored.evidence ?? {};
  if (body) return { ...stored, election, ...(stored.evidence && { evidence }) };
  // A body that is not the one that stood in was written by the user, and stays among those that must agree.
  const isEdited = possibleBodies && election.body !== (possibleBodies[0] ?? "gemeenteraad");
  const assumed = { ...assumeBody(election.seats, election.date), ...(isEdited && { body: election.body }) };
  return { ...stored, election: { ...stored.election, ...assumed } };
}

/** The same votes for a house of another size, which is another body if none was stated. */
export function resized<Item extends Noted>(item: Item, seats: number): Item {
  const { possibleBodies, date } = item.election;
  if (seats === item.election.seats) return item;
  const election = { ...item.election, seats, ...(possibleBodies && assumeBody(seats, date)) };
  const notices = [...bodyNotices(election), ...item.notices.filter(({ code }) => code !== "body-assumed")];
  return { ...item, election, notices };
}

const IN_A_SENTENCE: Readonly<Record<Body, Phrase>> = {
  "tweede-kamer": { en: "the Tweede Kamer", nl: "de Tweede Kamer" },
  "eerste-kamer": { en: "the Eerste Kamer (on weighted votes)", nl: "de Eerste Kamer (op gewogen stemmen)" },
  "europees-parlement": { en: "the European Parliament", nl: "het Europees Parlement" },
  "provinciale-staten": { en: "provinciale staten", nl: "provinciale staten" },
  waterschap: { en: "a waterschap", nl: "een waterschap" },
  gemeenteraad: { en: "a gemeenteraad", nl: "een gemeenteraad" },
  eilandsraad: { en: "an eilandsraad", nl: "een eilandsraad" },
  kiescollege: { en: "a kiescollege", nl: "een kiescollege" },
};

/** Says which body stands in, and why if it is no council. */
export function bodyNotices({ body, possibleBodies, seats }: Election): Notice[] {
  if (!possibleBodies?.length) return [];
  const { en, nl } = IN_A_SENTENCE[body];
  const isCouncil = body === "gemeenteraad";
  const text = {
    en: `The rules for ${en} are assumed${isCouncil ? "" : `, since there are ${seats} seats`}.`,
    nl: `De regels voor ${nl} zijn aangenomen${isCouncil ? "" : `, omdat er ${seats} zetels zijn`}.`,
  };
  return [{ ...info("body-assumed", text), settings: ["body"] }];
}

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

/** What an input says itself. Version 0.2.0 stored `bodyAssumed` in the evidence, in place of the possible bodies. */
type Stated = Partial<Record<"body" | "possibleBodies" | "date" | "bodyAssumed", unknown>>;

/** Marks what the options make of an election: a what-if under another body or date than it states, or a partial count. */
export function markedAsAsked<Item extends Noted>(item: Item, stated: Stated, options: ReadOptions): Item {
  const overrides = overridden(stated, options);
  const election = { ...item.election };
  if (overrides.length > 0) election.hypothetical ??= "what-if";
  if (options.provisional) election.provisional ??= { counted: [] };
  return { ...item, election, notices: [...overrides, ...item.notices] };
}

/** Another body or date can mean another law, so overriding either is said. */
function overridden(stated: Stated, options: ReadOptions): Notice[] {
  return (["body", "date"] as const).flatMap((field) => {
    if (field === "body" && (stated.possibleBodies || stated.bodyAssumed)) return [];
    const [was, now] = [stated[field], options[field]];
    if (typeof was !== "string" || now === undefined || now === was) return [];
    return warning(`${field}-overridden`, {
      en: `Counted under the law for ${now}, as you asked. The input says ${quoted(was)}.`,
      nl: `Berekend volgens de wet voor ${now}, zoals u vroeg. De invoer vermeldt ${quoted(was)}.`,
    });
  });
}

/** What a user knows beside the files. */
export interface Amendments {
  deceased: readonly { list: Id; candidate: Id }[];
  /** The lots to count with, given those that the election records. */
  lots(recorded: RecordedLot[]): RecordedLot[];
}

/** Says who was passed over. `verify` carries the amendments over to any other reading of the figures. */
export function amendCase<Item extends Case & { notices?: Notice[] }>(
  item: Item,
  { deceased, lots }: Amendments,
): Item {
  const { lots: recorded = [], ...election } = deceased.reduce(
    (sofar, { list, candidate }) => withDeceased(sofar, list, candidate),
    item.election,
  );
  const all = lots(recorded);
  const notices = deceased.map((who) => {
    const { en, nl } = nameOfDrawn(item.election, { article: "P19a", ...who });
    return info("stated-deceased", {
      en: `As you stated, ${en} is passed over as deceased (P 19a).`,
      nl: `Op uw aanwijzing blijft ${nl} als overleden buiten beschouwing (P 19a).`,
    });
  });
  const amended = all.length > 0 ? { ...election, lots: all } : election;
  return { ...item, election: amended, notices: [...(item.notices ?? []), ...notices] };
}

/** A total that has no more voters than the areas that are in may be only their sum, and so tells nothing of the whole. */
export function electorateShare(part: number | undefined, whole: number = 0): Phrase {
  if (!part)
    return {
      en: "Its share of the electorate is not known.",
      nl: "Het aandeel in de kiesgerechtigden is niet bekend.",
    };
  const voters = inBoth((language) => formatWhole(part, language));
  if (whole <= part) {
    return {
      en: `That is an electorate of ${voters.en}. Its share is not known, since the files do not give the whole electorate.`,
      nl: `Dat zijn ${voters.nl} kiesgerechtigden. Hun aandeel is niet bekend, want de bestanden geven het totaal niet.`,
    };
  }
  const share = inBoth((language) => formatPercent({ numerator: part, denominator: whole }, 1, language));
  return {
    en: `That is ${share.en} of the electorate: ${voters.en} of ${formatWhole(whole, "en")}.`,
    nl: `Dat is ${share.nl} van de kiesgerechtigden: ${voters.nl} van de ${formatWhole(whole, "nl")}.`,
  };
}
