/* Which national parties a list is: by the spellings in the table and the rule for branches, never by likeness. */

import type { Election } from "./election/types.ts";
import { PARTY_TABLE, type PartyRow } from "./parties-table.ts";
import { constituencyKey, PROVINCES } from "./rules/published-vote-values.ts";
import { clipped, keyOf, wordsOf } from "./text/names.ts";

export interface NationalParty {
  id: string;
  name: string;
  colour: string;
}

interface KnownParty extends NationalParty {
  years: PartyRow[2];
  merger: PartyRow[3];
}

/** The election in which a list stands. Its name tells the place, and its date which parties existed. */
export type Setting = Pick<Election, "name" | "date">;

let spellings: Map<string, KnownParty> | undefined;

function partySpelled(key: string): KnownParty | undefined {
  spellings ??= new Map(
    PARTY_TABLE.flatMap(([text, colour, years, merger]) => {
      const names = text.split("|") as [string, ...string[]];
      const party = { id: keyOf(names[0]), name: names[0], colour, years, merger };
      return names.map((name) => [keyOf(name), party] as const);
    }),
  );
  return spellings.get(key);
}

/** The parties whose names make up all these words. The shortest name goes first, so "GroenLinks-PvdA" is two. */
function partiesIn(words: readonly string[]): KnownParty[] | undefined {
  // What the words from each position on are, filled in from the end.
  const from: (KnownParty[] | undefined)[] = [];
  from[words.length] = [];
  for (let start = words.length - 1; start >= 0; start--) {
    if (start > 0 && words[start] === "en" && from[start + 1]?.length) from[start] = from[start + 1];
    let key = "";
    for (let end = start; end < words.length && !from[start]; end++) {
      key += words[end];
      const rest = from[end + 1];
      const party = rest && partySpelled(key);
      if (party) from[start] = [party, ...rest];
    }
  }
  return from[0];
}

/** Whether the text is this place, or how its name ends: "Brabant" for Noord-Brabant, "Texel" for "Gemeenteraad Texel 2026". */
export function namesPlace(text: string, place: string): boolean {
  const words = wordsOf(clipped(place)).filter((word) => !/^\d+$/.test(word));
  return words.some((_, at) => constituencyKey(words.slice(at).join(" ")) === constituencyKey(text));
}

/**
 * One party for its own list or a branch, several for a joint list of national parties, and none for any other list. A branch
 * is a national name followed by a province, or by the place of the election. Give the election wherever there is one.
 */
export function partiesOf(listName: string, election: Setting = {}): NationalParty[] {
  const words = wordsOf(clipped(listName));
  const year = Number(election.date?.slice(0, 4));
  const places = [election.name ?? "", ...PROVINCES];
  for (let length = words.length; length > 0; length--) {
    const parties = partiesIn(words.slice(0, length));
    if (!parties) continue;
    const rest = words.slice(length).join(" ");
    if (rest !== "" && !places.some((place) => namesPlace(rest, place))) continue;
    if (parties.some(({ years: [first, last = year] }) => year < first || year > last)) return [];
    // A name may say a party twice: "Democraten 66 (D66)".
    return [...new Set(parties)].sort((a, b) => (a.id < b.id ? -1 : 1));
  }
  return [];
}

/** Equal for two lists of the same national parties, and empty for a list that the table does not know. */
export function nationalKey(listName: string, election?: Setting): string {
  return partiesOf(listName, election)
    .map(({ id }) => id)
    .join("+");
}

/** The party into which this one had merged by that date, or the party itself. Without a date, every merger counts. */
export function successorOf(party: NationalParty, date: string | undefined): NationalParty {
  const [into, since] = partySpelled(party.id)?.merger ?? [];
  if (!into || !since || (date !== undefined && date < since)) return party;
  return successorOf(partySpelled(keyOf(into)) as KnownParty, date);
}

/** Whether the party has become part of the other, by any number of mergers. */
export function becamePartOf(party: NationalParty, other: NationalParty): boolean {
  const [into] = partySpelled(party.id)?.merger ?? [];
  const next = into === undefined ? undefined : partySpelled(keyOf(into));
  return next !== undefined && (next.id === other.id || becamePartOf(next, other));
}

/** A joint list has a colour only if its parties have merged. */
export function colourOf(listName: string, election?: Setting): string | undefined {
  const parties = partiesOf(listName, election);
  const [only, other] = parties.length > 1 ? new Set(parties.map((party) => successorOf(party, undefined))) : parties;
  return other ? undefined : only?.colour;
}
