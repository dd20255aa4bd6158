import { pastLimit } from "../../election/limits.ts";
import type { ReadCase, Reading } from "../../formats/source.ts";
import type { Language } from "../../text/language.ts";
import { PAGE_LIMITS } from "../limits.ts";
import type { Draft } from "../state/draft.ts";
import { answer } from "./answer.ts";
import { readDraft } from "./draft.ts";
import { describeError, withFields } from "./problem.ts";
import type { Progress } from "./protocol.ts";
import { packSubject } from "./shared.ts";
import { openTrace } from "./trace.ts";
import { verdictOf, warningsOf } from "./verdict.ts";
import type { OpenedItem } from "./views.ts";

function openElection({ origin, notices, ...found }: ReadCase): OpenedItem {
  const subject = { ...found, notices: notices.map((notice) => ({ ...notice, text: withFields(notice.text) })) };
  const answered = answer({ election: subject.election, reform: {} });
  const verdict = { ...verdictOf(subject, answered), warnings: warningsOf(subject, answered) };
  return { kind: "election", title: found.election.name ?? origin, verdict, subject, packed: packSubject(subject) };
}

function open(reading: Reading, isAlone: boolean): OpenedItem {
  try {
    if ("error" in reading) throw reading.error;
    return reading.saved ? openTrace(reading) : openElection(reading);
  } catch (error) {
    // With nothing else to show, the message goes beside what the reader gave, where it can be mended.
    if (isAlone) throw error;
    const title = reading.id ?? ("origin" in reading ? reading.origin : { en: "Not read", nl: "Niet gelezen" });
    return { kind: "failure", title, verdict: { tone: "bad", headline: describeError(error), details: [] } };
  }
}

/** Reads what the reader gave, and judges each election and trace in it. */
export async function read(
  { draft, language }: { draft: Draft; language: Language },
  report: (progress: Progress) => void,
): Promise<OpenedItem[]> {
  const readings: Reading[] = [];
  for await (const reading of readDraft(draft, language, report)) {
    if (readings.push(reading) > PAGE_LIMITS.elections) {
      throw pastLimit({ en: "elections on one page", nl: "verkiezingen op één pagina" }, PAGE_LIMITS.elections);
    }
  }
  return readings.map((reading, index) => {
    report({ name: reading.id ?? "", done: index / readings.length });
    return open(reading, readings.length === 1);
  });
}
