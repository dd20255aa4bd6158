import { ownValue } from "../../model/collections.ts";
import type { Id, Official } from "../../model/election/types.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Allocation } from "../../model/trace/types.ts";
import { displacedBy, membersOf, rollOf } from "../../report/members.ts";
import type { Narrators } from "./answer.ts";
import type { Parties } from "./parties.ts";
import type { CountView, MemberView, Party } from "./views.ts";

type Members = CountView["members"];

function byParty(parties: Parties, membersOfParty: (party: Party) => MemberView[]): Members {
  const lists = [...parties.values()].map((party) => ({ party, members: membersOfParty(party) }));
  return lists.filter(({ members }) => members.length > 0);
}

export function electedMembers({ en, nl }: Narrators, allocation: Allocation, parties: Parties): Members {
  return byParty(parties, (party) => {
    const rolls = { en: rollOf(en, party.id), nl: rollOf(nl, party.id) };
    const nameOf = (id: Id): Phrase => inBoth((language) => rolls[language].person(id).label);
    const displaced = displacedBy(allocation, party.id);
    return membersOf(en, party.id, rolls.en).map(({ id, votes }) => {
      const other = displaced.get(id);
      return { id, name: nameOf(id), votes, ...(other !== undefined && { inPlaceOf: nameOf(other) }) };
    });
  });
}

/** Only for a result whose names could not be linked to the candidates. */
export function officialMembers(official: Official | undefined, parties: Parties): Members | undefined {
  if (!official?.electedNames) return undefined;
  return byParty(parties, ({ id }) => {
    const names = ownValue(official.electedNames, id) ?? [];
    return names.map((name, index) => ({ id: String(index), name }));
  });
}
