/* The majorities that need every member: the minimal winning coalitions. */

import { findList, listsCalled } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { type Count, sumOf } from "../../model/exact.ts";
import { quoted } from "../../model/text/language.ts";
import { checkWork } from "../limits.ts";
import { coalitionIn } from "../simulate/parties.ts";

export interface Majority {
  /** The largest first. */
  lists: Id[];
  seats: Count;
}

export interface Partners {
  /** Only the coalitions that have all these lists, by id or name. */
  with?: readonly string[];
  /** Only the coalitions that have none of these lists. */
  without?: readonly string[];
}

interface Bloc {
  id: Id;
  seats: Count;
}

/** Commas separate the lists, unless the whole text is the name of one. A national party is found however it is spelled. */
export function eachNamed(election: Election, texts: readonly string[]): string[] {
  const isList = (text: string): boolean => listsCalled(election, text).length > 0;
  const asOnBallot = (text: string): string[] => {
    const ids = isList(text) ? undefined : coalitionIn(election, [text]);
    return ids ? election.lists.filter(({ id }) => ids.includes(id)).map(({ id, name = id }) => name) : [text];
  };
  return texts.flatMap((text) => (isList(text) ? text : text.split(",").flatMap((part) => asOnBallot(part.trim()))));
}

/** Fewest parties first, and then most seats. */
export function majorities(election: Election, blocs: readonly Bloc[], needed: Count, partners: Partners): Majority[] {
  const named = (texts?: readonly string[]): Id[] => (texts ?? []).map((text) => findList(election, text).id);
  const [wanted, barred] = [named(partners.with), named(partners.without)];
  const both = partners.with?.find((_, at) => barred.includes(wanted[at] as Id));
  if (both !== undefined) throw wantedAndBarred(both);

  const ranked = blocs.toSorted((a, b) => b.seats - a.seats);
  const members = ranked.filter(({ id }) => wanted.includes(id));
  const free = ranked.filter(({ id, seats }) => seats > 0 && !wanted.includes(id) && !barred.includes(id));
  const smallestWanted = members.at(-1)?.seats ?? Infinity;
  const found: Majority[] = [];
  let tried = 0;

  // Lists join from large to small until they win, so only a wanted list can turn out to be spare.
  function extend(from: number, seats: number, available: number): void {
    checkWork("coalitionWork", ++tried);
    if (seats >= needed) {
      if (seats - smallestWanted >= needed) return;
      const chosen = new Set(members);
      found.push({ lists: ranked.filter((one) => chosen.has(one)).map(({ id }) => id), seats });
      checkWork("coalitions", found.length);
      return;
    }
    for (let [at, left] = [from, available]; seats + left >= needed; at++) {
      const next = free[at] as Bloc;
      left -= next.seats;
      members.push(next);
      extend(at + 1, seats + next.seats, left);
      members.pop();
    }
  }

  const seatsOf = (some: readonly Bloc[]): number => sumOf(some, ({ seats }) => seats);
  extend(0, seatsOf(members), seatsOf(free));
  return found.sort((a, b) => a.lists.length - b.lists.length || b.seats - a.seats);
}

function wantedAndBarred(text: string): InputError {
  return new InputError("invalid-options", {
    place: "without",
    cause: {
      en: `${quoted(text)} is both asked for and left out.`,
      nl: `${quoted(text)} wordt zowel gevraagd als uitgesloten.`,
    },
    remedy: { en: "Name it only once.", nl: "Noem die lijst maar één keer." },
  });
}
