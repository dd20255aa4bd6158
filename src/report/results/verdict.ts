/* The verdict on an official result. It claims only what was checked, and its first line names the rest. */

import type { CountsVerification, Verification } from "../../analysis/verify/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { ownValue } from "../../model/collections.ts";
import type { Case } from "../../model/election/types.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import { capitalised, inBoth, type Phrase } from "../../model/text/language.ts";
import {
  type Answered,
  type ListRow,
  listFields,
  listRows,
  noticeBlocks,
  openingBlocks,
  titleOf,
  warningBlocks,
} from "../context.ts";
import { type Block, entries, items, status } from "../document.ts";
import { noteOf, sourceNamed } from "../source-notes.ts";
import { csvOf, type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { DIFFERENCE, ELECTION, ID, LIST, NOTE, VOTES, WARNING } from "../words.ts";
import {
  AREA_STATUSES,
  adviceBlocks,
  areaBlocks,
  briefNotices,
  checkBlocks,
  extentOf,
  type Judged,
  VERDICT_NAMES,
  verdictFields,
  verdictTone,
} from "./checks.ts";

type Verified = Answered & Pick<Case, "official" | "source" | "note">;

/** For the running title of printed pages. Nothing where nothing failed. */
export function verdictStamp(verification: Verification): Phrase | undefined {
  if (verdictTone(verification) !== "bad") return undefined;
  return inBoth((language) => VERDICT_NAMES[verification.verdict][language].toUpperCase());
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
    : checked.members > 0 && { en: ` and ${count} of the members`, nl: ` en ${count} van de leden` };
  const lot = probability !== "1" && {
    en: `, given a lot that falls this way with probability ${probability}`,
    nl: `, bij een loting die met kans ${probability} zo uitvalt`,
  };
  const but = verdict === "inconsistent" && {
    en: ", but the files contradict each other",
    nl: ", maar de bestanden spreken elkaar tegen",
  };
  const [also, reservations] = [v.sentences(members), v.sentences(lot) + v.sentences(but)];
  return v.say({
    en: `All ${seats} seats${also} follow from the votes${rules}${reservations}.`,
    nl: `Alle ${seats} zetels${also} volgen${rules} uit de stemmen${reservations}.`,
  });
}

function countsClaim(v: Voice, { verdict, areas = [] }: CountsVerification): string {
  const isPart = areas.some(({ status }) => status === "no-file");
  if (verdict === "inconsistent")
    return v.say({ en: "The counts contradict each other.", nl: "De tellingen spreken elkaar tegen." });
  return v.say({
    en: `The counts ${isPart ? "that are in " : ""}agree. No result was checked.`,
    nl: `De ${isPart ? "aanwezige " : ""}tellingen sluiten op elkaar aan. Er is geen uitslag gecontroleerd.`,
  });
}

/** What was confirmed, how deep the check went, and whatever failed or was not checked. */
export function verdictSentence(v: Voice, judged: Judged): string {
  return v.sentences("seats" in judged ? claim(v, judged) : countsClaim(v, judged), extentOf(v, judged));
}

/** The verdict, and then `groundsBlocks`. The title, the reader's notices and the files are the caller's. */
export function verdictBlocks(v: Voice, verification: Verification): Block[] {
  const reserved = verdictTone(verification) === "warning" ? { en: ", with reservations", nl: ", met voorbehoud" } : "";
  const label = capitalised(v.say(VERDICT_NAMES[verification.verdict])) + v.say(reserved);
  return [
    v.note(label, verdictSentence(v, verification), verdictTone(verification)),
    ...groundsBlocks(v, verification),
  ];
}

/** The checks, the differences, the hints, the areas and the warnings. */
function groundsBlocks(v: Voice, verification: Verification): Block[] {
  const warnings = verification.warnings.map(({ text }) => text);
  return [
    ...checkBlocks(v, verification),
    ...mismatchBlocks(v, verification),
    ...areaBlocks(v, verification),
    ...warningBlocks(v, warnings),
  ];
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
  const some = {
    en: "Possible causes, each of which reproduces the official result exactly:",
    nl: "Mogelijke oorzaken, die elk precies de officiële uitslag geven:",
  };
  const none = {
    en: "None of the usual causes reproduces the official result.",
    nl: "Geen van de gebruikelijke oorzaken geeft de officiële uitslag.",
  };
  return [...items(differenceSentences(v, verification)), v.paragraph(hints.length ? some : none), ...items(hints)];
}

export function uncheckedMembers(v: Voice, { election, official }: Verified): Block[] {
  const lists = Object.entries(official?.electedNames ?? {}).filter(([, names]) => names.length > 0);
  const title = {
    en: "Members as the official result names them (not checked)",
    nl: "Leden volgens de officiële uitslag (niet gecontroleerd)",
  };
  const members = lists.map(([id, names]) => ({ label: v.lists(election, id), text: names.join("; ") }));
  return v.section(3, title, entries(members));
}

/** One line for an election of a batch, and more only where something is amiss. */
export function verdictStatus(v: Voice, item: Verified, judged: Judged): Block {
  const verification = "seats" in judged ? judged : undefined;
  const { checked, differences = [], warnings = [] } = verification ?? {};
  const counts =
    checked && v.count(checked.seats, "seat") + (checked.members > 0 ? `, ${v.count(checked.members, "member")}` : "");
  const name = item.id ?? item.election.name ?? v.say(item.origin ?? ELECTION);
  const notices = briefNotices(item, judged);
  // The differences say more than the checks that they fail.
  const failed = judged.checks.filter(
    ({ check, status }) => status === "failed" && !differences.some(({ kind }) => kind.startsWith(check)),
  );
  const cautions = [
    ...warnings.map(({ text }) => v.say(text)),
    ...notices.flatMap(({ level, text, settings }) => (level === "warning" ? v.advise(text, settings) : [])),
  ];
  return status({
    label: v.say(VERDICT_NAMES[judged.verdict]),
    text: v.sentences(counts ? `${name}: ${counts}.` : `${name}.`, extentOf(v, judged)),
    tone: verdictTone(judged),
    details: [
      ...failed.flatMap(({ text }) => (text ? v.say(text) : [])),
      ...(verification ? [...differenceSentences(v, verification), ...hintSentences(v, verification)] : []),
      ...notices.flatMap(({ code, level, text }) =>
        level === "info" && code.endsWith("passed-over") ? v.say(text) : [],
      ),
      ...cautions.map((text) => `${v.say(WARNING)}: ${text}`),
    ],
  });
}

/** The verdict is the very first line, and is never wrapped. The files and their hashes are left to the report and the JSON. */
export function verificationBlocks(v: Voice, item: Verified, judged: Judged, resolved?: ResolvedRules): Block[] {
  const hasResult = "seats" in judged;
  const label = v.say(VERDICT_NAMES[judged.verdict]);
  return [
    status({ label, text: verdictSentence(v, judged), tone: verdictTone(judged) }),
    ...(hasResult
      ? [...openingBlocks(v, item, resolved), seatsTable(v, item, judged), ...groundsBlocks(v, judged)]
      : [v.heading(1, titleOf(v, item)), ...checkBlocks(v, judged), ...areaBlocks(v, judged)]),
    ...noticeBlocks(v, { ...item, notices: briefNotices(item, judged) }),
    ...(item.note ? [v.note(NOTE, noteOf(item.note))] : []),
    ...(item.source ? [v.paragraph(`${v.say({ en: "Source", nl: "Bron" })}: ${v.say(sourceNamed(item.source))}`)] : []),
    ...(hasResult ? uncheckedMembers(v, item) : []),
    ...adviceBlocks(v, judged),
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

/** The headings, and a row for each list. */
export function verdictRows(
  v: Voice,
  item: Verified,
  verification: Verification,
  changes: readonly Phrase[],
): CsvRow[] {
  return csvOf(v, rowsOf(v, item, verification), [
    ...verdictFields(v, item, verification),
    ...listFields(v, changes),
    ...FIGURES,
    textField({ en: "Differences", nl: "Verschillen" }, ({ id }) =>
      verification.differences.flatMap(({ list, text }) => (list === id ? v.say(text) : [])).join(" "),
    ),
    textField(ID, ({ id }) => id),
  ]);
}

/** How many elections of a batch got each verdict. */
export interface VerdictCounts extends Record<Judged["verdict"], number> {
  /** The matches, by lot too, in which a check was not made. */
  reserved: number;
}

const TALLIED: Readonly<Record<Judged["verdict"], [one: Phrase, many: Phrase]>> = {
  match: [VERDICT_NAMES.match, { en: "match", nl: "kloppen" }],
  "match-by-lot": [
    { en: "match by lot", nl: "klopt na loting" },
    { en: "match by lot", nl: "kloppen na loting" },
  ],
  "counts-agree": AREA_STATUSES.agrees,
  inconsistent: [VERDICT_NAMES.inconsistent, VERDICT_NAMES.inconsistent],
  mismatch: [VERDICT_NAMES.mismatch, { en: "mismatches", nl: "kloppen niet" }],
};

export function tallyBlock(
  v: Voice,
  counts: VerdictCounts,
  { elections, failed }: { elections: number; failed: number },
  countsOnly?: boolean,
): Block {
  const counted = (verdict: Judged["verdict"]): string => v.amount(counts[verdict], ...TALLIED[verdict]);
  const ifAny = (verdict: Judged["verdict"]): string[] => (counts[verdict] > 0 ? [counted(verdict)] : []);
  const parts = countsOnly
    ? [counted("counts-agree"), ...ifAny("inconsistent")]
    : [counted("match"), ...ifAny("match-by-lot"), ...ifAny("inconsistent"), counted("mismatch")];
  if (failed > 0) parts.push(`${v.whole(failed)} ${v.say({ en: "could not be checked", nl: "niet te controleren" })}`);
  const reserved = v.whole(counts.reserved);
  return v.paragraph(
    `${v.count(elections, "election")}: ${parts.join(", ")}.`,
    counts.reserved > 0 && {
      en: `In ${reserved} of the matches, not every check passed.`,
      nl: `Bij ${reserved} van de kloppende uitslagen is niet elke controle geslaagd.`,
    },
  );
}
