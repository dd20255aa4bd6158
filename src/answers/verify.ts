/* Does the official result follow from the votes, and do the counts agree? */
import type { Recount } from "../analysis/margins/types.ts";
import { dutiesOf } from "../analysis/stations/duties.ts";
import { recountOf, treeOf } from "../analysis/stations/question.ts";
import { verifyCounts } from "../analysis/verify/counts.ts";
import type { CountsVerification, Verification, VerifyOptions } from "../analysis/verify/types.ts";
import { verify } from "../analysis/verify/verify.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Case } from "../model/election/types.ts";
import { warningsAmong } from "../model/notices.ts";
import { describeChanges } from "../model/rules/describe.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import { changedRulesBlocks } from "../report/context.ts";
import { type Block, paragraph } from "../report/document.ts";
import { areaRows, type Judged, verdictTone } from "../report/results/checks.ts";
import { atStakeNotices, questionBlocks } from "../report/results/recount.ts";
import { dutyNotices } from "../report/results/stations.ts";
import {
  tallyBlock,
  type VerdictCounts,
  verdictRows,
  verdictStatus,
  verificationBlocks,
} from "../report/results/verdict.ts";
import type { Voice } from "../report/voice.ts";
import { type Answer, answerOn, type InBatch, type Provenance, type Series } from "./answer.ts";

/** @schema verify */
export interface VerifyLine extends Provenance, Verification {
  /** For the whole election, where the count shows its unexplained ballots and the question has an answer. */
  recount?: Recount;
}

/** @schema verify-counts */
export interface VerifyCountsLine extends Provenance, CountsVerification, Pick<VerifyLine, "recount"> {}

export interface VerifyChoices {
  /** A check that was not made fails too. */
  strict?: boolean | undefined;
  /** What the CSV has a row for. Without a result that is always an area. */
  rows?: "lists" | "areas" | undefined;
  countsOnly?: boolean | undefined;
}

interface Asked extends VerifyChoices, InBatch, Pick<VerifyOptions, "known"> {
  reform?: Reform;
}

/** In a batch the blocks are one line. */
export function answerVerify(read: ReadCase, asked: Asked = {}): Answer<Verification> {
  return answerJudged(read, verify(read, { ...asked.reform, known: asked.known }), asked);
}

/** For files that were read with `countsOnly`. */
export function answerVerifyCounts(read: ReadCase, asked: Asked = {}): Answer<CountsVerification> {
  return answerJudged(read, verifyCounts(read, { ...asked.reform }), asked);
}

function answerJudged<Found extends Judged>(read: ReadCase, found: Found, asked: Asked): Answer<Found> {
  const { reform = {}, strict, rows, inBatch } = asked;
  const result = "seats" in found ? (found as Verification) : undefined;
  const resolved = result && resolveRules(read.election, reform);
  // A script that looks at the verdict and the warnings must not miss a sum that is off.
  const ofReader = warningsAmong(read.notices).map(({ code, text }) => ({ code, message: text.en }));
  const [question, tone] = [recountOf(read, reform), verdictTone(found)];
  const recount = question?.recount;
  const notices = [...dutyNotices(dutiesOf(read.election, treeOf(read))), ...read.notices];
  const item = { ...read, notices: [...atStakeNotices(read.election, recount), ...notices] };
  // Before there is a result a committee can still order a recount, so it hears the answer also where that is no, or open.
  const whole = (v: Voice): Block[] =>
    question && !result
      ? [...verificationBlocks(v, { ...read, notices }, found), ...questionBlocks(v, read.election, question)]
      : verificationBlocks(v, item, found, resolved);
  return answerOn(item, {
    found,
    inBatch,
    status: tone === "bad" || (strict && tone !== "good") ? "mismatch" : "done",
    fields: () => ({ ...found, ...(result && { warnings: [...result.warnings, ...ofReader] }), recount }),
    blocks: (v) => (inBatch ? [verdictStatus(v, item, found)] : whole(v)),
    csv: (v) =>
      result && resolved && rows !== "areas"
        ? verdictRows(v, read, result, describeChanges(read.election, resolved))
        : areaRows(v, read, found),
  });
}

/** The rules are named wherever they differ from those of the line before, and a tally closes the batch. */
export function verifySeries(
  reform: Reform,
  { strict, rows, countsOnly }: VerifyChoices,
  knownOf: (item: Case) => Case | undefined,
): Series {
  const counts: VerdictCounts = {
    match: 0,
    "match-by-lot": 0,
    "counts-agree": 0,
    inconsistent: 0,
    mismatch: 0,
    reserved: 0,
  };
  let named = "[]";
  const rulesIfNew = (v: Voice, { election }: ReadCase): Block[] => {
    const [blocks, before] = [changedRulesBlocks(v.about(election), election, resolveRules(election, reform)), named];
    named = JSON.stringify(blocks);
    if (named === before) return [];
    return blocks.length > 0 ? blocks : [paragraph(v.say({ en: "Under the law:", nl: "Volgens de wet:" }))];
  };
  return {
    reform,
    answer(item: ReadCase, inBatch: boolean): Answer {
      const answer: Answer<Judged> = countsOnly
        ? answerVerifyCounts(item, { reform, strict, inBatch })
        : answerVerify(item, { reform, known: knownOf(item), strict, rows, inBatch });
      counts[answer.found.verdict]++;
      if (!countsOnly && verdictTone(answer.found) === "warning") counts.reserved++;
      return inBatch ? { ...answer, blocks: (v) => [...rulesIfNew(v, item), ...answer.blocks(v)] } : answer;
    },
    closing: (totals) => ({ blocks: (v) => [tallyBlock(v, counts, totals, countsOnly)] }),
  };
}
