import { candidateName, listName } from "../../election/names.ts";
import type { Election, Id, RecordedLot } from "../../election/types.ts";
import { allocate } from "../../engine/allocate.ts";
import type { LotNeededError } from "../../engine/lot-needed.ts";
import type { Phrase } from "../../text/language.ts";
import type { Outcome, Step } from "../../trace/types.ts";
import { entryOf } from "../../verify/compare.ts";
import { PAGE_LIMITS } from "../limits.ts";
import { describeSeats, inBoth } from "../phrases.ts";
import { narratorsOf } from "./answer.ts";
import { residualSeatViews } from "./contests.ts";
import type { Parties } from "./parties.ts";
import type { Question, ResidualSeatView, TieView } from "./views.ts";

/** Any member stands for a combination, so a list's name will do for that too. */
export function nameOfDrawn(election: Election, { list, district, candidate }: RecordedLot): Phrase {
  return inBoth((language) => {
    const name = listName(election, list, language);
    if (candidate !== undefined) return `${candidateName(election, list, candidate, language)} (${name})`;
    return district === undefined ? name : `${name} (${language === "nl" ? "kieskring" : "district"} ${district})`;
  });
}

/** Ways in which outcomes can differ for one list. Only the first that does differ is shown. */
function aspectsOf(election: Election, list: Id): ((outcome: Outcome) => Phrase[])[] {
  const person = (id: Id, en: string, nl: string): Phrase => ({
    en: `${candidateName(election, list, id, "en")} ${en}`,
    nl: `${candidateName(election, list, id, "nl")} ${nl}`,
  });
  const inDistrict = ([set, seats]: [Id, number]): Phrase => ({
    en: `${describeSeats(seats).en} in district ${set}`,
    nl: `${describeSeats(seats).nl} in kieskring ${set}`,
  });
  return [
    ({ seats }) => [describeSeats(seats[list] ?? 0)],
    ({ elected }) => entryOf(elected, list)?.map((id) => person(id, "is elected", "is gekozen")) ?? [],
    ({ groupSeats }) => Object.entries(entryOf(groupSeats, list) ?? {}).map(inDistrict),
    ({ electedIn }) =>
      Object.entries(entryOf(electedIn, list) ?? {}).map(([id, set]) =>
        person(id, `in district ${set}`, `in kieskring ${set}`),
      ),
    ({ ranking }) =>
      entryOf(ranking, list)?.map((id, place) => person(id, `ranks ${place + 1}`, `op plaats ${place + 1}`)) ?? [],
  ];
}

/** For each outcome: what it holds for one list that not all of them hold. */
function differencesFor(election: Election, list: Id, outcomes: readonly Outcome[]): Phrase[][] {
  for (const aspect of aspectsOf(election, list)) {
    const facts = outcomes.map(aspect);
    const known = facts.map((own) => new Set(own.map(({ en }) => en)));
    const special = facts.map((own) => own.filter(({ en }) => known.some((other) => !other.has(en))));
    if (special.some((own) => own.length > 0)) return special;
  }
  return [];
}

export function tieView({ tie, outcomes = [] }: LotNeededError, election: Election, parties: Parties): TieView {
  const listed = outcomes.slice(0, PAGE_LIMITS.listedOutcomes);
  const byParty = [...parties.values()].map((party) => ({ party, facts: differencesFor(election, party.id, listed) }));
  return {
    choices: tie.among.map((lot) => ({ lot, name: nameOfDrawn(election, lot) })),
    outcomes: listed.map(({ probability }, index) => ({
      probability,
      differences: byParty.flatMap(({ party, facts }) =>
        facts[index]?.length ? [{ party, facts: facts[index] }] : [],
      ),
    })),
    more: outcomes.length - listed.length,
  };
}

/** The residual seats before the open lot, and the seat that waits for it. A simulated draw shows what they are. */
export function seatsUntilTie(
  { election, reform }: Question,
  tie: LotNeededError,
  parties: Parties,
): ResidualSeatView[] {
  const { trace } = allocate(election, { ...reform, seed: "any" });
  const lot = trace.steps.findIndex((step) => step.kind === "lot" && step.source === "simulated");
  const isOfHouse = (step: Step | undefined): boolean => step?.kind === "residual-seat" && !step.within;
  const settled = trace.steps.slice(0, lot).flatMap((step) => (isOfHouse(step) && "lists" in step ? step.lists : []));
  const seats = residualSeatViews(narratorsOf(trace), parties);
  const tied = isOfHouse(trace.steps.slice(lot).find(({ kind }) => kind !== "lot")) && seats[settled.length];
  const before = seats.slice(0, settled.length);
  if (!tied) return before;
  const contenders = tied.contenders.map((contender) => ({ ...contender, wins: false }));
  return [...before, { ...tied, winner: undefined, sentence: tie.problem.cause, contenders }];
}
