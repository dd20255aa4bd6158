import { groupBy } from "../../model/collections.ts";
import type { Name } from "../../model/counts/statements.ts";
import { keyOf, suggest } from "../../model/text/names.ts";
import type { Person } from "./types.ts";

/** As on the ballot: "van Ark, T. (Tamara)". */
export function ballotName({ name }: Person): string | undefined {
  if (!name?.last) return undefined;
  const surname = name.prefix ? `${name.prefix} ${name.last}` : name.last;
  const given = `${name.initials ?? ""} ${name.first ? `(${name.first})` : ""}`.trim();
  return given ? `${surname}, ${given}` : surname;
}

/** The initials, the surname and the given further parts, whatever their accents, punctuation and capitals. */
function spelled({ name }: Person, ...further: (keyof Name)[]): string | undefined {
  if (!name?.last) return undefined;
  const parts = [name.initials, (name.prefix ?? "") + name.last, ...further.map((part) => name[part])];
  return parts
    .join("|")
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}|]/gu, "")
    .toLowerCase();
}

/** The whole name and the place of residence: what tells people apart where there is no code. */
export function personKey(person: Person): string | undefined {
  return spelled(person, "first", "locality");
}

/** Ways to recognise a person in another file, the surest first. */
const RECOGNISERS: readonly ((person: Person) => string | undefined)[] = [
  ({ code }) => code,
  personKey,
  (person) => spelled(person, "first"),
  (person) => spelled(person),
];

/**
 * Finds those whom a person may be among the candidates of a list, whose `rolls` are one for each district. That is
 * nobody for a stranger, and undefined where the files cannot tell.
 */
export function recogniser<Candidate extends Person>(
  candidates: readonly Candidate[],
  rolls: readonly (readonly Person[])[],
): (person: Person) => Candidate[] | undefined {
  // A roll that names some of its candidates and not others comes from a 230b that does not have those others.
  const ways = RECOGNISERS.filter(
    (way) => candidates.length > 0 && (candidates.every(way) || rolls.every((roll) => roll.some(way))),
  ).map((way) => ({ way, candidatesBy: groupBy(candidates, way) }));
  return (person) => {
    const matches = ways.filter(({ way }) => way(person)).map(({ way, candidatesBy }) => candidatesBy.get(way(person)));
    return matches.length > 0 ? (matches.find(Boolean) ?? []) : undefined;
  };
}

/** Those whose name may have been corrected to this one, which changes either the surname or the initials. */
export function namedAlike<Candidate extends Person>({ name }: Person, candidates: readonly Candidate[]): Candidate[] {
  const part = (of: Name | undefined, which: keyof Name): string => keyOf(of?.[which] ?? "");
  const last = part(name, "last");
  const shares = (other: Name | undefined, which: keyof Name): boolean =>
    part(name, which) !== "" && part(name, which) === part(other, which);
  const likeliestFirst: ((other: Name) => boolean)[] = [
    (other) => shares(other, "initials") && (last.includes(part(other, "last")) || part(other, "last").includes(last)),
    (other) => shares(other, "initials") && suggest(last, [part(other, "last")]).length > 0,
    (other) => shares(other, "last"),
  ];
  const found = likeliestFirst.map((isAlike) =>
    candidates.filter((one) => last && one.name?.last && isAlike(one.name)),
  );
  return found.find(({ length }) => length > 0) ?? [];
}

export function isNamedOtherwise(one: Person, other: Person): boolean {
  const further = one.name?.first && other.name?.first ? (["first"] as const) : [];
  const [first, second] = [spelled(one, ...further), spelled(other, ...further)];
  return first !== undefined && second !== undefined && first !== second;
}
