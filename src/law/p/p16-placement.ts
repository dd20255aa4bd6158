// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf3_ArtikelP16
import { runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import type { Party } from "../mechanics/division.ts";
import { freeSeats, type GroupSeats, type SetSeats, seat, strongestOf, votesOn } from "../mechanics/group-seats.ts";
import type { Sitting } from "../mechanics/sitting.ts";
import { drawLots } from "./p14-lots.ts";
import type { Preferred } from "./p15-preference.ts";

/**
 * P 16: in a group, each candidate elected by preference takes a seat on one of its sets. They choose in the order of
 * election: most votes first, and after a lot in the order drawn.
 */
export function placeCandidates({ elected, drawn }: Preferred, group: GroupSeats, sitting: Sitting): void {
  const withoutLot = elected.slice(0, elected.length - drawn.length);
  for (const equals of runsOf(withoutLot, (a, b) => a.votes === b.votes)) {
    placeEquals(
      equals.map(({ id }) => id),
      group,
      sitting,
    );
  }
  for (const { id } of drawn) place(id, group, sitting);
}

/**
 * Others with equal totals choose at the same time. Those who want the same set go by their place on it, and
 * whoever finds it full chooses again. Only then does P 16.2 make room for those who are left.
 */
function placeEquals(equals: readonly Id[], group: GroupSeats, sitting: Sitting): void {
  let waiting = equals;
  for (let before = 0; before !== waiting.length; waiting = waiting.filter((id) => !group.electedIn.has(id))) {
    before = waiting.length;
    const wishes = waiting.map((id) => ({ id, set: wantedSet(id, group) }));
    for (const set of group.sets) {
      const placeOf = (id: Id): number => set.candidates.get(id)?.place as number;
      const rivals = wishes.filter((wish) => wish.set === set).map(({ id }) => id);
      rivals.sort((a, b) => placeOf(a) - placeOf(b));
      for (const id of rivals.slice(0, freeSeats(set))) place(id, group, sitting);
    }
  }
  for (const id of waiting) place(id, group, sitting);
}

function setsOf(candidate: Id, { sets }: GroupSeats): SetSeats[] {
  return sets.filter(({ candidates }) => candidates.has(candidate));
}

/** P 16.1: where the candidate has most votes, among the sets with a free seat if there are any. */
function wantedSet(candidate: Id, group: GroupSeats): SetSeats {
  const own = setsOf(candidate, group);
  const free = own.filter((set) => freeSeats(set) > 0);
  return strongestOf(free.length > 0 ? free : own, candidate);
}

function place(candidate: Id, group: GroupSeats, sitting: Sitting): void {
  const set = wantedSet(candidate, group);
  const giver = freeSeats(set) > 0 ? undefined : findGiver(group, sitting);
  sitting.steps?.push({
    kind: "placement",
    article: giver ? "P16.2" : "P16.1",
    list: group.list,
    candidate,
    sets: setsOf(candidate, group).map((own) => ({
      id: own.party.id,
      votes: votesOn(own, candidate),
      free: freeSeats(own),
    })),
    set: set.party.id,
    ...(giver && { from: giver.id }),
  });
  if (giver) {
    giver.seats--;
    set.party.seats++;
    group.seatLapsed = true;
  }
  seat(candidate, set, group);
}

/** P 16.2: the seat last awarded under P 12 or P 13 lapses, going back to one that is still free. Full seats go last. */
function findGiver({ division, sets }: GroupSeats, sitting: Sitting): Party {
  const free = sets.filter((set) => freeSeats(set) > 0).map(({ party }) => party);
  const history = division.history as (readonly Party[])[];
  const round = history.findLastIndex((winners) => winners.some((winner) => free.includes(winner)));
  const winners = history[round];
  const among = winners?.filter((winner) => free.includes(winner)) ?? free;
  const giver = drawLots({ article: "P16", within: division.within, among, draws: 1 }, sitting)[0] as Party;
  if (winners) history[round] = winners.filter((winner) => winner !== giver);
  return giver;
}
