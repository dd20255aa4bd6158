/* The seats per list and who is elected; and every result that the lots allow. */

import { type Against, type Baseline, baselineOf, compareSeats } from "../analysis/against.ts";
import { seatRanges } from "../analysis/projection.ts";
import type { SeatRange } from "../analysis/seats.ts";
import { resultDifferences } from "../analysis/verify/compare.ts";
import type { ReadCase } from "../formats/source.ts";
import { allocate, everyOutcome, LotNeededError, type Options, setUp } from "../law/index.ts";
import { isFields } from "../model/election/shape.ts";
import type { Election } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import { warningsAmong } from "../model/notices.ts";
import { describeChanges } from "../model/rules/describe.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import { inBoth, type Phrase } from "../model/text/language.ts";
import { describeCaveats } from "../model/trace/caveats.ts";
import type { Allocation, Outcome, Trace } from "../model/trace/types.ts";
import { premiseBlocks } from "../report/context.ts";
import { noteText } from "../report/document.ts";
import { comparedSentences } from "../report/results/against.ts";
import {
  allocationBlocks,
  allocationChart,
  type FixedColumns,
  membersCsv,
  seatsCsv,
} from "../report/results/allocation.ts";
import { outcomesBlocks } from "../report/results/outcomes.ts";
import { textField } from "../report/tables.ts";
import type { Voice } from "../report/voice.ts";
import { CHANGED_RULES, ELECTION } from "../report/words.ts";
import { type Answer, answerOn, type InBatch, JSON_VOICE, type Provenance } from "./answer.ts";
import { answerFailure, refuseContradictions, unusable } from "./failure.ts";
import { reformOf } from "./rules.ts";

/** @schema allocate */
export interface AllocateLine extends Provenance, Allocation {
  /** For a poll: the seats that the rounding of its shares leaves open, or null where that is not worked out. */
  seatRanges?: Record<string, SeatRange> | null;
  /** With `--against`: the seats of the other election. */
  against?: Against;
}

/** @schema outcomes */
export type OutcomesLine = Provenance & { outcomes: Outcome[] };

export interface AllocateOptions extends Options, InBatch {
  /** What each row of the CSV holds. Absent means "lists". */
  rows?: "lists" | "members" | undefined;
  /** The election to compare the seats with, from `baselineFor`. */
  against?: Baseline | undefined;
}

const MOST_TOLD: number = 4;

const DIFFERS: Phrase = {
  en: "The input holds an official result that differs from this one.",
  nl: "De invoer bevat een officiële uitslag die van deze afwijkt.",
};

const NO_MEMBERS: InputError["problem"] = {
  cause: {
    en: "No members are known: the input has no votes per candidate.",
    nl: "Er zijn geen leden bekend: de invoer bevat geen stemmen per kandidaat.",
  },
  remedy: { en: "Give the count with its candidates.", nl: "Geef de telling met de kandidaten op." },
};

/** A tie in the other election is not one that this question's lots or seed could settle. */
export function baselineFor(item: ReadCase): Baseline {
  if (!item.official) refuseContradictions(item);
  const saved = isFields(item.saved) ? (item.saved.trace ?? item.saved) : undefined;
  if (isFields(saved) && Array.isArray(saved.changes) && saved.changes.length > 0) {
    throw unusable(
      "--against",
      {
        en: "That result was saved under changed rules, and the seats then are those under the law.",
        nl: "Die uitslag is opgeslagen onder gewijzigde regels, en de zetels van toen zijn die volgens de wet.",
      },
      {
        en: "Give the election itself. To set rules beside each other, use simulate.",
        nl: "Geef de verkiezing zelf op. Zet regels naast elkaar met simulate.",
      },
    );
  }
  try {
    const warnings = warningsAmong(item.notices).map(({ text }) => text);
    return { ...baselineOf(item, item.id ?? JSON_VOICE.say(item.origin)), warnings };
  } catch (error) {
    if (!(error instanceof LotNeededError)) throw error;
    throw unusable(
      "--against",
      {
        en: "The seats of that election depend on a lot.",
        nl: "De zetels van die verkiezing hangen af van een loting.",
      },
      {
        en: "Give it with its official result, or record the lot in it with convert --lot.",
        nl: "Geef haar op met de officiële uitslag, of leg de loting erin vast met convert --lot.",
      },
    );
  }
}

/** A tie among candidates does not withhold the chart and the table of the seats. Any other tie throws. */
export function answerAllocate(item: ReadCase, asked: AllocateOptions = {}): Answer<Allocation> {
  const { rows, inBatch: _, against: __, ...options } = asked;
  refuseContradictions(item, options);
  const answerWith = (found: Allocation): Answer<Allocation> =>
    answerOfAllocation(besideOfficial(item, found), found, asked);
  try {
    return answerWith(allocate(item.election, options));
  } catch (error) {
    if (!(error instanceof LotNeededError && error.seats)) throw error;
    const { found, chart, csv, warnings } = answerWith(seatsOnly(item.election, options));
    const failure = answerFailure({ id: item.id, error: error.within(item.origin) }, item, reformOf(options));
    return { ...failure, found, chart, ...(rows !== "members" && { csv, warnings }) };
  }
}

/** Any lot among candidates gives the same seats, so nothing of this one is kept. */
function seatsOnly(election: Election, options: Options): Allocation {
  const { seats, vacant, trace } = allocate(election, { ...options, seed: "any" });
  const caveats = trace.caveats.filter(({ code }) => code !== "simulated-lot");
  return { seats, vacant, warnings: [], trace: { ...trace, seed: undefined, caveats } };
}

/** The case, with a notice where its own result is another. Under changed rules that is the point, and no news. */
export function besideOfficial(item: ReadCase, allocation: Allocation): ReadCase {
  const { official, notices } = item;
  const { election, changes } = allocation.trace;
  const differences = official && changes.length === 0 ? resultDifferences(election, official, allocation) : [];
  if (differences.length === 0) return item;
  const more = differences.length - MOST_TOLD;
  const told = [
    DIFFERS,
    ...differences.slice(0, MOST_TOLD).map(({ text }) => text),
    ...(more > 0 ? [{ en: `And ${more} more.`, nl: `En nog ${more}.` }] : []),
  ];
  const text = inBoth((language) => told.map((sentence) => sentence[language]).join(" "));
  return { ...item, notices: [...notices, { code: "official-differs", level: "warning", text }] };
}

export function answerOfAllocation<Found extends Allocation>(
  item: ReadCase,
  found: Found,
  asked: AllocateOptions,
): Answer<Found> {
  const { trace } = found;
  const lacksMembers = asked.rows === "members" && !found.elected;
  const ranges = (): AllocateLine["seatRanges"] => seatRanges(item.election, trace.rules);
  const nameIn = (v: Voice): string => item.id ?? v.say(item.origin);
  const against = asked.against && compareSeats(item.election, asked.against);
  const compared = asked.against &&
    against && { ...against, election: asked.against.election, warnings: asked.against.warnings };
  return answerOn(item, {
    found,
    inBatch: asked.inBatch,
    fields: (): AllocateLine => ({ ...found, seatRanges: ranges(), against }),
    blocks: (v) => allocationBlocks(v, item, found, ranges(), compared),
    chart: (v) => allocationChart(v, item, trace, compared),
    csv: (v) => {
      if (lacksMembers && !asked.inBatch) throw new InputError("no-candidates", NO_MEMBERS);
      const fixed = fixedColumns(v, nameIn(v), trace, asked);
      return asked.rows === "members" ? membersCsv(v, found, fixed) : seatsCsv(v, trace, fixed, compared);
    },
    warnings: (v) =>
      [
        ...premiseBlocks(v, trace.election).map(noteText),
        ...warningsAmong(item.notices).map(({ text, settings }) => v.advise(text, settings)),
        ...describeCaveats(trace),
        ...(compared ? comparedSentences(v, trace, compared).slice(1) : []),
        ...(lacksMembers ? [NO_MEMBERS.cause] : []),
      ].map((text) => `${nameIn(v)}: ${v.say(text)}`),
  });
}

/** The options decide on the columns, so that all elections of a batch have the same. */
function fixedColumns(v: Voice, name: string, trace: Trace, asked: AllocateOptions): FixedColumns {
  const { rows: _, against: __, inBatch, seed, seats, ...rules } = asked;
  const columns: Required<FixedColumns> = { before: [], after: [] };
  if (inBatch) columns.before.push(textField(ELECTION, () => name));
  if (Object.keys(rules).length > 0 || (inBatch ? seats !== undefined : trace.changes.length > 0)) {
    const changed = describeChanges(trace.election, trace).map((change) => v.say(change));
    columns.after.push(textField(CHANGED_RULES, () => changed.join("; ")));
  }
  if (seed !== undefined) {
    const lot = trace.seed === undefined ? "" : v.say({ en: "simulated", nl: "gesimuleerd" });
    columns.after.push(textField({ en: "Lot", nl: "Loting" }, () => lot));
  }
  return columns;
}

export function answerOutcomes(item: ReadCase, reform: Reform = {}): Answer<OutcomesLine> {
  refuseContradictions(item, reform);
  const found = everyOutcome(setUp(item.election, reform));
  const resolved = resolveRules(item.election, reform);
  return answerOn(item, {
    found: { outcomes: found.outcomes },
    blocks: (v) => outcomesBlocks(v, item, resolved, found),
  });
}
