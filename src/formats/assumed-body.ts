import type { Body, Case, Election, Evidence } from "../election/types.ts";
import { bodiesOfSize } from "../rules/house-size.ts";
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

/** Says which body stands in. */
export function bodyNotices({ body, possibleBodies, seats, date }: Election): Notice[] {
  if (!possibleBodies?.length) return [];
  const others = possibleBodies.filter((other) => other !== body).join(", ");
  const isOnly = !others && bodiesOfSize(seats, date).includes(body);
  const why = others
    ? { en: `; with ${seats} seats it may also be: ${others}`, nl: `; met ${seats} zetels kan het ook zijn: ${others}` }
    : isOnly
      ? { en: `, since no other body has ${seats} seats`, nl: `, want geen ander orgaan heeft ${seats} zetels` }
      : { en: "", nl: "" };
  const text = {
    en: `The rules for ${/^e[ei]/.test(body) ? "an" : "a"} ${body} are assumed${why.en}.`,
    nl: `De regels voor een ${body} zijn aangenomen${why.nl}.`,
  };
  return [{ ...info("body-assumed", text), settings: ["body"] }];
}
