/* Where the files of a count contradict each other about the result, no one result can be given. */
import { attempt } from "../analysis/seats.ts";
import { weighFinding } from "../analysis/verify/readings.ts";
import { allocate, type Options, setUp } from "../law/index.ts";
import type { Case } from "../model/election/types.ts";
import { InputError, KieswetError } from "../model/errors.ts";
import type { Phrase } from "../model/text/language.ts";

/** Throws unless the seats and the members are the same whichever file is believed. */
export function refuseContradictions({ election, evidence }: Case, { seed: _, ...reform }: Options = {}): void {
  // Only a tree of counts has a depth. In a single table, a total above its lists may show that a row was lost.
  const isTable = !evidence?.depth;
  const findings = (evidence?.findings ?? []).filter(
    (one) => !isTable || (one.otherReading?.lists.length ?? 0) > election.lists.length,
  );
  const doubts = findings.filter((one) => one.check !== "names" && (one.otherReading || one.contradicts));
  if (doubts.length === 0) return;
  // Any lot will do, since each reading must give this result the same chance.
  const result = attempt(() => allocate(election, { ...reform, seed: "any" }));
  if (result instanceof KieswetError) return;
  const setup = setUp(election, reform);
  for (const doubt of doubts) {
    const { contradicts, reason } = weighFinding(doubt, setup, reform, result);
    if (!contradicts) continue;
    if (isTable) throw lostRow(reason as Phrase);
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

function lostRow(cause: Phrase): InputError {
  const remedy = {
    en: "Add the row that is missing, or leave out the total if it is wrong.",
    nl: "Voeg de ontbrekende rij toe, of laat het totaal weg als dat fout is.",
  };
  return new InputError("ambiguous-total", { cause, remedy, settings: ["ignore"] });
}
