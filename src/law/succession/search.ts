/*
 * What the articles of chapter W share in their search for a successor. The chapter applies as it reads on the day of
 * the vacancy, which can differ from the day of the election.
 */

import type { Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { NO_LOTS, untilTie } from "../../model/lots/lots.ts";
import type { Scope } from "../../model/trace/seat-steps.ts";
import { openSitting } from "../count/setup.ts";
import { type Division, newDivision, newParty, type Party, type Stage, takeTurn } from "../mechanics/division.ts";
import { awardResidualSeats } from "../mechanics/rounds.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { AVERAGES } from "../p/p07-averages.ts";
import { COMBINATION_REMAINDERS } from "../p/p11-inside-combinations.ts";
import { GROUP_REMAINDERS } from "../p/p12-inside-groups.ts";
import { stagesInside } from "../p/p13-exhaustion-inside.ts";
import { underW5 } from "../w/w05-lots.ts";
import { type Chamber, dayOf, type Nominee, resultOfList, type Term, type Transfer, type Vacancy } from "./chamber.ts";
import type { PassedOver } from "./types.ts";

export type Opening = Pick<Vacancy, "temporary" | "openedOn" | "barred">;

/** One search for a successor. */
export interface Search {
  readonly chamber: Chamber;
  readonly vacancy: Opening;
  readonly passedOver: Map<Nominee, PassedOver>;
}

export type Successor = Pick<Term, "holder" | "set" | "withheld" | "transfers"> & { article: string };

/** A body sits for four years, and the European Parliament for five. */
function termEnd({ trace: { election } }: Chamber): string | undefined {
  const years = election.body === "europees-parlement" ? 5 : 4;
  return election.date?.replace(/^\d{4}/, (year) => String(Number(year) + years));
}

/** The same search, in which nothing is decided: it uses no lot, raises no warning and asks for no date. */
export function onTrial({ chamber, vacancy }: Omit<Search, "passedOver">): Search {
  return {
    chamber: { ...chamber, lots: NO_LOTS, openPoints: new Set(), isDated: true },
    vacancy,
    passedOver: new Map(),
  };
}

/** Whether a provision would find anyone, if need be by lot. */
export function wouldFind(find: (search: Search) => Successor | undefined, search: Search): boolean {
  return untilTie(() => find(onTrial(search))) !== undefined;
}

/** Applies a provision on the days on which it holds. An event without a date is refused if its date would decide. */
export function whileInForce(
  article: string,
  holds: (day: string | undefined) => boolean,
  find: (search: Search) => Successor | undefined,
  search: Search,
): Successor | undefined {
  const { chamber } = search;
  const [day, end] = [dayOf(chamber), termEnd(chamber)];
  const changes = !chamber.isDated && day !== undefined && end !== undefined && day < end && holds(day) !== holds(end);
  if (!changes || !wouldFind(find, search)) return holds(day) ? find(search) : undefined;
  throw new InputError("impossible-event", {
    cause: {
      en: `${article} changed during this term, so the day of this event decides who is appointed.`,
      nl: `${article} is in deze zittingsperiode gewijzigd, dus de dag van deze gebeurtenis bepaalt wie wordt benoemd.`,
    },
    remedy: { en: "Give the event a date.", nl: "Geef de gebeurtenis een datum." },
  });
}

/** A combination or a group that won no seat was never divided, so that its votes alone decide. */
function divisionOf(chamber: Chamber, within: Scope | undefined, sitting: Sitting): [Division, readonly Stage[]] {
  const { counted, trace } = chamber;
  if (!within) return [counted.house, sitting.procedure.stages];
  if ("combination" in within) {
    const { inside, members = [] } = counted.house.parties.find(({ id }) => id === within.combination) as Party;
    return inside
      ? [inside, stagesInside(COMBINATION_REMAINDERS, trace.rules)]
      : [newDivision(members, 1, within), AVERAGES];
  }
  const { group, slate } = resultOfList(chamber, within.group);
  if (group) return [group, stagesInside(GROUP_REMAINDERS, trace.rules)];
  const sets = (slate.sets ?? []).map(({ id, votes, districts }) => newParty(id, votes, 0, undefined, districts));
  return [newDivision(sets, 1, within), AVERAGES];
}

/**
 * W 3 and W 4 go on with P 13 and P 10 where the count stopped: this is where one more seat goes among the parties that
 * can take it. The count itself stays as it is.
 */
export function nextInDivision(
  chamber: Chamber,
  { within, from }: Pick<Transfer, "within" | "from">,
  canTake: (party: Id) => boolean,
): Transfer | undefined {
  const sitting = openSitting(chamber.trace, { draw: (tie) => chamber.lots.draw(underW5(tie)) });
  const [counted, stages] = divisionOf(chamber, within, sitting);
  const parties = counted.parties.map((party) => ({ ...party }));
  const earlier = chamber.transfers.filter((one) => JSON.stringify(one.within) === JSON.stringify(within));
  for (const party of parties) {
    for (const transfer of earlier) {
      if (transfer.from === party.id) party.seats--;
      if (transfer.to !== party.id) continue;
      party.seats++;
      takeTurn(party, transfer.stage);
    }
    party.candidates = party.id !== from && canTake(party.id) ? Number.POSITIVE_INFINITY : 0;
  }
  const division: Division = { ...counted, parties, open: 1, cutBack: true, history: undefined };
  awardResidualSeats(division, stages, sitting);
  if (division.open > 0) return undefined;
  if (earlier.length > 0) chamber.openPoints.add("unsettled-passing-on");
  const winner = parties.find(({ wonInRound }) => wonInRound === division.rounds) as Party;
  return { within, from, to: winner.id, stage: division.lastStage as Stage };
}
