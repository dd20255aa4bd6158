/* An election or a trace of the reader's own: its line in the list of files, and its copy in the address. */
import { findSameElection } from "../../analysis/verify/house-size.ts";
import type { ReadCase, Reading } from "../../formats/source.ts";
import type { Case, Election, Tally } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { warning, warningsAmong } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { refuseContradictions } from "../failure.ts";
import { FIELDS } from "./input.ts";
import { PAGE_LIMITS } from "./limits.ts";
import { fingerprint, pack, unpack } from "./packing.ts";
import { describeError, VOICES } from "./problem.ts";
import { underTheLaw } from "./question.ts";
import { waysOut } from "./table.ts";
import { openTrace } from "./trace.ts";
import { checked, summaryOf } from "./verdict.ts";
import { failedItem, type Item, type Known, NOT_READ, type Subject, type Summary } from "./views.ts";

/** Undefined if it is too large. The stations stay behind, and every warning goes along. */
export function packSubject(subject: Case & Pick<Subject, "notices">): string | undefined {
  const { id, election, official, evidence, events, source, note } = subject;
  const notices = warningsAmong(subject.notices);
  const text = JSON.stringify({ id, election, official, evidence, events, source, note, notices });
  // A character takes up to three bytes.
  if (3 * text.length > PAGE_LIMITS.unpacked) return undefined;
  const packed = pack(text);
  return packed.length > PAGE_LIMITS.packed ? undefined : packed;
}

export function unpackSubject({ data, known }: { data: string; known: readonly Case[] }): Subject {
  const { notices, ...found } = Object(parse(data));
  const warnings = [notices ?? []].flat().map((notice) => {
    const { en, nl } = Object(notice?.text);
    return warning(String(notice?.code), { en: String(en), nl: String(nl) });
  });
  return withKnown({ ...validateCase(found), origin: "", files: [], notices: warnings }, known);
}

function withKnown(read: ReadCase, known: readonly Case[]): Subject {
  return { ...withContradictions(read), known: read.evidence && findSameElection(read, known) };
}

function parse(data: string): unknown {
  try {
    return JSON.parse(unpack(data, PAGE_LIMITS.unpacked));
  } catch {
    throw new InputError("damaged-address", {
      cause: {
        en: "The election in this address is damaged or cut short.",
        nl: "De verkiezing in dit adres is beschadigd of afgebroken.",
      },
      remedy: { en: "Copy the whole address again.", nl: "Kopieer het hele adres opnieuw." },
    });
  }
}

/** Judges one election or trace. */
export function openCase(key: string, reading: ReadCase, known: readonly Case[]): Item {
  const { id, election, saved } = reading;
  if (saved) return { ...openTrace(key, reading), data: packSubject({ id, election, notices: [] }) };
  const subject = withKnown(reading, known);
  const judged = checked(subject);
  const opened = { key, title: election.name ?? reading.origin, ...summaryOf(judged), subject };
  if (subject.withheld) return { kind: "counts", ...opened };
  return { kind: "election", ...opened, data: packSubject(judged), votes: votesKey(election) };
}

/** The same whatever the lists and the candidates are called. */
function votesKey({ seats, lists }: Election): string {
  const tallies = lists.flatMap((list): Tally[] => list.districts ?? [list]);
  const votes = tallies.map(({ candidates, votes }) => candidates?.map((one) => one.votes) ?? votes);
  return fingerprint(JSON.stringify([seats, lists.map(({ id }) => id), votes]));
}

/** The same, where a failure must not stop the others. */
export function openReading(key: string, reading: Reading, known: readonly Case[]): Item {
  try {
    if ("error" in reading) throw reading.error;
    return openCase(key, reading, known);
  } catch (error) {
    const title = reading.id ?? ("origin" in reading ? reading.origin : NOT_READ);
    const needsFacts = error instanceof KieswetError && error.problem.settings?.some((setting) => setting in FIELDS);
    if (error instanceof KieswetError && !("error" in reading)) error.within(title);
    return { ...failedItem(key, title, describeError(error)), needsFacts, ways: waysOut(error, reading) };
  }
}

/** With what the reader recorded. What no longer fits its election, such as a candidate who is gone, is a failure. */
export function verdicts({ elections }: { elections: (Known & { key: string })[] }): Map<string, Summary> {
  const summaryFor = (known: Known): Summary => {
    try {
      return summaryOf(checked(underTheLaw(known)));
    } catch (error) {
      return { tone: "bad", headline: describeError(error) };
    }
  };
  return new Map(elections.map((known) => [known.key, summaryFor(known)]));
}

// Counts that can be checked but give no seats: those that are still coming in, and those that contradict each other.

/** The ids of provinces and water boards, whose municipalities report one by one. */
const COUNTED_IN_PARTS: RegExp = /^(ps|ws)\b/;

const PARTIAL: Phrase = { en: "They follow from all the votes.", nl: "Die volgen uit alle stemmen." };

/** The checks say which files. */
const CONTRADICTED: Phrase = {
  en: "The files contradict each other, and the result depends on which is right. Remove the file that does not hold, or add its corrigendum.",
  nl: "De bestanden spreken elkaar tegen, en de uitslag hangt af van welk klopt. Verwijder het bestand dat niet geldt, of voeg het corrigendum toe.",
};

/** Why the files give no seats yet, where more files will mend that. */
function awaited(reading: Reading): Phrase | undefined {
  if (!("error" in reading) || !reading.joined || !COUNTED_IN_PARTS.test(reading.id ?? "")) return undefined;
  const { code, problem } = reading.error;
  if (code !== "missing-seats" && code !== "partial-count") return undefined;
  // The cause of a partial count names every file, which the table of areas does better.
  const cause = code === "partial-count" ? PARTIAL : problem.cause;
  return inBoth((language) =>
    VOICES[language].advise(`${cause[language]} ${problem.remedy[language]}`, problem.settings),
  );
}

/** Puts the counts that are in where an election was refused for those that are not. */
export async function withCountsInProgress(
  readings: Reading[],
  readCounts: () => Promise<Reading[]>,
): Promise<(Reading | Subject)[]> {
  if (!readings.some(awaited)) return readings;
  const counts = await readCounts();
  return readings.map((reading) => {
    const withheld = awaited(reading);
    const count = withheld && counts.find(({ id }) => id === reading.id);
    return count ? { ...count, withheld } : reading;
  });
}

/** Where the command refuses the seats because they depend on which file or total is right, so does the page. */
function withContradictions(read: ReadCase & Pick<Subject, "withheld">): Subject {
  try {
    if (!read.withheld) refuseContradictions(read);
    return read;
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    const own = inBoth((language) => error.describe(language));
    return { ...read, withheld: error.code === "conflicting-files" ? CONTRADICTED : own };
  }
}
