import type { Audit } from "../../audit/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import { type Block, status, type Tone } from "../document.ts";
import type { Voice } from "../voice.ts";

export const FAILED_AUDIT: Phrase = { en: "FAILED AUDIT", nl: "AFGEKEURD" };

const VERDICTS: Readonly<Record<Audit["verdict"], [Phrase, Tone]>> = {
  valid: [{ en: "valid", nl: "juist" }, "good"],
  partial: [{ en: "partly proved", nl: "deels bewezen" }, "warning"],
  invalid: [{ en: "invalid", nl: "onjuist" }, "bad"],
};

/** `lines` are the audit in its own words. */
export function auditStatus(v: Voice, name: string, audit: Audit, lines: readonly Phrase[]): Block {
  const [label, tone] = VERDICTS[audit.verdict];
  return status({ label: v.say(label), text: name, tone, details: lines.map((line) => v.say(line)) });
}

export function auditTally(v: Voice, counts: Readonly<Record<Audit["verdict"] | "failed", number>>): Block {
  const audited = (["valid", "partial", "invalid"] as const).map(
    (one) => `${v.whole(counts[one])} ${v.say(VERDICTS[one][0])}`,
  );
  const failed = `${v.whole(counts.failed)} ${v.say({ en: "not audited", nl: "niet gecontroleerd" })}`;
  return v.paragraph(`${[...audited, failed].join(", ")}.`);
}

/** Above the report of a saved trace, which is never recomputed. */
export function savedNote(v: Voice, audit: Audit, lines: readonly Phrase[]): Block {
  const text = v.sentences(...lines);
  const audited = { en: "Saved count, audited", nl: "Opgeslagen berekening, gecontroleerd" };
  if (!audit.failure) return v.note(audited, text, VERDICTS[audit.verdict][1]);
  const caution = v.say({
    en: "What follows is shown as it was saved. Do not rely on it.",
    nl: "Wat volgt is weergegeven zoals het is opgeslagen. Vertrouw er niet op.",
  });
  return v.note(FAILED_AUDIT, `${text} ${caution}`, "bad");
}
