/* A question that has no answer: refused, or waiting for a lot. */
import { seatRanges } from "../analysis/projection.ts";
import { attempt } from "../analysis/seats.ts";
import { weighFinding } from "../analysis/verify/readings.ts";
import type { ReadCase, ReadFailure } from "../formats/source.ts";
import { allocate, LotNeededError, type Options, setUp, type UnsettledTie } from "../law/index.ts";
import type { Case } from "../model/election/types.ts";
import { InputError, KieswetError } from "../model/errors.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import type { Phrase } from "../model/text/language.ts";
import type { Allocation, Outcome } from "../model/trace/types.ts";
import { projectionBlocks } from "../report/context.ts";
import { type Block, note } from "../report/document.ts";
import { tieBlocks } from "../report/results/outcomes.ts";
import type { Voice } from "../report/voice.ts";
import { type Answer, type Counts, JSON_VOICE } from "./answer.ts";

/**
 * The line of an election that failed, under any command.
 * @schema error
 */
export interface ErrorLine {
  id?: string;
  error: { code: string; message: string };
  /** With the code "lot-needed". */
  tie?: UnsettledTie;
  /** With the code "lot-needed", unless there are too many. */
  outcomes?: Outcome[];
  /** With the code "lot-needed", where the lot only decides who takes the seats. */
  seats?: Allocation["seats"];
}

/** Given the election, the blocks show how an open tie may fall. */
export function answerFailure({ id, error }: ReadFailure, item?: ReadCase, reform?: Reform): Answer<KieswetError> {
  const tied = error instanceof LotNeededError ? error : undefined;
  return {
    status: error.code === "lot-needed" ? "lot-needed" : "refused",
    found: error,
    isFailure: true,
    json: (): ErrorLine => ({
      id,
      error: { code: error.code, message: JSON_VOICE.advise(error.message, error.problem.settings) },
      ...(tied && { tie: tied.tie, outcomes: tied.outcomes, seats: tied.seats }),
    }),
    blocks(v: Voice): Block[] {
      if (!tied || !item) return [];
      const resolved = reform && resolveRules(item.election, reform);
      const blocks = tieBlocks(v, item, tied, resolved);
      if (!resolved || blocks.length === 0) return blocks;
      return [...blocks, ...projectionBlocks(v, item.election, seatRanges(item.election, resolved.rules))];
    },
    messages: (v) => [v.advise(error.describe(v.language), error.problem.settings)],
  };
}

export function incompleteNote(v: Voice, { failed }: Counts): Block {
  const leftOut = v.say({
    en: `No report could be made for ${v.whole(failed)} of the elections.`,
    nl: `Van ${v.whole(failed)} van de verkiezingen kon geen verslag worden gemaakt.`,
  });
  return note(v.say({ en: "Incomplete", nl: "Onvolledig" }), leftOut, "warning");
}

/** For an option that could only be ignored. */
export function unusable(flag: string, cause: Phrase, remedy?: Phrase): InputError {
  return new InputError("invalid-options", {
    place: flag,
    cause,
    remedy: remedy ?? { en: "Leave it out.", nl: "Laat deze optie weg." },
  });
}

/** For an option that fits one election, where there are several. */
export function needsOneElection(flag: string, cause: Phrase): InputError {
  return unusable(flag, cause, { en: "Give one election.", nl: "Geef één verkiezing op." });
}

/** No one result can be given, and this throws, unless the seats and members are the same whichever file is believed. */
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
