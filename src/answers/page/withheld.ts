/* Counts that can be checked but give no seats: those that are still coming in, and those that contradict each other. */
import type { ReadCase, Reading } from "../../formats/source.ts";
import { KieswetError } from "../../model/errors.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { refuseContradictions } from "../failure.ts";
import { VOICES } from "./problem.ts";
import type { Subject } from "./views.ts";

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

/** Where the command refuses the seats because they depend on which file is right, so does the page. */
export function withContradictions(read: ReadCase & Pick<Subject, "withheld">): Subject {
  try {
    if (!read.withheld) refuseContradictions(read);
    return read;
  } catch (error) {
    if (!(error instanceof KieswetError && error.code === "conflicting-files")) throw error;
    return { ...read, withheld: CONTRADICTED };
  }
}
