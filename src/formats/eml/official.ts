import { groupBy } from "../../model/collections.ts";
import type { Id, Official } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import type { Notice } from "../../model/notices.ts";
import { info, warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import type { Members } from "./lists.ts";
import { ballotName, isNamedOtherwise, RECOGNISERS } from "./people.ts";
import type { ListedCandidate, Slate } from "./slates.ts";
import type { Person, RollMessage } from "./types.ts";

/** The seats and members of a 520. Its candidates' Ids are the order of election, so they link to nothing. */
export function officialOf(
  result: RollMessage,
  lists: ReadonlyMap<Id, readonly Slate[]>,
  notices: Notice[],
): { official: Official; members: Members } {
  const rolls = groupBy(result.rolls, ({ id }) => id);
  for (const id of rolls.keys()) if (!lists.has(id)) throw unknownList(id).within(result.file.name);

  const winners = [...lists].map(([list, slates]) => {
    const members = rolls.get(list)?.flatMap(({ people }) => people) ?? [];
    const candidates = distinctCandidates(slates);
    const found = identify(members, candidates);
    found.forEach((candidate, index) => {
      const member = members[index] ?? {};
      if (candidate === null) notices.push(unknownMember(member, list, result));
      else if (candidate && isNamedOtherwise(member, candidate)) notices.push(otherName(member, candidate, result));
    });
    const linked = new Map(
      found.flatMap((candidate, index) => (candidate ? [[candidate.id, members[index] ?? {}] as const] : [])),
    );
    return {
      list,
      members,
      linked,
      isUntold: found.includes(undefined),
      ids: found.flatMap((candidate) => candidate?.id ?? []),
    };
  });
  type Winner = (typeof winners)[number];
  const byList = <Value>(some: readonly Winner[], pick: (winner: Winner) => Value): Record<Id, Value> =>
    Object.fromEntries(some.map((winner) => [winner.list, pick(winner)]));
  const whole = winners.filter(({ members, ids }) => ids.length === members.length);
  const open = winners.filter((winner) => !whole.includes(winner));
  const isLinked = open.length === 0 || winners.some(({ ids }) => ids.length > 0);
  const isRanked =
    isLinked && whole.every(({ members }) => members.every(({ isPreferred }) => isPreferred !== undefined));
  if (winners.some(({ isUntold }) => isUntold)) notices.push(membersUnchecked(result));
  const official: Official = {
    seats: byList(winners, ({ members }) => members.length),
    ...(isLinked && {
      elected: byList(
        winners.filter((one) => one.ids.length > 0 || whole.includes(one)),
        ({ ids }) => ids,
      ),
    }),
    ...(open.length > 0 && {
      electedNames: byList(isLinked ? open : winners, ({ members }) =>
        members.map((member) => ballotName(member) ?? "?"),
      ),
    }),
    ...(isRanked && {
      preferred: byList(whole, ({ members, ids }) => ids.filter((_, index) => members[index]?.isPreferred)),
    }),
  };
  return { official, members: new Map(winners.map(({ list, linked }) => [list, linked])) };
}

/** Each person once, from a district whose 230b gives the name if there is one. */
function distinctCandidates(slates: readonly Slate[]): ListedCandidate[] {
  const byId = new Map<Id, ListedCandidate>();
  for (const { candidates } of slates) {
    for (const candidate of candidates) if (!byId.get(candidate.id)?.name) byId.set(candidate.id, candidate);
  }
  return [...byId.values()];
}

/** Who each member is: null for one who is not on the list, and undefined where the files cannot tell. */
function identify(
  members: readonly Person[],
  candidates: readonly ListedCandidate[],
): (ListedCandidate | null | undefined)[] {
  const ways = RECOGNISERS.filter((keyOf) => candidates.length > 0 && candidates.every(keyOf)).map((keyOf) => ({
    keyOf,
    candidatesBy: groupBy(candidates, keyOf),
  }));
  return members.map((member) => {
    const matches = ways
      .filter(({ keyOf }) => keyOf(member))
      .map(({ keyOf, candidatesBy }) => candidatesBy.get(keyOf(member)));
    const found = matches.find(Boolean);
    if (matches.length > 0 && !found) return null;
    return found?.length === 1 ? found[0] : undefined;
  });
}

function otherName(member: Person, candidate: ListedCandidate, { file }: RollMessage): Notice {
  const [name, known] = [ballotName(member), ballotName(candidate)].map((text = "") => quoted(text));
  return warning("member-name-differs", {
    en: `${file.name}: the member ${name} is called ${known} on the candidate list.`,
    nl: `${file.name}: het lid ${name} heet op de kandidatenlijst ${known}.`,
  });
}

function membersUnchecked({ file }: RollMessage): Notice {
  return info("members-not-checked", {
    en: `Not every member named in ${file.name} can be checked: linking each name to a place on a list takes the candidate lists (Kandidatenlijsten, EML 230b) and no namesakes.`,
    nl: `Niet elk lid in ${file.name} is te controleren: elke naam aan een plaats op een lijst koppelen kan alleen met de kandidatenlijsten (EML 230b) en zonder naamgenoten.`,
  });
}

function unknownMember(member: Person, list: Id, { file }: RollMessage): Notice {
  const name = quoted(ballotName(member) ?? member.code ?? "");
  return warning("unknown-member", {
    en: `${file.name}: no candidate of list ${list} is called ${name}. The name may have been corrected.`,
    nl: `${file.name}: geen kandidaat van lijst ${list} heet ${name}. Mogelijk is de naam verbeterd.`,
  });
}

function unknownList(list: Id): InputError {
  return new InputError("foreign-result", {
    cause: {
      en: `The result names list ${quoted(list)}, which is not in the count.`,
      nl: `De uitslag noemt lijst ${quoted(list)}, die niet in de telling staat.`,
    },
    remedy: {
      en: "Check that the files belong together, or leave the result out to see what the votes give.",
      nl: "Controleer of de bestanden bij elkaar horen, of laat de uitslag weg om te zien wat de stemmen opleveren.",
    },
  });
}
