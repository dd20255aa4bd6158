/* What the seats on show are held against: another election, such as the one before, and a majority of the house. */
import { compareSeats } from "../../analysis/against.ts";
import { rangeOf, type SeatRange } from "../../analysis/seats.ts";
import { findSameElection } from "../../analysis/verify/house-size.ts";
import { allocate } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import type { Case, Id } from "../../model/election/types.ts";
import { majorityOf, sumOf } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import type { Block } from "../../report/document.ts";
import { againstBlocks } from "../../report/results/against.ts";
import { baselineFor } from "../allocate.ts";
import { VOICES } from "./problem.ts";
import { underTheLaw, underWhatIf, type Worded } from "./question.ts";
import type { CountView, Scenario, Subject } from "./views.ts";

/** Only for seats that are settled: a lot that is still open then moves none between lists, so any draw will do. */
export function against({ other, whatIf, language, ...known }: Worded<Scenario & { other: Subject }>): Block[] {
  const { subject, reform } = underWhatIf(underTheLaw(known), whatIf);
  const { trace } = allocate(subject.election, { ...reform, seed: "any" });
  const baseline = baselineFor(other);
  const compared = {
    ...compareSeats(subject.election, baseline),
    election: baseline.election,
    warnings: baseline.warnings,
  };
  return againstBlocks(VOICES[language], trace, compared);
}

const YEAR: RegExp = /\b(?:19|20)\d\d\b/;

/** Without its year, and on one fixed day, an election is the same as all others of its body and place. */
function timeless({ id, election }: Case): Case {
  return {
    id: id?.replace(YEAR, "").replace(/-(candidates|totals|export)$/, ""),
    election: { ...election, name: election.name?.replace(YEAR, ""), date: "" },
  };
}

/** The last one before it of the same body and place. Without a date the year in its name counts, or else it is the newest. */
export function previousElection<Known extends Case>(item: Case, among: readonly Known[]): Known | undefined {
  const { date, name = "" } = item.election;
  const [place, day] = [timeless(item), date ?? (item.election.projection ? undefined : YEAR.exec(name)?.[0])];
  const dayOf = ({ election }: Case): string => election.date ?? "";
  return among
    .filter((other) => (day === undefined || dayOf(other) < day) && findSameElection(place, [timeless(other)]))
    .sort((a, b) => dayOf(b).localeCompare(dayOf(a)))[0];
}

export interface CoalitionView {
  seats: SeatRange;
  needed: number;
  outcome: Phrase;
}

/** Added up for each outcome of an open lot, since a seat that goes to either of two partners is certain. */
export function coalitionOf({ houses, seats: size }: CountView, lists: readonly Id[]): CoalitionView {
  const seats = rangeOf(houses.map((house) => sumOf(lists, (id) => ownValue(house, id) ?? 0)));
  const needed = majorityOf(size);
  return { seats, needed, outcome: describeOutcome(seats, needed) };
}

function describeOutcome({ least, most }: SeatRange, needed: number): Phrase {
  const isOpen = least < most;
  if (least < needed && most >= needed)
    return { en: "The lot decides whether that is a majority.", nl: "Het lot beslist of dat een meerderheid is." };
  if (least === needed && !isOpen)
    return { en: "That is the smallest possible majority.", nl: "Dat is de kleinst mogelijke meerderheid." };
  if (least >= needed) return { en: "That is a majority.", nl: "Dat is een meerderheid." };
  const { en, nl } = describeSeats(needed - most);
  return {
    en: `That is ${isOpen ? "at least " : ""}${en} short of a majority.`,
    nl: `Dat is ${isOpen ? "minstens " : ""}${nl} te weinig voor een meerderheid.`,
  };
}
