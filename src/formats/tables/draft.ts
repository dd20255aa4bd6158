import type { Body, Election, Evidence, Official } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { sum } from "../../model/exact.ts";
import type { Notice } from "../../model/notices.ts";
import { info } from "../../model/notices.ts";
import { seatsFixedByLaw } from "../../model/rules/bodies.ts";
import type { Phrase } from "../../model/text/language.ts";
import { caseId, electionName } from "../bodies.ts";
import { failureIn } from "../problems.ts";
import type { ReadCase, Reading, ReadOptions } from "../source.ts";
import { assumeBody, bodyNotices, checkSize, markedAsAsked, unlessCorrected } from "../supplied.ts";
import { findingsOf, type TableCheck } from "./sums.ts";

/** What a table says about one election. */
export interface Draft extends Omit<Election, "body" | "seats" | "name"> {
  body?: Body;
  /** For the id and the name, where the date is not known. */
  year?: string;
  /** The size of the house, where the table states it as such. */
  seats?: number;
  /** The total under a column of seats. */
  totalSeats?: number;
  /** The area that votes; empty for the whole country. With it the case gets an id and a name. */
  region?: string;
  /** Tells two regions of one name apart in the id. */
  code?: string;
  /** Whether the user wrote the ids of the lists. */
  hasOwnIds?: boolean;
  /** The body and the date where the table says them itself, so that others make a what-if. */
  stated?: Partial<Pick<Election, "body" | "date">>;
  official?: Official;
  checks?: TableCheck[];
  notices: Notice[];
}

export type Unplaced = Omit<ReadCase, "origin">;

/** One election, or the error that stopped it, with the origin as its place. */
export function attempt(origin: string, read: () => Unplaced, id?: string): Reading {
  try {
    return { ...read(), origin };
  } catch (error) {
    return { ...(id && { id }), ...failureIn(error, origin) };
  }
}

/** Fills in what the table leaves open, says so, and validates the whole. */
export function complete(draft: Draft, options: ReadOptions): Unplaced {
  const { year, totalSeats, region, code, official, checks = [], notices, ...rest } = draft;
  const { hasOwnIds, stated: own = {}, ...fields } = rest;
  const stated = options.body ?? draft.body;
  const date = options.date ?? draft.date;
  const house = seatsOf(draft, options.seats, stated, date ?? year);
  const { body, possibleBodies }: Pick<Election, "body" | "possibleBodies"> = stated
    ? { body: stated }
    : assumeBody(house.seats, date ?? year);
  const name = region === undefined ? undefined : electionName(body, date ?? year, region);
  const head = { name, body, possibleBodies, date, seats: house.seats };
  const election = withoutGaps<Election>({ ...head, ...fields, ...head });
  const findings = findingsOf(checks, election);
  const evidence = withoutGaps<Evidence>({
    seatsFromOfficial: house.isFromOfficial || undefined,
    bodyAssumed: (house.isFromOfficial && !stated) || undefined,
    statedSeats: totalSeats,
    findings: findings.length > 0 ? findings : undefined,
  });
  const read = {
    ...validateCase({ id: idOf({ ...draft, body }, options), election, official }),
    ...(Object.keys(evidence).length > 0 && { evidence }),
    ...(!hasOwnIds && { hasRowIds: true }),
    files: [],
    notices: [...bodyNotices(election), ...house.notices, ...notices, ...checks.flatMap(({ warnings }) => warnings)],
  };
  return markedAsAsked(read, own, options);
}

export function idOf(draft: Omit<Draft, "lists" | "notices">, options: ReadOptions): string | undefined {
  if (draft.region === undefined) return undefined;
  const body = options.body ?? draft.body ?? "gemeenteraad";
  return caseId(body, options.date ?? draft.date ?? draft.year, `${draft.region} ${draft.code ?? ""}`);
}

export function withoutGaps<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

function seatsOf(
  draft: Draft,
  given: number | undefined,
  body: Body | undefined,
  date: string | undefined,
): { seats: number; isFromOfficial?: boolean; notices: Notice[] } {
  const fixed = body && seatsFixedByLaw(body, date);
  // Where the law fixes the size, a column that adds up to another is a mismatch, not a smaller house.
  const awarded =
    draft.official &&
    (fixed ?? unlessCorrected(draft.totalSeats ?? sum(Object.values(draft.official.seats)), given, body, date));
  const byLaw = { en: "as the law fixes it", nl: "zoals de wet bepaalt" };
  const sources: [seats: number | undefined, from: Phrase | undefined][] = [
    [draft.seats, { en: "as the table states", nl: "zoals de tabel vermeldt" }],
    [awarded, fixed ? byLaw : { en: "the sum of the seats in the table", nl: "de som van de zetels in de tabel" }],
    [given, undefined],
    [fixed, byLaw],
  ];
  const [seats, from] = sources.find(([count]) => count !== undefined) ?? [];
  if (seats === undefined) throw seatsMissing();
  if (!from) return { seats, notices: [] };
  const text = { en: `Number of seats: ${seats}, ${from.en}.`, nl: `Aantal zetels: ${seats}, ${from.nl}.` };
  const isFromOfficial = draft.seats === undefined && awarded !== undefined && !fixed;
  return {
    seats,
    isFromOfficial,
    notices: [info("seats-source", text), ...(draft.seats ? [] : checkSize(seats, body, date))],
  };
}

function seatsMissing(): InputError {
  return new InputError("missing-seats", {
    cause: { en: "The number of seats is not stated.", nl: "Het aantal zetels staat er niet bij." },
    remedy: { en: "Give the number of seats.", nl: "Geef het aantal zetels op." },
    settings: ["seats"],
  });
}
