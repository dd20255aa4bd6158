import { nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { inBoth } from "../../model/text/language.ts";
import { letters } from "../../report/charts/seat-dots.ts";
import type { Party } from "./views.ts";

export type Parties = ReadonlyMap<Id, Party>;

/** Most votes first. They come from the real election, so that a list keeps its colour in every what-if. */
export function partiesOf(election: Election): Parties {
  const votes = listVotes(election);
  const isNumbered = election.lists.every(({ number }) => number !== undefined);
  const ranked = election.lists
    .map((list, place) => ({ list, votes: votes[place] ?? 0 }))
    .sort((a, b) => b.votes - a.votes);
  return new Map(
    ranked.map(({ list, votes: realVotes }, rank) => {
      const name = list.name?.trim() || inBoth((language) => nameOfList(list, language));
      return [list.id, { id: list.id, name, mark: isNumbered ? String(list.number) : letters(rank), rank, realVotes }];
    }),
  );
}
