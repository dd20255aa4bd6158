import { unpack } from "../../answers/page/packing.ts";
import type { Subject } from "../../answers/page/views.ts";
import { type Case, type Phrase, quoted } from "../../answers/terms.ts";

/** The lines of golden/, put in by scripts/build-page.ts. */
declare const PACKED_ELECTIONS: string;

export type BundledCase = Subject & { id: string };

export const OPENING_ID: string = "tk-2025";

/** The ids in golden/unexplained.jsonl. */
const TOTALS_ONLY: RegExp = /-(totals|export)$/;

/** Without this, such an entry would seem to say that a real result is wrong. */
const INCOMPLETE: Phrase = {
  en: "This entry is incomplete on purpose, to show what a mismatch looks like: it has only the totals that a results table prints. Search for the same election to see it whole.",
  nl: "Deze gegevens zijn met opzet onvolledig, als voorbeeld van een verschil: het zijn alleen de totalen uit een uitslagentabel. Zoek dezelfde verkiezing op voor de volledige gegevens.",
};

const BUNDLED: readonly BundledCase[] = unpack(PACKED_ELECTIONS)
  .split("\n")
  .map((line): Case & { id: string } => JSON.parse(line))
  .map((found) => ({
    ...found,
    origin: found.id,
    files: [],
    notices: [],
    ...(TOTALS_ONLY.test(found.id) && { caution: INCOMPLETE }),
  }));

const WITH_CANDIDATES: string = "-candidates";

const BY_ID: ReadonlyMap<string, BundledCase> = new Map(BUNDLED.map((found) => [found.id, found]));

/**
 * The same election with its candidates, where it is bundled twice. The two number their lists differently, so each keeps
 * its own id: an address that names a list must go on meaning that list.
 */
export function withCandidates({ id }: Case): BundledCase | undefined {
  return BY_ID.get(id + WITH_CANDIDATES);
}

/** Each election once, with all its parts. */
export const WHOLE: readonly BundledCase[] = BUNDLED.filter((found) => !withCandidates(found));

/** Each election once, for its seats alone. */
export const ON_TOTALS: readonly BundledCase[] = BUNDLED.filter(
  (found) => !variantOf(found) || !BY_ID.has(found.id.replace(/-[a-z]+$/, "")),
);

/** With a stand-in for their votes: they only serve to hold a number of seats against. */
export const KNOWN: readonly Case[] = BUNDLED.map(({ id, election: { name, body, date, regionCode, seats } }) => ({
  id,
  election: { name, body, date, regionCode, seats, lists: [{ id: "1", votes: 1 }] },
}));

export function bundledProvinces(year: string): BundledCase[] {
  return BUNDLED.filter((found) => found.id.startsWith(`ps-${year}-`) && !variantOf(found));
}

export function findBundled(wanted: string): BundledCase | undefined {
  return BY_ID.get(wanted);
}

export function unknownId(id: string): Phrase {
  return {
    en: `No bundled election has the id ${quoted(id)}. Search for it by name.`,
    nl: `Geen meegeleverde verkiezing heeft de id ${quoted(id)}. Zoek haar op naam.`,
  };
}

/** Some elections are bundled more than once. The end of the id tells them apart. */
export function variantOf({ id }: BundledCase): Phrase | undefined {
  if (id.endsWith(WITH_CANDIDATES)) return { en: "with candidates", nl: "met kandidaten" };
  return TOTALS_ONLY.test(id) ? { en: "list totals only", nl: "alleen lijsttotalen" } : undefined;
}
