/* What stands above and below every answer: which election, under which rules, and what to watch out for. */
import type { ReadCase } from "../../formats/source.ts";
import { describeChanges } from "../../rules/describe.ts";
import type { ResolvedRules } from "../../rules/resolve.ts";
import type { Phrase } from "../../text/language.ts";
import { type Block, entries, heading, note } from "../document.ts";
import type { Voice } from "../voice.ts";

/** An election, and as much as is known of where it came from. */
export type Answered = Pick<ReadCase, "id" | "election"> & Partial<Pick<ReadCase, "origin" | "files" | "notices">>;

export function titleOf(v: Voice, { id, election, origin }: Answered): string {
  if (election.name) return id ? `${election.name} (${id})` : election.name;
  if (id) return id;
  return origin
    ? v.say({ en: `Votes from ${v.say(origin)}`, nl: `Stemmen uit ${v.say(origin)}` })
    : v.say({ en: "Election", nl: "Verkiezing" });
}

/** Output made under changed rules says so at the top. */
export function changedRulesBlocks(v: Voice, { rules, changes }: ResolvedRules): Block[] {
  if (changes.length === 0) return [];
  const described = describeChanges(rules, changes).map((change) => v.say(change));
  const label = v.say({ en: "Changed rules, not the law", nl: "Gewijzigde regels, niet de wet" });
  return [note(label, `${described.join("; ")}.`, "warning")];
}

export function openingBlocks(v: Voice, item: Answered, resolved?: ResolvedRules): Block[] {
  return [heading(1, titleOf(v, item)), ...(resolved ? changedRulesBlocks(v, resolved) : [])];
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
    entries(files.map(({ name, sha256 }) => ({ label: name, text: sha256 }))),
  ];
}
