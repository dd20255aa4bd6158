import type { Check, CheckName, Verification } from "../../analysis/verify/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { ownValue } from "../../model/collections.ts";
import type { Case } from "../../model/election/types.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import { capitalised, type Phrase } from "../../model/text/language.ts";
import type { ListRow } from "../context.ts";
import {
  type Answered,
  fileBlocks,
  listFields,
  listRows,
  noticeBlocks,
  openingBlocks,
  placeFields,
  warningBlocks,
} from "../context.ts";
import { type Block, entries, heading, items, note, paragraph, status, type Tone } from "../document.ts";
import { noteOf, sourceNamed } from "../source-notes.ts";
import { csvOf, type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { DIFFERENCE, ELECTION, ID, LIST, NOT_CHECKED, NOTE, VOTES, WARNING } from "../words.ts";

/* The verdict on an official result. It claims only what was checked, and its first line names the rest. */

export type Verified = Answered & Pick<Case, "official" | "source" | "note">;

const VERDICT_NAMES: Readonly<Record<Verification["verdict"], Phrase>> = {
  match: { en: "match", nl: "klopt" },
  "match-by-lot": { en: "match-by-lot", nl: "klopt na lot" },
  mismatch: { en: "mismatch", nl: "klopt niet" },
};

export const CHECK_NAMES: Readonly<Record<CheckName, Phrase>> = {
  files: { en: "files", nl: "bestanden" },
  "house-size": { en: "house-size", nl: "zetelaantal" },
  sums: { en: "sums", nl: "optellingen" },
  names: { en: "names", nl: "namen" },
  seats: { en: "seats", nl: "zetels" },
  members: { en: "members", nl: "leden" },
  preference: { en: "preference", nl: "voorkeurstemmen" },
};

export const STATUS_NAMES: Readonly<Record<Check["status"], Phrase>> = {
  passed: { en: "passed", nl: "in orde" },
  failed: { en: "failed", nl: "niet in orde" },
  "not-checked": { en: "not checked", nl: "niet gecontroleerd" },
};

/** Good only where every check passed. */
export function verdictTone({ verdict, checks }: Verification): Tone {
  if (verdict === "mismatch") return "bad";
  return checks.every(({ status }) => status === "passed") ? "good" : "warning";
}

/** For the running title of printed pages. Nothing where nothing failed. */
export function verdictStamp({ verdict, checks }: Verification): Phrase | undefined {
  if (verdict === "mismatch") return { en: "MISMATCH", nl: "KLOPT NIET" };
  return checks.some(({ status }) => status === "failed")
    ? { en: "CHECK FAILED", nl: "CONTROLE NIET IN ORDE" }
    : undefined;
}

function checksWith(v: Voice, { checks }: Verification, status: Check["status"]): string[] {
  return checks.filter((one) => one.status === status).map(({ check }) => v.say(CHECK_NAMES[check]));
}

/** "Failed: names.", "Not checked: members." */
function reservations(v: Voice, verification: Verification): string[] {
  return (["failed", "not-checked"] as const).flatMap((status) => {
    const names = checksWith(v, verification, status);
    return names.length > 0 ? `${capitalised(v.say(STATUS_NAMES[status]))}: ${names.join(", ")}.` : [];
  });
}

function claim(v: Voice, { verdict, checks, checked, differences, probability, changes }: Verification): string {
  const rules = changes.length > 0 ? v.say({ en: " under changed rules", nl: " onder gewijzigde regels" }) : "";
  if (differences.length > 0) {
    return v.say({
      en: `The official result does not follow from these votes${rules}.`,
      nl: `De officiële uitslag volgt${rules} niet uit deze stemmen.`,
    });
  }
  if (verdict === "mismatch") {
    return v.say({
      en: "This input does not confirm the official result.",
      nl: "Deze invoer bevestigt de officiële uitslag niet.",
    });
  }
  const [seats, count] = [v.whole(checked.seats), v.whole(checked.members)];
  const members = checks.some(({ check, status }) => check === "members" && status === "passed")
    ? { en: ` and all ${count} members`, nl: ` en alle ${count} leden` }
    : checked.members > 0
      ? { en: ` and ${count} of the members`, nl: ` en ${count} van de leden` }
      : "";
  const lot =
    verdict === "match"
      ? ""
      : {
          en: `, given a lot that falls this way with probability ${probability}`,
          nl: `, bij een loting die met kans ${probability} zo uitvalt`,
        };
  return v.say({
    en: `All ${seats} seats${v.say(members)} follow from the votes${rules}${v.say(lot)}.`,
    nl: `Alle ${seats} zetels${v.say(members)} volgen${rules} uit de stemmen${v.say(lot)}.`,
  });
}

/** What was confirmed, and then whatever failed or was not checked. */
export function verdictSentence(v: Voice, verification: Verification): string {
  return [claim(v, verification), ...reservations(v, verification)].join(" ");
}

/** The verdict, and then `groundsBlocks`. The title, the reader's notices and the files are the caller's. */
export function verdictBlocks(v: Voice, verification: Verification): Block[] {
  const reserved = verdictTone(verification) === "warning" ? { en: ", with reservations", nl: ", met voorbehoud" } : "";
  const label = capitalised(v.say(VERDICT_NAMES[verification.verdict])) + v.say(reserved);
  return [note(label, verdictSentence(v, verification), verdictTone(verification)), ...groundsBlocks(v, verification)];
}

/** The checks, the differences, the hints and the warnings. */
function groundsBlocks(v: Voice, verification: Verification): Block[] {
  const checks = verification.checks.map((one) => ({ label: v.say(CHECK_NAMES[one.check]), text: outcomeOf(v, one) }));
  return [
    entries(checks),
    ...mismatchBlocks(v, verification),
    ...warningBlocks(
      v,
      verification.warnings.map(({ text }) => text),
    ),
  ];
}

function outcomeOf(v: Voice, { status, text }: Check): string {
  return v.say(STATUS_NAMES[status]) + (text ? `. ${v.say(text)}` : "");
}

function differenceSentences(v: Voice, { differences, step }: Verification): string[] {
  return [...differences, ...(step ? [step] : [])].map(({ text }) => v.say(text));
}

export function hintSentences(v: Voice, { hints }: Verification): string[] {
  return hints.map(({ code, text }) => v.advise(text, code === "deceased-candidate" ? ["deceased"] : []));
}

function mismatchBlocks(v: Voice, verification: Verification): Block[] {
  if (verification.differences.length === 0) return [];
  const hints = hintSentences(v, verification);
  const lead =
    hints.length > 0
      ? {
          en: "Possible causes, each of which reproduces the official result exactly:",
          nl: "Mogelijke oorzaken, die elk precies de officiële uitslag geven:",
        }
      : {
          en: "None of the usual causes reproduces the official result.",
          nl: "Geen van de gebruikelijke oorzaken geeft de officiële uitslag.",
        };
  return [items(differenceSentences(v, verification)), v.paragraph(lead), ...(hints.length > 0 ? [items(hints)] : [])];
}

export function uncheckedMembers(v: Voice, { election, official }: Verified): Block[] {
  const lists = Object.entries(official?.electedNames ?? {}).filter(([, names]) => names.length > 0);
  if (lists.length === 0) return [];
  return [
    heading(
      3,
      v.say({
        en: "Members as the official result names them (not checked)",
        nl: "Leden volgens de officiële uitslag (niet gecontroleerd)",
      }),
    ),
    entries(lists.map(([id, names]) => ({ label: v.lists(election, id), text: names.join("; ") }))),
  ];
}

/** One line for an election of a batch, and more only where something is amiss. */
export function verdictStatus(v: Voice, item: Verified, verification: Verification): Block {
  const { verdict, checked, checks, warnings } = verification;
  const members = v.count(checked.members, "member");
  const counts = v.count(checked.seats, "seat") + (checked.members > 0 ? `, ${members}` : "");
  const name = item.id ?? item.election.name ?? v.say(item.origin ?? ELECTION);
  // The differences say more than the checks that they fail.
  const failed = checks.filter(
    ({ check, status }) => status === "failed" && !verification.differences.some(({ kind }) => kind === check),
  );
  const cautions = [
    ...warnings.map(({ text }) => v.say(text)),
    ...(item.notices ?? []).flatMap(({ level, text, settings }) =>
      level === "warning" ? v.advise(text, settings) : [],
    ),
  ];
  return status({
    label: v.say(VERDICT_NAMES[verdict]),
    text: [`${name}: ${counts}.`, ...reservations(v, verification)].join(" "),
    tone: verdictTone(verification),
    details: [
      ...failed.flatMap(({ text }) => (text ? v.say(text) : [])),
      ...differenceSentences(v, verification),
      ...hintSentences(v, verification),
      ...(item.notices ?? []).flatMap(({ code, level, text }) =>
        level === "info" && code.endsWith("passed-over") ? v.say(text) : [],
      ),
      ...cautions.map((text) => `${v.say(WARNING)}: ${text}`),
    ],
  });
}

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
    ...(item.note ? [note(v.say(NOTE), v.say(noteOf(item.note)))] : []),
    ...(item.source ? [paragraph(`${v.say({ en: "Source", nl: "Bron" })}: ${v.say(sourceNamed(item.source))}`)] : []),
    ...uncheckedMembers(v, item),
    ...fileBlocks(v, item),
  ];
}

interface Row extends ListRow {
  official: number;
  computed: number;
}

function rowsOf(v: Voice, { election, official }: Verified, { seats }: Verification): Row[] {
  return listRows(v, election).map((list) => ({
    ...list,
    official: ownValue(official?.seats, list.id) ?? 0,
    computed: seats[list.id] as number,
  }));
}

const FIGURES: readonly Field<Row>[] = [
  figureField(VOTES, ({ votes }) => votes),
  figureField({ en: "Official", nl: "Officieel" }, ({ official }) => official),
  figureField({ en: "Computed", nl: "Berekend" }, ({ computed }) => computed),
];

function seatsTable(v: Voice, item: Verified, verification: Verification): Block {
  return tableOf(v, rowsOf(v, item, verification), [
    textField(LIST, ({ name }) => name),
    ...FIGURES,
    figureField(DIFFERENCE, ({ official, computed }) => v.signed(computed - official)),
  ]);
}

/** The headings, and a row for each list. Every row repeats the verdict, so that a batch is one table. */
export function verdictRows(
  v: Voice,
  item: Verified,
  verification: Verification,
  changes: readonly Phrase[],
): CsvRow[] {
  return csvOf(v, rowsOf(v, item, verification), [
    ...placeFields(item),
    textField({ en: "Verdict", nl: "Oordeel" }, () => VERDICT_NAMES[verification.verdict]),
    textField({ en: "Failed", nl: "Niet in orde" }, () => checksWith(v, verification, "failed").join(" ")),
    textField(NOT_CHECKED, () => checksWith(v, verification, "not-checked").join(" ")),
    ...listFields(v, changes),
    ...FIGURES,
    textField({ en: "Differences", nl: "Verschillen" }, ({ id }) =>
      verification.differences.flatMap(({ list, text }) => (list === id ? v.say(text) : [])).join(" "),
    ),
    textField(ID, ({ id }) => id),
  ]);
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
  return v.paragraph(
    `${v.count(elections, "election")}: ${parts.join(", ")}.`,
    counts.reserved > 0 && {
      en: `In ${reserved} of the matches, not every check passed.`,
      nl: `Bij ${reserved} van de kloppende uitslagen is niet elke controle geslaagd.`,
    },
  );
}
