/* Is a saved result right, step by step? */

import { audit } from "../audit/audit.ts";
import { asClaim } from "../audit/compare.ts";
import { describeAudit } from "../audit/describe.ts";
import type { Audit } from "../audit/types.ts";
import { failureIn } from "../formats/problems.ts";
import type { ReadCase } from "../formats/source.ts";
import { allocate } from "../law/index.ts";
import { auditStatus, auditTally } from "../report/results/audit.ts";
import type { Answer, Series } from "./answer.ts";
import { answerFailure, type ErrorLine } from "./failure.ts";

/** @schema audit */
export interface AuditLine extends Audit {
  /** The id of the saved result, if it has one. */
  id?: string;
}

/** Whatever a file holds. It is never counted afresh: one that has lost its trace, or is empty, must not pass. */
export type Saved = Pick<ReadCase, "id" | "origin" | "saved">;

export function answerAudit({ id, origin, saved }: Saved): Answer<Audit> {
  const found = audit(saved);
  return {
    status: found.failure ? "mismatch" : "done",
    found,
    json: (): AuditLine => ({ id, ...found }),
    blocks: (v) => [auditStatus(v, id ?? v.say(origin), found, describeAudit(found))],
  };
}

/** A saved result goes by the id that it claims, and a bundled election is counted first. */
export function auditSeries(seed: string | undefined): Series<Saved | ReadCase> {
  const verdicts: Record<Audit["verdict"], number> = { valid: 0, partial: 0, invalid: 0 };
  return {
    answer(item: Saved | ReadCase): Answer {
      const claimed = "election" in item ? item.id : asClaim(item.saved).id;
      const id = typeof claimed === "string" ? claimed : undefined;
      try {
        const saved = "election" in item ? allocate(item.election, { seed }) : item.saved;
        const answer = answerAudit({ id, origin: item.origin, saved });
        verdicts[answer.found.verdict]++;
        return answer;
      } catch (error) {
        // Its line has the error alone, without the ways in which a tie may fall.
        const failure = answerFailure({ id, ...failureIn(error, item.origin) });
        const { code, message } = failure.found;
        return { ...failure, json: (): ErrorLine => ({ id, error: { code, message } }) };
      }
    },
    closing: ({ failed }) => ({ blocks: (v) => [auditTally(v, { ...verdicts, failed })] }),
  };
}
