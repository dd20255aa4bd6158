import type { Body, Case, Election, Evidence } from "../model/election/types.ts";
import { bodiesOfSize } from "../model/rules/house-size.ts";
import type { Phrase } from "../model/text/language.ts";
import { info } from "./notices.ts";
import type { Notice, ReadOptions } from "./source.ts";

/** Up to the size of the largest provincial council, a house that no body has is counted as a council. */
const LARGEST_LOCAL: number = 55;

/** For an input that names no body. The count holds the one that stands in against the others. */
export function assumeBody(seats: number, date: string | undefined): { body: Body; possibleBodies: Body[] } {
  const found = bodiesOfSize(seats, date);
  const [body = "gemeenteraad"] = found;
  return { body, possibleBodies: found.length === 0 && seats <= LARGEST_LOCAL ? [body] : found };
}

/** A stored case whose body was assumed. A body that the user gives ends the doubt, and another date changes it. */
export function reopened(stored: Case, { body, date }: ReadOptions): Case {
  const { possibleBodies, ...election } = stored.election;
  if (!possibleBodies && !stored.evidence?.bodyAssumed) return stored;
  if (body) return { ...stored, election, ...(stored.evidence && { evidence: withBodyKnown(stored.evidence) }) };
  if (possibleBodies && date === undefined) return stored;
  return { ...stored, election: { ...election, ...assumeBody(election.seats, election.date) } };
}

function withBodyKnown({ bodyAssumed: _, ...evidence }: Evidence): Evidence {
  return evidence;
}

/** The same votes for a house of another size, which is another body if none was stated. */
export function resized<Item extends Case & { notices: Notice[] }>(item: Item, seats: number): Item {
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
