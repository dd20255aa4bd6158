/* Does the official result follow from the votes? */
import type { Recount } from "../analysis/margins/types.ts";
import { recountOf } from "../analysis/stations/question.ts";
import type { Verification, VerifyOptions } from "../analysis/verify/types.ts";
import { verify } from "../analysis/verify/verify.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Case } from "../model/election/types.ts";
import { warningsAmong } from "../model/notices.ts";
import { describeChanges } from "../model/rules/describe.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import { changedRulesBlocks } from "../report/context.ts";
import { type Block, paragraph } from "../report/document.ts";
import { atStakeNotices } from "../report/results/recount.ts";
import {
  tallyBlock,
  type VerdictCounts,
  verdictRows,
  verdictStatus,
  verdictTone,
  verificationBlocks,
} from "../report/results/verdict.ts";
import type { Voice } from "../report/voice.ts";
import { type Answer, answerOn, type InBatch, type Provenance, type Series } from "./answer.ts";

/** @schema verify */
export interface VerifyLine extends Provenance, Verification {
  /** Where the count has its polling stations. */
  recount?: Recount;
}

interface Asked extends VerifyOptions, InBatch {
  /** Anything short of every check passed counts as a mismatch. */
  strict?: boolean | undefined;
}

/** In a batch the blocks are one line. */
export function answerVerify(read: ReadCase, { known, strict, inBatch, ...reform }: Asked = {}): Answer<Verification> {
  const found = verify(read, { ...reform, known });
  const [resolved, tone] = [resolveRules(read.election, reform), verdictTone(found)];
  const recount = recountOf(read, reform)?.recount;
  const item = { ...read, notices: [...atStakeNotices(read.election, recount), ...read.notices] };
  // A script that looks at the verdict and the warnings must not miss a sum that is off.
  const ofReader = warningsAmong(read.notices).map(({ code, text }) => ({ code, message: text.en }));
  return answerOn(item, {
    found,
    inBatch,
    status: tone === "bad" || (strict && tone !== "good") ? "mismatch" : "done",
    fields: () => ({ ...found, warnings: [...found.warnings, ...ofReader], recount }),
    blocks: (v) => (inBatch ? [verdictStatus(v, item, found)] : verificationBlocks(v, item, found, resolved)),
    csv: (v) => verdictRows(v, item, found, describeChanges(item.election, resolved)),
  });
}

/** The rules are named wherever they differ from those of the line before, and a tally closes the batch. */
export function verifySeries(reform: Reform, strict: boolean, knownOf: (item: Case) => Case | undefined): Series {
  const counts: VerdictCounts = { match: 0, "match-by-lot": 0, mismatch: 0, reserved: 0 };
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
      const answer = answerVerify(item, { ...reform, known: knownOf(item), strict, inBatch });
      counts[answer.found.verdict]++;
      if (verdictTone(answer.found) === "warning") counts.reserved++;
      return inBatch ? { ...answer, blocks: (v) => [...rulesIfNew(v, item), ...answer.blocks(v)] } : answer;
    },
    closing: ({ elections, failed }) => ({ blocks: (v) => [tallyBlock(v, counts, elections, failed)] }),
  };
}
