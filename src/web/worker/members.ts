import { ownValue } from "../../election/collections.ts";
import type { Official } from "../../election/types.ts";
import { membersOf } from "../../report/members.ts";
import type { Narrators } from "./answer.ts";
import type { Parties } from "./parties.ts";
import type { CountView, MemberView, Party } from "./views.ts";

type Members = CountView["members"];

function byParty(parties: Parties, membersOfParty: (party: Party) => MemberView[]): Members {
  const lists = [...parties.values()].map((party) => ({ party, members: membersOfParty(party) }));
  return lists.filter(({ members }) => members.length > 0);
}

export function electedMembers({ en, nl }: Narrators, parties: Parties): Members {
  return byParty(parties, (party) => {
    const dutch = membersOf(nl, party.id);
    return membersOf(en, party.id).map(({ id, label, votes, byPreference }, index) => {
      return { id, name: { en: label, nl: dutch[index]?.label ?? label }, votes, byPreference };
    });
  });
}

/** Only for a result whose names could not be linked to the candidates. */
export function officialMembers(official: Official | undefined, parties: Parties): Members | undefined {
  if (!official?.electedNames) return undefined;
  return byParty(parties, ({ id }) => {
    const names = ownValue(official.electedNames, id) ?? [];
    return names.map((name, index) => ({ id: String(index), name, byPreference: false }));
  });
}
