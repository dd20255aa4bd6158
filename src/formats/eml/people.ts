import type { Name, Person } from "./types.ts";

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
export const RECOGNISERS: readonly ((person: Person) => string | undefined)[] = [
  ({ code }) => code,
  personKey,
  (person) => spelled(person, "first"),
  (person) => spelled(person),
];

export function isNamedOtherwise(one: Person, other: Person): boolean {
  const further = one.name?.first && other.name?.first ? (["first"] as const) : [];
  const [first, second] = [spelled(one, ...further), spelled(other, ...further)];
  return first !== undefined && second !== undefined && first !== second;
}
