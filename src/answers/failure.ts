/* A question that has no answer: refused, or waiting for a lot. */
import { seatRanges } from "../analysis/projection.ts";
import type { ReadCase, ReadFailure } from "../formats/source.ts";
import { LotNeededError, type UnsettledTie } from "../law/index.ts";
import { InputError, type KieswetError } from "../model/errors.ts";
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
