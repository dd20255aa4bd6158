/* Where the files of a count contradict each other about the result, no one result can be given. */
import { attempt } from "../analysis/seats.ts";
import { weighFinding } from "../analysis/verify/readings.ts";
import { allocate, type Options, setUp } from "../law/index.ts";
import type { Case } from "../model/election/types.ts";
import { InputError, KieswetError } from "../model/errors.ts";

/** Throws unless the seats and the members are the same whichever file is believed. */
export function refuseContradictions({ election, evidence }: Case, { seed: _, ...reform }: Options = {}): void {
  // Only a tree of counts has a depth. What a single table says against itself is for its reader to refuse.
  const findings = evidence?.depth ? (evidence.findings ?? []) : [];
  const doubts = findings.filter((one) => one.check !== "names" && (one.otherReading || one.contradicts));
  if (doubts.length === 0) return;
  // Any lot will do, since each reading must give this result the same chance.
  const result = attempt(() => allocate(election, { ...reform, seed: "any" }));
  if (result instanceof KieswetError) return;
  const setup = setUp(election, reform);
  for (const doubt of doubts) {
    const { contradicts, reason } = weighFinding(doubt, setup, reform, result);
    if (!contradicts) continue;
    throw new InputError("conflicting-files", {
      cause: {
        en: `The files contradict each other, and the result depends on which is right. ${reason?.en ?? ""}`.trim(),
        nl: `De bestanden spreken elkaar tegen, en de uitslag hangt af van welk klopt. ${reason?.nl ?? ""}`.trim(),
      },
      remedy: {
        en: "Leave out the file that does not hold, or add its corrigendum. A check of the counts names every difference.",
        nl: "Laat het bestand weg dat niet geldt, of voeg het corrigendum toe. Een controle van de tellingen noemt elk verschil.",
      },
    });
  }
}
