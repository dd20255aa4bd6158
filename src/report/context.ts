/*
 * What stands above and below every answer: which election, under which rules, and what to watch out for. Where an
 * answer is not the result of a full count under the law, every output carries marks that say so.
 */

import type { SeatRange } from "../analysis/seats.ts";
import type { CsvRow } from "../formats/csv-out.ts";
import type { ReadCase } from "../formats/source.ts";
import { nameOfList } from "../model/election/names.ts";
import { listVotes } from "../model/election/slates.ts";
import type { Coverage, Election } from "../model/election/types.ts";
import { bigSum } from "../model/exact.ts";
import { describeChanges } from "../model/rules/describe.ts";
import type { ResolvedRules } from "../model/rules/resolve.ts";
import type { Phrase } from "../model/text/language.ts";
import { clipped } from "../model/text/names.ts";
import { formatShare } from "../model/text/numbers.ts";
import { type Block, entries, type Note, noteText, status } from "./document.ts";
import { type Field, figureField, textField } from "./tables.ts";
import type { Voice } from "./voice.ts";
import { BODY_NAMES, CHANGED_RULES, DATE, ELECTION, ID, LIST, NAME, NOTE, WARNING } from "./words.ts";

/** What an answer rests on. An output that has a place of its own for the rules or the lots leaves those out. */
export interface Basis {
  election: Election;
  resolved?: ResolvedRules | undefined;
  hasSimulatedLot?: boolean;
}

type Mark = readonly [label: Phrase, text: Phrase];

const POLL: Mark = [
  { en: "A projection, not a result", nl: "Een prognose, geen uitslag" },
  {
    en: "The figures are shares, as in a poll, not counted votes.",
    nl: "De cijfers zijn aandelen, zoals in een peiling, geen getelde stemmen.",
  },
];

const HYPOTHETICAL: Readonly<Record<NonNullable<Election["hypothetical"]>, Mark>> = {
  "what-if": [
    { en: "Not the real result, but a what-if", nl: "Niet de echte uitslag, maar een scenario" },
    { en: "Votes, lists or rules were changed.", nl: "Er zijn stemmen, lijsten of regels gewijzigd." },
  ],
  "senate-projection": [
    { en: "A calculation, not a result", nl: "Een berekening, geen uitslag" },
    {
      en: "In this projection every member votes for his or her own party.",
      nl: "In deze prognose stemt ieder lid op de eigen partij.",
    },
  ],
};

const SIMULATED_LOT: Mark = [
  { en: "Simulated lot", nl: "Gesimuleerde loting" },
  { en: "The real one may fall otherwise.", nl: "De echte kan anders uitvallen." },
];

const PREMISES: Readonly<Record<NonNullable<Election["restsOn"]>[number], Mark>> = {
  poll: [
    POLL[0],
    { en: "The seats of a province come from a poll.", nl: "De zetels van een provincie komen uit een peiling." },
  ],
  "what-if": HYPOTHETICAL["what-if"],
  "simulated-lot": [
    SIMULATED_LOT[0],
    { en: "It decided a seat in a province.", nl: "Die besliste over een zetel in een provincie." },
  ],
};

const REGION_CODE: Phrase = { en: "Region code", nl: "Regiocode" };

const PROVISIONAL: Phrase = { en: "Provisional, a partial count", nl: "Voorlopig, een gedeeltelijke telling" };

export function changedRulesBlocks(v: Voice, election: Election, resolved: ResolvedRules): Note[] {
  if (resolved.changes.length === 0) return [];
  const described = describeChanges(election, resolved).map((change) => v.say(change));
  return [
    v.note(
      { en: "Changed rules, not the law", nl: "Gewijzigde regels, niet de wet" },
      `${described.join("; ")}.`,
      "warning",
    ),
  ];
}

function coverageText(v: Voice, { counted, missing = [] }: Coverage): string {
  const open = { en: "The full count may give other seats.", nl: "De volledige telling kan andere zetels geven." };
  if (counted.length === 0) return v.say(open);
  const of = missing.length ? ` ${v.say({ en: "of", nl: "van" })} ${v.whole(counted.length + missing.length)}` : "";
  return v.sentences(
    `${v.say({ en: "Counted", nl: "Geteld" })} (${v.whole(counted.length)}${of}): ${v.some(counted, clipped)}.`,
    missing.length > 0 && `${v.say({ en: "Missing", nl: "Ontbreekt nog" })}: ${v.some(missing, clipped)}.`,
    open,
  );
}

/** Every reason why an answer is not the real result. */
export function marksOf(v: Voice, { election, resolved, hasSimulatedLot }: Basis): Note[] {
  const { projection, provisional, hypothetical, restsOn = [] } = election;
  const noted = ([label, text]: Mark): Note => v.note(label, text, "warning");
  return [
    ...(hypothetical ? [noted(HYPOTHETICAL[hypothetical])] : []),
    ...restsOn.map((premise) => noted(PREMISES[premise])),
    ...(projection ? [noted(POLL)] : []),
    ...(provisional ? [v.note(PROVISIONAL, coverageText(v, provisional), "warning")] : []),
    ...(resolved ? changedRulesBlocks(v, election, resolved) : []),
    ...(hasSimulatedLot ? [noted(SIMULATED_LOT)] : []),
  ];
}

/**
 * Gives every row the marks, in a column before the id or else last. A batch, which gives its `place`, has that column
 * even where it is empty, since its headings are written before its later elections are read. It also has the place
 * and its code, for a map.
 */
export function markedCsv(v: Voice, rows: readonly CsvRow[], basis: Basis, place?: string): CsvRow[] {
  const [headings = []] = rows;
  const marks = marksOf(v, basis).map(noteText).join(" ");
  if (!marks && place === undefined) return [...rows];
  const added = new Map<string, string>();
  if (place !== undefined) {
    added.set(v.say({ en: "Region", nl: "Regio" }), place);
    if (!headings.includes(v.say(REGION_CODE))) added.set(v.say(REGION_CODE), basis.election.regionCode ?? "");
  }
  added.set(v.say({ en: "Remark", nl: "Opmerking" }), marks);
  const at = headings.length - (headings.at(-1) === v.say(ID) ? 1 : 0);
  return rows.map((row, index) => row.toSpliced(at, 0, ...(index ? added.values() : added.keys())));
}

/** An election, and as much as is known of where it came from. */
export type Answered = Pick<ReadCase, "id" | "election"> & Partial<Pick<ReadCase, "origin" | "files" | "notices">>;

export function titleOf(v: Voice, { id, election, origin }: Answered): string {
  if (election.name) return id ? `${election.name} (${id})` : election.name;
  if (id) return id;
  return v.say(
    origin ? { en: `Votes from ${v.say(origin)}`, nl: `Stemmen uit ${v.say(origin)}` } : BODY_NAMES[election.body],
  );
}

/** The first columns of a CSV over many elections. */
export function placeFields({ id, origin, election }: Answered): Field<unknown>[] {
  return [
    textField(ELECTION, () => id ?? origin),
    textField({ en: "Election name", nl: "Naam verkiezing" }, () => election.name),
    textField(REGION_CODE, () => election.regionCode),
    textField(DATE, () => election.date),
  ];
}

export interface ListRow {
  id: string;
  name: string;
  number: number | undefined;
  votes: number;
}

export function listRows(v: Voice, election: Election): ListRow[] {
  const votes = listVotes(election);
  return election.lists.map((list, index) => ({
    id: list.id,
    name: nameOfList(list, v.language),
    number: list.number,
    votes: votes[index] as number,
  }));
}

/** In a CSV, the rules that were changed and then the list of the row. Scripts know its number under two headings. */
export function listFields(v: Voice, changes: readonly Phrase[]): Field<ListRow>[] {
  return [
    textField(CHANGED_RULES, () => changes.map((change) => v.say(change)).join("; ")),
    figureField(LIST, ({ number }) => number),
    figureField({ en: "List number", nl: "Lijstnummer" }, ({ number }) => number),
    textField(NAME, ({ name }) => name),
  ];
}

/** The marks of the election, and a word on lists that were added up. */
export function premiseBlocks(v: Voice, election: Election, resolved?: ResolvedRules): Note[] {
  return [...marksOf(v, { election, resolved }), ...pooledBlocks(v, election)];
}

export function pooledBlocks(v: Voice, election: Election): Note[] {
  const { lists, seats } = election;
  const pooled = lists.filter((list) => list.pooled);
  if (pooled.length === 0) return [];
  const names = v.some(pooled, (list) => v.listLabel(list));
  const votes = listVotes(election);
  const together = bigSum(votes.filter((_, index) => lists[index]?.pooled));
  const text = v.sentences(
    {
      en: `${names}. These votes count in the total, and win no seat.`,
      nl: `${names}. Deze stemmen tellen mee in het totaal, maar leveren geen zetel op.`,
    },
    together * BigInt(seats) >= bigSum(votes) && {
      en: "They come to a quota or more, so a list among them may have won seats that go to others here.",
      nl: "Samen halen ze de kiesdeler, dus een lijst daaronder kan zetels hebben die hier naar andere gaan.",
    },
  );
  return [v.note({ en: "Several lists added up", nl: "Meerdere lijsten samengeteld" }, text)];
}

export function openingBlocks(v: Voice, item: Answered, resolved?: ResolvedRules): Block[] {
  return [v.heading(1, titleOf(v, item)), ...premiseBlocks(v, item.election, resolved)];
}

export function warningBlocks(v: Voice, warnings: readonly (Phrase | string)[]): Block[] {
  return warnings.map((text) => v.note(WARNING, text, "warning"));
}

/** What the reader assumed, or found amiss. */
export function noticeBlocks(v: Voice, { notices = [] }: Answered): Block[] {
  return notices.flatMap(({ level, text, settings }) =>
    level === "warning" ? warningBlocks(v, [v.advise(text, settings)]) : [v.note(NOTE, v.advise(text, settings))],
  );
}

export function fileBlocks(v: Voice, { files = [] }: Answered): Block[] {
  const hashes = files.map(({ name, sha256 }) => status({ label: sha256, text: name }));
  return v.section(3, { en: "Files used (SHA-256)", nl: "Gebruikte bestanden (SHA-256)" }, hashes);
}

/** By list. Null where they are not worked out, and undefined for real votes. */
export type SeatRanges = Readonly<Record<string, SeatRange>> | null | undefined;

/** Which seats the rounding of a poll's figures leaves open. Nothing for real votes. */
export function projectionBlocks(v: Voice, election: Election, ranges: SeatRanges): Block[] {
  if (!election.projection) return [];
  const title = v.heading(3, { en: "What rounding leaves open", nl: "Wat de afronding openlaat" });
  if (!ranges) {
    const reason = v.say({
      en: "This is not worked out under another method than the law's, with list combinations, where a list may run out of candidates, or for very many lists or seats.",
      nl: "Dit wordt niet berekend bij een andere methode dan die van de wet, bij lijstencombinaties, als een lijst uitgeput kan raken, of bij zeer veel lijsten of zetels.",
    });
    return [title, v.paragraph(reason)];
  }
  const open = election.lists.flatMap((list) => {
    const { least = 0, most = 0 } = ranges[list.id] ?? {};
    const text = `${v.whole(least)} ${v.say({ en: "to", nl: "tot" })} ${v.count(most, "seat")}`;
    return least < most ? [{ label: v.listLabel(list), text }] : [];
  });
  const { whole, precision } = election.projection;
  const unit = formatShare({ numerator: precision, denominator: whole }, v.language);
  const sentences = v.paragraph(
    { en: `The shares are rounded to ${unit}.`, nl: `De percentages zijn afgerond op ${unit}.` },
    open.length > 0
      ? {
          en: "Shares that round to the same figures can give these lists other seats.",
          nl: "Percentages met dezelfde afronding kunnen deze lijsten andere zetels geven.",
        }
      : {
          en: "All shares that round to the same figures give the same seats.",
          nl: "Alle percentages met dezelfde afronding geven dezelfde zetels.",
        },
    {
      en: "A poll's sampling error comes on top of this.",
      nl: "De steekproeffout van een peiling komt daar nog bij.",
    },
  );
  return [title, sentences, ...entries(open)];
}
