/* The whole answer to "does the official result follow?": for one election, for a batch, and as CSV. */

import type { Verification } from "../../analysis/verify/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfList } from "../../model/election/names.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { type Block, note, paragraph, status, table } from "../document.ts";
import { ID, LIST, VOTES } from "../figures-table.ts";
import { noteOf, sourceNamed } from "../source-notes.ts";
import type { Voice } from "../voice.ts";
import { fileBlocks, noticeBlocks, openingBlocks, PLACE_HEADINGS, placeCells } from "./context.ts";
import {
  checksWith,
  groundsBlocks,
  uncheckedMembers,
  VERDICT_NAMES,
  type Verified,
  verdictSentence,
  verdictTone,
} from "./verdict.ts";

/** The verdict is the very first line, and is never wrapped. */
export function verificationBlocks(
  v: Voice,
  item: Verified,
  verification: Verification,
  resolved: ResolvedRules,
): Block[] {
  const label = v.say(VERDICT_NAMES[verification.verdict]);
  return [
    status({ label, text: verdictSentence(v, verification), tone: verdictTone(verification) }),
    ...openingBlocks(v, item, resolved),
    seatsTable(v, item, verification),
    ...groundsBlocks(v, verification),
    ...noticeBlocks(v, item),
    ...(item.note ? [note(v.say({ en: "Note", nl: "Opmerking" }), v.say(noteOf(item.note)))] : []),
    ...(item.source ? [paragraph(`${v.say({ en: "Source", nl: "Bron" })}: ${v.say(sourceNamed(item.source))}`)] : []),
    ...uncheckedMembers(v, item),
    ...fileBlocks(v, item),
  ];
}

interface Row {
  id: string;
  name: string;
  number: number | undefined;
  votes: number;
  official: number;
  computed: number;
}

function rowsOf(v: Voice, { election, official }: Verified, { seats }: Verification): Row[] {
  const votes = listVotes(election);
  return election.lists.map((list, index) => ({
    id: list.id,
    name: nameOfList(list, v.language),
    number: list.number,
    votes: votes[index] as number,
    official: ownValue(official?.seats, list.id) ?? 0,
    computed: seats[list.id] as number,
  }));
}

const FIGURES: readonly Phrase[] = [VOTES, { en: "Official", nl: "Officieel" }, { en: "Computed", nl: "Berekend" }];
const DIFFERENCE: Phrase = { en: "Difference", nl: "Verschil" };

function seatsTable(v: Voice, item: Verified, verification: Verification): Block {
  const rows = rowsOf(v, item, verification);
  const differs = rows.some(({ official, computed }) => official !== computed);
  return table({
    columns: [
      { heading: v.say(LIST), align: "left" },
      ...[...FIGURES, ...(differs ? [DIFFERENCE] : [])].map((heading) => ({ heading: v.say(heading) })),
    ],
    rows: rows.map(({ name, votes, official, computed }) => [
      name,
      ...[votes, official, computed].map((figure) => v.whole(figure)),
      ...(differs ? [v.signed(computed - official)] : []),
    ]),
  });
}

const CSV_HEADINGS: readonly (Phrase | string)[] = [
  ...PLACE_HEADINGS,
  { en: "Verdict", nl: "Oordeel" },
  { en: "Failed", nl: "Niet in orde" },
  { en: "Not checked", nl: "Niet gecontroleerd" },
  { en: "Changed rules", nl: "Gewijzigde regels" },
  LIST,
  { en: "List number", nl: "Lijstnummer" },
  { en: "Name", nl: "Naam" },
  ...FIGURES,
  { en: "Differences", nl: "Verschillen" },
  ID,
];

/** The headings, and a row for each list. Every row repeats the verdict, so that a batch is one table. */
export function verdictRows(
  v: Voice,
  item: Verified,
  verification: Verification,
  changes: readonly Phrase[],
): CsvRow[] {
  const verdict = [
    v.say(VERDICT_NAMES[verification.verdict]),
    checksWith(v, verification, "failed").join(" "),
    checksWith(v, verification, "not-checked").join(" "),
    changes.map((change) => v.say(change)).join("; "),
  ];
  const rows = rowsOf(v, item, verification).map((row) => [
    ...placeCells(v, item),
    ...verdict,
    ...[row.number ?? "", row.number ?? "", row.name, row.votes, row.official, row.computed],
    verification.differences.flatMap(({ list, text }) => (list === row.id ? v.say(text) : [])).join(" "),
    row.id,
  ]);
  return [CSV_HEADINGS.map((heading) => v.say(heading)), ...rows];
}

/** How many elections of a batch got each verdict. */
export interface VerdictCounts extends Record<Verification["verdict"], number> {
  /** The matches, by lot too, in which a check failed or was not made. */
  reserved: number;
}

export function tallyBlock(v: Voice, counts: VerdictCounts, elections: number, failed: number): Block {
  const some = (count: number, one: Phrase, many: Phrase = one): string[] =>
    count > 0 ? [v.amount(count, one, many)] : [];
  const parts = [
    v.amount(counts.match, { en: "match", nl: "klopt" }, { en: "match", nl: "kloppen" }),
    ...some(
      counts["match-by-lot"],
      { en: "match by lot", nl: "klopt na loting" },
      { en: "match by lot", nl: "kloppen na loting" },
    ),
    v.amount(counts.mismatch, { en: "mismatch", nl: "klopt niet" }, { en: "mismatches", nl: "kloppen niet" }),
    ...some(failed, { en: "could not be checked", nl: "niet te controleren" }),
  ];
  const reserved = v.whole(counts.reserved);
  return paragraph(
    `${v.count(elections, "election")}: ${parts.join(", ")}.`,
    counts.reserved > 0
      ? v.say({
          en: `In ${reserved} of the matches, not every check passed.`,
          nl: `Bij ${reserved} van de kloppende uitslagen is niet elke controle geslaagd.`,
        })
      : "",
  );
}
