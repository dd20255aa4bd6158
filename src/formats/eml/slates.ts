/* The lists of an election, from the votes of each district and what the candidate lists say of them. */
import { groupBy } from "../../model/collections.ts";
import { isTotalOnly, requireFewPlaces, votesIn } from "../../model/counts/figures.ts";
import type { Figures } from "../../model/counts/statements.ts";
import type { Id, List, Tally } from "../../model/election/types.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import type { Dossier } from "./dossier.ts";
import { ballotName, personKey } from "./people.ts";
import type { Person, RollMessage } from "./types.ts";
import type { Votes } from "./votes.ts";

export interface ListedCandidate extends Person {
  id: string;
  votes: number;
}

type CandidateVotes = Omit<ListedCandidate, "id">;

/** A list in one district, or in the whole election: its votes joined with what the 230b says of it. */
export interface Slate {
  list: string;
  name: string;
  district?: string;
  set?: string;
  combination?: string;
  votes: number;
  /** In list order; none where the files do not say who is who. */
  candidates: ListedCandidate[];
}

type Joined = Omit<Slate, "candidates"> & { candidates: CandidateVotes[] };

/** By list number, in order. */
export type Slates = ReadonlyMap<Id, readonly Slate[]>;

export function slatesOf(votes: Votes, { candidateLists, notices }: Dossier): Slates {
  const byContest = new Map(candidateLists.map((message) => [message.contest.id, message]));
  const forAll = byContest.get("alle") ?? byContest.get("geen");
  const only = candidateLists.length === 1 ? candidateLists[0] : undefined;
  const joined =
    "whole" in votes
      ? join(votes.whole, forAll ?? (votes.district ? byContest.get(votes.district) : only), notices)
      : [];
  let places = 0;
  for (const { id, figures } of "districts" in votes ? votes.districts : []) {
    for (const slate of join(figures, byContest.get(id) ?? forAll, notices)) {
      places += slate.candidates.length;
      requireFewPlaces(places);
      joined.push({ ...slate, district: id });
    }
  }
  const lists = [...groupBy(joined, ({ list }) => list)].sort(([a], [b]) => Number(a) - Number(b));
  return new Map(lists.map(([list, slates]) => [list, identify(slates)]));
}

function join({ lists }: Figures, message: RollMessage | undefined, notices: Notice[]): Joined[] {
  const rolls = new Map(message?.rolls.map((roll) => [roll.id, roll]));
  const ids = new Set(lists.map(({ id }) => id));
  for (const id of rolls.keys()) if (message && !ids.has(id)) notices.push(otherList(id, message));

  return lists.map((stated) => {
    const { id: list, name, votes, candidateVotes } = stated;
    const counted = isTotalOnly(stated) ? [] : stated.candidates;
    const roll = rolls.get(list);
    const people = new Map(roll?.people.map((person) => [person.place, person]));
    const candidates = counted.map(({ place, code, name }, index): CandidateVotes => {
      const person = people.get(place);
      people.delete(place);
      return { place, code: code ?? person?.code, name: person?.name ?? name, votes: candidateVotes[index] ?? 0 };
    });
    const isPlaced = counted.length > 0 && counted.every(({ place }) => place);
    if (message && (!roll || (isPlaced && (people.size > 0 || counted.length !== roll.people.length)))) {
      notices.push(otherList(list, message));
    }
    if (isPlaced) {
      // A candidate whom the count leaves out has no votes, but can still be elected.
      for (const person of people.values()) candidates.push({ ...person, votes: 0 });
      candidates.sort((a, b) => Number(a.place) - Number(b.place));
    }
    return {
      list,
      name: name || (roll?.name ?? ""),
      set: roll?.set,
      combination: roll?.combination,
      votes,
      candidates,
    };
  });
}

/** One person gets one id: the place on a single list, and across districts the code or else a number per name. */
function identify(named: readonly Joined[]): Slate[] {
  // A count may name a list, without votes or candidates, in a district where it did not stand.
  const stood = named.filter(({ votes, candidates }) => votes > 0 || candidates.length > 0);
  const slates = stood.length > 0 ? stood : named;
  const numbers = new Map<string, string>();
  // A table gives only the surname and the initials, which two candidates of one list may share.
  const hasNamesakes = slates.some(({ candidates }) => new Set(candidates.map(personKey)).size < candidates.length);
  const byName = (candidate: CandidateVotes): string | undefined => {
    const key = hasNamesakes ? undefined : personKey(candidate);
    if (key && !numbers.has(key)) numbers.set(key, `c${numbers.size + 1}`);
    return key && numbers.get(key);
  };
  const byPlace = ({ place }: CandidateVotes): string | undefined => (slates.length === 1 ? place : undefined);
  const byCode = ({ code }: CandidateVotes): string | undefined => code;
  const isDivided = slates.some(({ district }) => district !== undefined);
  const idOf = (isDivided ? [byCode, byName, byPlace] : [byPlace]).find((way) =>
    slates.every(({ candidates }) => candidates.length > 0 && candidates.every(way)),
  );
  return slates.map(({ candidates, ...slate }) => ({
    ...slate,
    candidates: idOf ? candidates.map((candidate) => ({ id: idOf(candidate) ?? "", ...candidate })) : [],
  }));
}

function otherList(list: string, { file }: RollMessage): Notice {
  return warning("candidate-lists-differ", {
    en: `${file.name}: list ${quoted(list)} does not have the same candidates here as in the count.`,
    nl: `${file.name}: lijst ${quoted(list)} heeft hier niet dezelfde kandidaten als in de telling.`,
  });
}

/** What the 520 says of its members, by list and candidate id. */
export type Members = ReadonlyMap<Id, ReadonlyMap<Id, Person>>;

/** A list's votes are those of its candidates, also where the count states another total. */
export function listOf(id: Id, slates: readonly Slate[], members: Members, hasVoteValues: boolean): List {
  const name = slates.find((slate) => slate.name)?.name;
  const head = { id, ...(name && { name }), ...(/^0*[1-9]\d{0,8}$/.test(id) && { number: Number(id) }) };
  const tallyOf = ({ candidates }: Slate): Tally => ({
    candidates: candidates.map((candidate) => {
      const person = candidate.name ? candidate : (members.get(id)?.get(candidate.id) ?? {});
      const [name, residence] = [ballotName(person), person.name?.locality];
      return { id: candidate.id, ...(name && { name }), votes: candidate.votes, ...(residence && { residence }) };
    }),
  });
  const [first] = slates;
  if (!first?.candidates.length) {
    if (!hasVoteValues) return { ...head, votes: votesIn(slates) };
    // U 3 needs to know where the votes were cast. As one set, the list's seats are not divided any further.
    return { ...head, districts: slates.map(({ district = "", votes }) => ({ district, set: "all", votes })) };
  }
  if (first.district === undefined) return { ...head, ...tallyOf(first) };
  const districts = slates.map((slate) => ({
    district: slate.district ?? "",
    ...(slate.set && { set: slate.set }),
    ...tallyOf(slate),
  }));
  return { ...head, districts };
}

/** The lists that share a letter in the 230b. */
export function combinationsOf(lists: Slates): Id[][] {
  const letterOf = (id: Id): string | undefined => lists.get(id)?.find((slate) => slate.combination)?.combination;
  const groups = groupBy([...lists.keys()].filter(letterOf), letterOf);
  return [...groups.values()].filter((members) => members.length > 1);
}
