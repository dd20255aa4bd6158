import { findSameElection } from "../../analysis/verify/same-election.ts";
import type { ReadCase, Reading } from "../../formats/source.ts";
import type { Case } from "../../model/election/types.ts";
import { KieswetError } from "../../model/errors.ts";
import { FIELDS } from "../phrases.ts";
import { answer } from "./answer.ts";
import { describeError } from "./problem.ts";
import { packSubject } from "./shared.ts";
import { openTrace } from "./trace.ts";
import { verdictOf } from "./verdict.ts";
import { failedItem, type Item, NOT_READ } from "./views.ts";

/** Judges one election or trace. */
export function openCase(key: string, reading: ReadCase, known: readonly Case[]): Item {
  if (reading.saved) return openTrace(key, reading);
  const { origin, eml: _, ...found } = reading;
  const subject = { ...found, known: found.evidence && findSameElection(found, known) };
  const verdict = verdictOf(subject, answer({ election: subject.election, reform: {} }));
  return { kind: "election", key, title: found.election.name ?? origin, verdict, subject, data: packSubject(subject) };
}

/** The same, where a failure must not stop the others. */
export function openReading(key: string, reading: Reading, known: readonly Case[]): Item {
  try {
    if ("error" in reading) throw reading.error;
    return openCase(key, reading, known);
  } catch (error) {
    const title = reading.id ?? ("origin" in reading ? reading.origin : NOT_READ);
    const needsFacts = error instanceof KieswetError && error.problem.settings?.some((setting) => setting in FIELDS);
    if (error instanceof KieswetError && !("error" in reading)) error.within(title);
    return { ...failedItem(key, title, describeError(error)), needsFacts };
  }
}
