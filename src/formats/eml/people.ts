import type { Person } from "./types.ts";

/** As on the ballot: "van Ark, T. (Tamara)". */
export function nameOf({ initials, firstName, prefix, lastName }: Person): string | undefined {
  if (!lastName) return undefined;
  const given = [initials, firstName && `(${firstName})`].filter(Boolean).join(" ");
  return [prefix ? `${prefix} ${lastName}` : lastName, given].filter(Boolean).join(", ");
}

function spelled(...parts: (string | undefined)[]): string {
  const letters = (part = ""): string => part.normalize("NFD").replace(/[^\p{L}\p{N}]/gu, "");
  return parts.map(letters).join("|").toLowerCase();
}

/** The whole name and the place of residence: what tells people apart where there is no code. */
export function personKey({ initials, firstName, prefix = "", lastName, locality }: Person): string | undefined {
  return lastName && spelled(initials, prefix + lastName, firstName, locality);
}

/** Ways to recognise a person in another file, the surest first. */
export const RECOGNISERS: readonly ((person: Person) => string | undefined)[] = [
  ({ code }) => code,
  personKey,
  ({ initials, firstName, prefix = "", lastName }) => lastName && spelled(initials, prefix + lastName, firstName),
  shortName,
];

function shortName({ initials, prefix = "", lastName }: Person): string | undefined {
  return lastName && spelled(initials, prefix + lastName);
}

export function isNamedOtherwise(one: Person, other: Person): boolean {
  return Boolean(one.lastName && other.lastName) && shortName(one) !== shortName(other);
}
