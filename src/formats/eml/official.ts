import { groupBy } from "../../model/collections.ts";
import type { Id, Official } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { info, type Notice, warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { withoutGaps } from "../tables/draft.ts";
import type { Dossier } from "./dossier.ts";
import { ballotName, isNamedOtherwise, namedAlike, recogniser } from "./people.ts";
import type { ListedCandidate, Members, Slate, Slates } from "./slates.ts";
import type { Person, Roll, RollMessage } from "./types.ts";

/** A member of a 520, and who that is. */
interface Member {
  person: Person;
  candidate?: ListedCandidate | undefined;
  /** The candidate's id, or a stranger's name, which no count can elect. Absent where the files cannot tell. */
  id?: Id | undefined;
}

/** The seats and members of a 520. Its candidates' Ids are the order of election, so they link to nothing. */
export function officialOf({ result, notices }: Dossier, lists: Slates): { official?: Official; members?: Members } {
  if (!result) return {};
  const rolls = groupBy(result.rolls, ({ id }) => id);
  for (const id of rolls.keys()) if (!lists.has(id)) throw unknownList(id).within(result.file.name);

  const standing = [...lists].map(([list, slates]) => {
    const [candidates, perDistrict] = [distinctCandidates(slates), slates.map((slate) => slate.candidates)];
    return { list, candidates, find: recogniser(candidates, perDistrict) };
  });
  const winners = standing.map(({ list, candidates, find }) => {
    const people = rolls.get(list)?.flatMap((roll) => roll.people) ?? [];
    const known = new Set(people.flatMap((person) => find(person) ?? []));
    const others = candidates.filter((candidate) => !known.has(candidate));
    const members = people.map((person): Member => {
      let found = find(person);
      if (found?.length === 0) {
        // Whoever stood on another list is not this list's candidate under a corrected name.
        const elsewhere = standing.find((other) => other.find(person)?.length)?.list;
        found = elsewhere === undefined ? namedAlike(person, others) : [];
        if (found.length !== 1) notices.push(unknownMember(person, list, elsewhere, result));
        if (found.length === 0) return { person, id: nameOf(person) };
      }
      const candidate = found?.length === 1 ? found[0] : undefined;
      if (candidate && isNamedOtherwise(person, candidate)) notices.push(otherName(person, candidate, result));
      return { person, candidate, id: candidate?.id };
    });
    return { list, members };
  });
  if (winners.some(({ members }) => !isWhole(members))) notices.push(membersUnchecked(result));
  const linked = (members: readonly Member[]): Map<Id, Person> =>
    new Map(members.flatMap(({ candidate, person }) => (candidate ? [[candidate.id, person]] : [])));
  return {
    official: withoutGaps(withStatedSeats(officialFrom(winners), result.rolls)),
    members: new Map(winners.map(({ list, members }) => [list, linked(members)])),
  };
}

function withStatedSeats(official: Official, rolls: readonly Roll[]): Official {
  if (rolls.every(({ seats }) => seats === undefined)) return official;
  const { elected, electedNames } = rolls.some(({ people }) => people.length > 0) ? official : ({} as Official);
  return { seats: Object.fromEntries(rolls.map(({ id, seats = 0 }) => [id, seats])), elected, electedNames };
}

function isWhole(members: readonly Member[]): boolean {
  return members.every(({ id }) => id !== undefined);
}

function nameOf(person: Person): string {
  return ballotName(person) ?? person.code ?? "?";
}

function officialFrom(winners: readonly { list: Id; members: Member[] }[]): Official {
  /** For the lists of which there is something to say. */
  const byList = <Value>(pick: (members: Member[]) => Value | false): Record<Id, Value> | undefined => {
    const stated = winners.map(({ list, members }) => [list, pick(members)]).filter(([, value]) => value !== false);
    return stated.length > 0 ? Object.fromEntries(stated) : undefined;
  };
  const ids = (members: readonly Member[]): Id[] => members.flatMap(({ id }) => id ?? []);
  const ranked = (members: readonly Member[], isPreferred: boolean | undefined): Member[] =>
    members.filter(({ person }) => person.isPreferred === isPreferred);
  const isLinked = winners.some(({ members }) => ids(members).length > 0);
  return {
    seats: byList(({ length }) => length) ?? {},
    elected: byList((members) => isLinked && (isWhole(members) || ids(members).length > 0) && ids(members)),
    electedNames: byList((members) => !(isLinked && isWhole(members)) && members.map(({ person }) => nameOf(person))),
    preferred: byList((members) => isLinked && isWhole(members) && ids(ranked(members, true))),
    preferredCount: byList((members) => !isWhole(members) && ranked(members, true).length),
    unranked: byList((members) => {
      const unranked = ranked(members, undefined).map(({ id, person }) => id ?? nameOf(person));
      return unranked.length > 0 && unranked;
    }),
  };
}

/** Each person once, from a district whose 230b gives the name if there is one. */
function distinctCandidates(slates: readonly Slate[]): ListedCandidate[] {
  const byId = new Map<Id, ListedCandidate>();
  for (const { candidates } of slates) {
    for (const candidate of candidates) if (!byId.get(candidate.id)?.name) byId.set(candidate.id, candidate);
  }
  return [...byId.values()];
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

function unknownMember(member: Person, list: Id, elsewhere: Id | undefined, { file }: RollMessage): Notice {
  const name = quoted(nameOf(member));
  return warning("unknown-member", {
    en: `${file.name}: no candidate of list ${list} is called ${name}${elsewhere ? `, who stood on list ${elsewhere}` : ""}.`,
    nl: `${file.name}: geen kandidaat van lijst ${list} heet ${name}${elsewhere ? `; die stond op lijst ${elsewhere}` : ""}.`,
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
