import { InputError } from "../../election/errors.ts";
import type { Body, District, Election, List, Official } from "../../election/types.ts";
import { validateCase } from "../../election/validate.ts";
import { sum } from "../../exact/sum.ts";
import type { Phrase } from "../../text/language.ts";
import { caseId, electionName, seatsFixedByLaw } from "../bodies.ts";
import { failureIn } from "../failure.ts";
import { checkSize, unlessCorrected } from "../house-size.ts";
import { info, warning } from "../notices.ts";
import type { Notice, ReadCase, Reading, ReadOptions } from "../source.ts";

/** What a table says about one election. */
export interface Draft {
  body?: Body;
  date?: string;
  /** For the id and the name, where the date is not known. */
  year?: string;
  seats?: number;
  /** The area that votes; empty for the whole country. With it the case gets an id and a name. */
  region?: string;
  /** Tells two regions of one name apart in the id. */
  code?: string;
  districts?: District[];
  lists: List[];
  official?: Official;
  blankVotes?: number;
  invalidVotes?: number;
  notices: Notice[];
}

export type Unplaced = Omit<ReadCase, "origin">;

/** The largest council has 45 seats (Gemeentewet, article 8). */
const LARGEST_COUNCIL: number = 45;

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
  const { region, districts, lists, official, blankVotes, invalidVotes } = draft;
  const stated = options.body ?? draft.body;
  const [body, date] = [stated ?? "gemeenteraad", options.date ?? draft.date];
  const { seats, notices } = seatsOf(draft, options.seats, body, date ?? draft.year);
  const name = region === undefined ? undefined : electionName(body, date ?? draft.year, region);
  const election = withoutGaps<Election>({ name, body, date, seats, districts, lists, blankVotes, invalidVotes });
  return {
    ...validateCase({ id: idOf(draft, options), election, official }),
    files: [],
    notices: [...(stated ? [] : [assumedBody(seats)]), ...notices, ...draft.notices],
  };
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
  body: Body,
  date: string | undefined,
): { seats: number; notices: Notice[] } {
  const fixed = seatsFixedByLaw(body, date);
  // Where the law fixes the size, a column that adds up to another is a mismatch, not a smaller house.
  const awarded =
    draft.official && (fixed ?? unlessCorrected(sum(Object.values(draft.official.seats)), given, body, date));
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
  return { seats, notices: [info("seats-source", text), ...(draft.seats ? [] : checkSize(seats, body, date))] };
}

function seatsMissing(): InputError {
  return new InputError("missing-seats", {
    cause: { en: "The number of seats is not stated.", nl: "Het aantal zetels staat er niet bij." },
    remedy: { en: "Give it with --seats, as in --seats 15.", nl: "Geef het op met --seats, zoals --seats 15." },
  });
}

function assumedBody(seats: number): Notice {
  if (seats <= LARGEST_COUNCIL) {
    return info("body-assumed", {
      en: "The rules for a gemeenteraad are assumed; --body picks another body.",
      nl: "De regels voor een gemeenteraad zijn aangenomen; --body kiest een ander orgaan.",
    });
  }
  const houses: Body[] = ["tweede-kamer", "eerste-kamer"];
  const likely = houses.find((body) => seatsFixedByLaw(body, undefined) === seats);
  const flag = `--body ${likely ?? (seats < 75 ? "provinciale-staten" : "tweede-kamer")}`;
  return warning("body-assumed", {
    en: `The rules for a gemeenteraad are assumed, but no council has ${seats} seats. Other bodies have other rules: try ${flag}.`,
    nl: `De regels voor een gemeenteraad zijn aangenomen, maar geen raad heeft ${seats} zetels. Andere organen hebben andere regels: probeer ${flag}.`,
  });
}
