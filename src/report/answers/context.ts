/* What stands above and below every answer: which election, under which rules, and what to watch out for. */
import { nameOfList } from "../../election/names.ts";
import type { Coverage, Election } from "../../election/types.ts";
import { bigSum } from "../../exact/sum.ts";
import type { ReadCase } from "../../formats/source.ts";
import { listVotes } from "../../law/totals.ts";
import { describeChanges } from "../../rules/describe.ts";
import type { ResolvedRules } from "../../rules/resolve.ts";
import type { Phrase } from "../../text/language.ts";
import { clipped } from "../../text/names.ts";
import { BODY_NAMES } from "../bodies.ts";
import { type Block, heading, type Note, note, status } from "../document.ts";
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

/** Output made under changed rules says so at the top. */
export function changedRulesBlocks(v: Voice, { rules, changes }: ResolvedRules): Note[] {
  if (changes.length === 0) return [];
  const described = describeChanges(rules, changes).map((change) => v.say(change));
  const label = v.say({ en: "Changed rules, not the law", nl: "Gewijzigde regels, niet de wet" });
  return [note(label, `${described.join("; ")}.`, "warning")];
}

function coverageText(v: Voice, { counted, missing = [] }: Coverage): string {
  const [who, count] = [v.some(counted, clipped), v.whole(counted.length)];
  const of = missing.length
    ? v.say({
        en: ` of ${v.whole(counted.length + missing.length)}`,
        nl: ` van ${v.whole(counted.length + missing.length)}`,
      })
    : "";
  const absent = missing.length
    ? `${v.say({ en: "Missing", nl: "Ontbreekt nog" })}: ${v.some(missing, clipped)}. `
    : "";
  return v.say({
    en: `Counted (${count}${of}): ${who}. ${absent}The full count may give other seats.`,
    nl: `Geteld (${count}${of}): ${who}. ${absent}De volledige telling kan andere zetels geven.`,
  });
}

/** Where the votes are not a full count of single lists: a poll, a partial count, or lists that were added up. */
export function premiseBlocks(v: Voice, election: Election): Note[] {
  const { projection, provisional, lists, seats } = election;
  const blocks: Note[] = [];
  if (projection) {
    const text = v.say({
      en: `The figures are shares, not counted votes. Here ${v.count(projection.whole, "vote")} stand for 100%.`,
      nl: `De cijfers zijn aandelen, geen getelde stemmen. ${v.count(projection.whole, "vote")} staan hier voor 100%.`,
    });
    blocks.push(note(v.say({ en: "A projection, not a result", nl: "Een prognose, geen uitslag" }), text, "warning"));
  }
  if (provisional) {
    const label = v.say({ en: "Provisional, a partial count", nl: "Voorlopig, een gedeeltelijke telling" });
    blocks.push(note(label, coverageText(v, provisional), "warning"));
  }
  const pooled = lists.filter((list) => list.pooled);
  if (pooled.length > 0) {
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
    blocks.push(note(label, text + (together * BigInt(seats) >= bigSum(votes) ? v.say(hidden) : "")));
  }
  return blocks;
}

export function openingBlocks(v: Voice, item: Answered, resolved?: ResolvedRules): Block[] {
  return [
    heading(1, titleOf(v, item)),
    ...premiseBlocks(v, item.election),
    ...(resolved ? changedRulesBlocks(v, resolved) : []),
  ];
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
