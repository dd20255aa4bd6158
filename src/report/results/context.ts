/* What stands above and below every answer: which election, under which rules, and what to watch out for. */

import type { ReadCase } from "../../formats/source.ts";
import { nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election } from "../../model/election/types.ts";
import { bigSum } from "../../model/exact.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { BODY_NAMES } from "../bodies.ts";
import { type Block, heading, type Note, note, status } from "../document.ts";
import { marksOf } from "../marks.ts";
import type { Voice } from "../voice.ts";

/** An election, and as much as is known of where it came from. */
export type Answered = Pick<ReadCase, "id" | "election"> & Partial<Pick<ReadCase, "origin" | "files" | "notices">>;

export function titleOf(v: Voice, { id, election, origin }: Answered): string {
  if (election.name) return id ? `${election.name} (${id})` : election.name;
  if (id) return id;
  return origin
    ? v.say({ en: `Votes from ${v.say(origin)}`, nl: `Stemmen uit ${v.say(origin)}` })
    : v.say(BODY_NAMES[election.body]);
}

/** The first columns of a CSV over many elections. */
export const PLACE_HEADINGS: readonly Phrase[] = [
  { en: "Election", nl: "Verkiezing" },
  { en: "Election name", nl: "Naam verkiezing" },
  { en: "Region code", nl: "Regiocode" },
  { en: "Date", nl: "Datum" },
];

export function placeCells(v: Voice, { id, origin = "", election }: Answered): string[] {
  return [id ?? v.say(origin), election.name ?? "", election.regionCode ?? "", election.date ?? ""];
}

/** The marks of the election, and a word on lists that were added up. */
export function premiseBlocks(v: Voice, election: Election, resolved?: ResolvedRules): Note[] {
  return [...marksOf(v, { election, resolved }), ...pooledBlocks(v, election)];
}

export function pooledBlocks(v: Voice, election: Election): Note[] {
  const { lists, seats } = election;
  const pooled = lists.filter((list) => list.pooled);
  if (pooled.length === 0) return [];
  const names = v.some(pooled, (list) => clipped(nameOfList(list, v.language)));
  const text = v.say({
    en: `${names}. These votes count in the total, and win no seat.`,
    nl: `${names}. Deze stemmen tellen mee in het totaal, maar leveren geen zetel op.`,
  });
  const votes = listVotes(election);
  const together = bigSum(votes.filter((_, index) => lists[index]?.pooled));
  const hidden = {
    en: " They come to a quota or more, so a list among them may have won seats that go to others here.",
    nl: " Samen halen ze de kiesdeler, dus een lijst daaronder kan zetels hebben die hier naar andere gaan.",
  };
  const label = v.say({ en: "Several lists added up", nl: "Meerdere lijsten samengeteld" });
  return [note(label, text + (together * BigInt(seats) >= bigSum(votes) ? v.say(hidden) : ""))];
}

export function openingBlocks(v: Voice, item: Answered, resolved?: ResolvedRules): Block[] {
  return [heading(1, titleOf(v, item)), ...premiseBlocks(v, item.election, resolved)];
}

export function warningBlocks(v: Voice, warnings: readonly (Phrase | string)[]): Block[] {
  return warnings.map((text) => note(v.say({ en: "Warning", nl: "Let op" }), v.say(text), "warning"));
}

/** What the reader assumed, or found amiss. */
export function noticeBlocks(v: Voice, { notices = [] }: Answered): Block[] {
  return notices.flatMap(({ level, text, settings }) =>
    level === "warning"
      ? warningBlocks(v, [v.advise(text, settings)])
      : [note(v.say({ en: "Note", nl: "Opmerking" }), v.advise(text, settings))],
  );
}

export function fileBlocks(v: Voice, { files = [] }: Answered): Block[] {
  if (files.length === 0) return [];
  return [
    heading(3, v.say({ en: "Files used (SHA-256)", nl: "Gebruikte bestanden (SHA-256)" })),
    ...files.map(({ name, sha256 }) => status({ label: sha256, text: name })),
  ];
}
