import { groupBy } from "../../election/collections.ts";
import { InputError } from "../../election/errors.ts";
import type { Id, Official } from "../../election/types.ts";
import { quoted } from "../../text/language.ts";
import { info, warning } from "../notices.ts";
import type { Notice } from "../source.ts";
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
    const found = identify(members, candidates, list, result);
    found?.forEach((candidate, index) => {
      const member = members[index] ?? {};
      if (isNamedOtherwise(member, candidate)) notices.push(otherName(member, candidate, result));
    });
    return { list, members, ids: found?.map(({ id }) => id) };
  });
  const byList = <Value>(pick: (winner: (typeof winners)[number]) => Value): Record<Id, Value> =>
    Object.fromEntries(winners.map((winner) => [winner.list, pick(winner)]));
  const seats = byList(({ members }) => members.length);

  if (winners.some(({ ids }) => !ids)) {
    notices.push(membersUnchecked(result));
    const electedNames = byList(({ members }) => members.map((member) => ballotName(member) ?? "?"));
    return { official: { seats, electedNames }, members: new Map() };
  }
  const members = new Map(
    winners.map(({ list, members, ids = [] }) => [list, new Map(ids.map((id, index) => [id, members[index] ?? {}]))]),
  );
  const isRanked = winners.every(({ members }) => members.every(({ isPreferred }) => isPreferred !== undefined));
  const preferred = byList(({ members, ids = [] }) => ids.filter((_, index) => members[index]?.isPreferred));
  return { official: { seats, elected: byList(({ ids = [] }) => ids), ...(isRanked && { preferred }) }, members };
}

/** Each person once, from a district whose 230b gives the name if there is one. */
function distinctCandidates(slates: readonly Slate[]): ListedCandidate[] {
  const byId = new Map<Id, ListedCandidate>();
  for (const { candidates } of slates) {
    for (const candidate of candidates) if (!byId.get(candidate.id)?.name) byId.set(candidate.id, candidate);
  }
  return [...byId.values()];
}

/** Who the members are, or undefined if the files cannot tell. A member who is not on the list is refused. */
function identify(
  members: readonly Person[],
  candidates: readonly ListedCandidate[],
  list: Id,
  result: RollMessage,
): ListedCandidate[] | undefined {
  const ways = RECOGNISERS.filter((keyOf) => candidates.length > 0 && candidates.every(keyOf)).map((keyOf) => ({
    keyOf,
    candidatesBy: groupBy(candidates, keyOf),
  }));
  const linked = members.map((member) => {
    const matches = ways
      .filter(({ keyOf }) => keyOf(member))
      .map(({ keyOf, candidatesBy }) => candidatesBy.get(keyOf(member)));
    const found = matches.find(Boolean);
    if (matches.length > 0 && !found) throw unknownMember(member, list).within(result.file.name);
    return found?.length === 1 ? found[0] : undefined;
  });
  return linked.every((candidate) => candidate !== undefined) ? linked : undefined;
}

function otherName(member: Person, candidate: ListedCandidate, { file }: RollMessage): Notice {
  const [name, code, known] = [ballotName(member), member.code, ballotName(candidate)].map((text = "") => quoted(text));
  return warning("member-name-differs", {
    en: `${file.name}: the member ${name} has the code ${code}, which is that of the candidate ${known}.`,
    nl: `${file.name}: het lid ${name} heeft de code ${code}, en die hoort bij de kandidaat ${known}.`,
  });
}

function membersUnchecked({ file }: RollMessage): Notice {
  return info("members-not-checked", {
    en: `The members named in ${file.name} are not checked, only the seats: linking each name to a place on a list takes the candidate lists (Kandidatenlijsten, EML 230b) and no namesakes.`,
    nl: `De leden in ${file.name} zijn niet gecontroleerd, alleen de zetels: elke naam aan een plaats op een lijst koppelen kan alleen met de kandidatenlijsten (EML 230b) en zonder naamgenoten.`,
  });
}

function unknownList(list: Id): InputError {
  return foreignResult(
    `list ${quoted(list)}, which is not in the count`,
    `lijst ${quoted(list)}, die niet in de telling staat`,
  );
}

function unknownMember(member: Person, list: Id): InputError {
  const name = quoted(ballotName(member) ?? member.code ?? "");
  return foreignResult(
    `${name}, who is not a candidate of list ${quoted(list)}`,
    `${name}, die geen kandidaat is van lijst ${quoted(list)}`,
  );
}

function foreignResult(en: string, nl: string): InputError {
  return new InputError("foreign-result", {
    cause: { en: `The result names ${en}.`, nl: `De uitslag noemt ${nl}.` },
    remedy: {
      en: "Check that the files belong together, or leave the result out to see what the votes give.",
      nl: "Controleer of de bestanden bij elkaar horen, of laat de uitslag weg om te zien wat de stemmen opleveren.",
    },
  });
}
