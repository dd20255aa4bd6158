/* What every verdict rests on: the checks, how deep they went, and the areas. All of it stays short, however much differs. */
import type { Check, Checked, CheckName, CountsVerification, Verification } from "../../analysis/verify/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { groupBy } from "../../model/collections.ts";
import type { AreaStatus } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { capitalised, inBoth, type Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { type Answered, placeFields } from "../context.ts";
import { type Block, entries, type Tone } from "../document.ts";
import { csvOf, type Field, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { NAME, NOT_CHECKED } from "../words.ts";

/** With a result, or on the counts alone. */
export type Judged = Verification | CountsVerification;

export const VERDICT_NAMES: Readonly<Record<Judged["verdict"], Phrase>> = {
  match: { en: "match", nl: "klopt" },
  "match-by-lot": { en: "match-by-lot", nl: "klopt na lot" },
  "counts-agree": { en: "counts-agree", nl: "sluit aan" },
  inconsistent: { en: "inconsistent", nl: "tegenstrijdig" },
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

const DEPTHS: Readonly<Record<NonNullable<Checked["depth"]>, Phrase>> = {
  whole: { en: "Checked on the totals only.", nl: "Alleen op de totalen gecontroleerd." },
  district: { en: "Checked down to the districts.", nl: "Gecontroleerd tot op de kieskringen." },
  municipality: { en: "Checked down to the municipalities.", nl: "Gecontroleerd tot op de gemeenten." },
  station: { en: "Checked down to the polling stations.", nl: "Gecontroleerd tot op de stembureaus." },
};

/** No level is complete, though some areas were checked. */
const PATCHY: Phrase = {
  en: "Checked only within the areas that have a file.",
  nl: "Alleen gecontroleerd binnen de gebieden waarvan een bestand is.",
};

/** Good only where every check passed. */
export function verdictTone({ checks }: Checked): Tone {
  if (checks.some(({ status }) => status === "failed")) return "bad";
  return checks.every(({ status }) => status === "passed") ? "good" : "warning";
}

function checksWith(v: Voice, { checks }: Checked, status: Check["status"]): string[] {
  return checks.filter((one) => one.status === status).map(({ check }) => v.say(CHECK_NAMES[check]));
}

/** "Failed: sums. No vote differs. Not checked: members. Checked down to the districts." */
export function extentOf(v: Voice, checked: Checked): string {
  const named = (status: Check["status"]): string => {
    const names = checksWith(v, checked, status).join(", ");
    return names && `${capitalised(v.say(STATUS_NAMES[status]))}: ${names}.`;
  };
  const { depth, areas = [] } = checked;
  const isPatchy = depth === "whole" && areas.some(({ status }) => status !== "no-file");
  return v.sentences(
    named("failed"),
    checked.noVoteDiffers && { en: "No vote differs.", nl: "Geen enkele stem verschilt." },
    named("not-checked"),
    isPatchy ? PATCHY : depth && DEPTHS[depth],
  );
}

export function checkBlocks(v: Voice, { checks }: Checked): Block[] {
  return entries(
    checks.map(({ check, status, text }) => ({
      label: v.say(CHECK_NAMES[check]),
      text: v.say(STATUS_NAMES[status]) + (text ? `. ${v.say(text)}` : ""),
    })),
  );
}

/** Where the files contradict each other. */
export function adviceBlocks(v: Voice, { checks }: Checked): Block[] {
  const ofFiles: CheckName[] = ["files", "house-size", "sums", "names"];
  if (!checks.some(({ check, status }) => status === "failed" && ofFiles.includes(check))) return [];
  const advice = {
    en: "Hold what differs against the signed records (processen-verbaal), and check again with the corrected file.",
    nl: "Leg wat verschilt naast de getekende processen-verbaal, en controleer opnieuw met het verbeterde bestand.",
  };
  return [v.note({ en: "What to do", nl: "Wat te doen" }, advice)];
}

/** A terminal shows this many notices of one kind. */
const MOST_NOTICES: number = 3;

/** The warnings first, and none that a check has said already. Every file that was passed over stays named. */
export function briefNotices({ notices = [] }: Answered, { checks }: Checked): Notice[] {
  const unsaid = notices.filter(({ text }) => !checks.some(({ reason }) => reason?.includes(text.en)));
  unsaid.sort((a, b) => Number(b.level === "warning") - Number(a.level === "warning"));
  return [...groupBy(unsaid, ({ code, level }) => `${code} ${level}`).values()].flatMap((kind) => {
    const [last, left] = [kind[MOST_NOTICES - 1], kind.length - MOST_NOTICES];
    if (!last || left === 0 || last.code.endsWith("passed-over")) return kind;
    const more = {
      en: `And ${left} more like it; --json has all.`,
      nl: `En nog ${left} van dit soort; --json geeft alles.`,
    };
    const text = inBoth((language) => `${last.text[language]} ${more[language]}`);
    return [...kind.slice(0, MOST_NOTICES - 1), { ...last, text }];
  });
}

export const AREA_STATUSES: Readonly<Record<AreaStatus["status"], [one: Phrase, many: Phrase]>> = {
  differs: [
    { en: "differs", nl: "wijkt af" },
    { en: "differ", nl: "wijken af" },
  ],
  "no-file": [
    { en: "no-file", nl: "geen bestand" },
    { en: "without a file", nl: "zonder bestand" },
  ],
  agrees: [
    { en: "agrees", nl: "sluit aan" },
    { en: "agree", nl: "sluiten aan" },
  ],
};

function areaFields(v: Voice): Field<AreaStatus>[] {
  return [
    textField(NAME, ({ name }) => name),
    textField({ en: "Level", nl: "Niveau" }, ({ level }) => v.noun(level)),
    textField("Code", ({ id }) => id),
    textField("Status", ({ status }) => AREA_STATUSES[status][0]),
  ];
}

/** Of more areas than this, the table has only those that differ, and no more than this of them. */
const MOST_AREAS: number = 25;

/** "18 municipalities: 1 differs (Beek), 17 agree." */
function levelSummary(v: Voice, level: AreaStatus["level"], areas: readonly AreaStatus[]): string {
  const parts = [...groupBy(areas, ({ status }) => status)].map(([status, some]) => {
    const [one, many] = AREA_STATUSES[status];
    const names = status === "agrees" ? "" : ` (${v.some(some, ({ id, name }) => clipped(name || id))})`;
    return v.amount(some.length, status === "no-file" ? many : one, many) + names;
  });
  return `${v.count(areas.length, level)}: ${parts.join(", ")}.`;
}

/** Nothing for a lone municipality, of which the checks have said all. */
export function areaBlocks(v: Voice, { areas = [] }: Checked): Block[] {
  if (areas.length < 2) return [];
  if (areas.length <= MOST_AREAS) return [tableOf(v, areas, areaFields(v))];
  const differing = areas.filter(({ status }) => status === "differs").slice(0, MOST_AREAS);
  const summaries = (["district", "municipality"] as const).map((level) => {
    const some = areas.filter((area) => area.level === level);
    return some.length > 0 && levelSummary(v, level, some);
  });
  const where = { en: "verify --csv --rows areas lists them all.", nl: "verify --csv --rows areas geeft ze allemaal." };
  return [...(differing.length > 0 ? [tableOf(v, differing, areaFields(v))] : []), v.paragraph(...summaries, where)];
}

/** Every row of a CSV repeats the verdict, so that a batch is one table. */
export function verdictFields(v: Voice, item: Answered, judged: Judged): Field<unknown>[] {
  return [
    ...placeFields(item),
    textField({ en: "Verdict", nl: "Oordeel" }, () => VERDICT_NAMES[judged.verdict]),
    textField({ en: "Failed", nl: "Niet in orde" }, () => checksWith(v, judged, "failed").join(" ")),
    textField(NOT_CHECKED, () => checksWith(v, judged, "not-checked").join(" ")),
  ];
}

/** The headings, and a row for each area. */
export function areaRows(v: Voice, item: Answered, judged: Judged): CsvRow[] {
  return csvOf(v, judged.areas ?? [], [...verdictFields(v, item, judged), ...areaFields(v)]);
}
