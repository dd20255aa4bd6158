import { findSameElection } from "../../analysis/verify/house-size.ts";
import { audit } from "../../audit/audit.ts";
import { describeAudit } from "../../audit/describe.ts";
import type { Audit } from "../../audit/types.ts";
import type { ReadCase, Reading } from "../../formats/source.ts";
import type { Case } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { warning, warningsAmong } from "../../model/notices.ts";
import { type Phrase, spacedArticle } from "../../model/text/language.ts";
import { PAGE_LIMITS } from "./limits.ts";
import { pack, unpack } from "./packing.ts";
import { describeError, FIELDS } from "./problem.ts";
import { answer } from "./question.ts";
import { noticesOf, verdictOf } from "./verdict.ts";
import { failedItem, type Item, NOT_READ, type OpenedTrace, type Subject, type Verdict } from "./views.ts";

/* An election of the reader's own, inside the address. */

/** Undefined if it is too large. The stations stay behind, and every warning goes along. */
export function packSubject(subject: Subject): string | undefined {
  const { id, election, official, evidence, events, source, note } = subject;
  const notices = warningsAmong(noticesOf(subject));
  const text = JSON.stringify({ id, election, official, evidence, events, source, note, notices });
  // A character takes up to three bytes.
  if (3 * text.length > PAGE_LIMITS.unpacked) return undefined;
  const packed = pack(text);
  return packed.length > PAGE_LIMITS.packed ? undefined : packed;
}

export function unpackSubject({ data, known }: { data: string; known: readonly Case[] }): Subject {
  const { notices, ...found } = Object(parse(data));
  const warnings = [notices ?? []].flat().map((notice) => {
    const { en, nl } = Object(notice?.text);
    return warning(String(notice?.code), { en: String(en), nl: String(nl) });
  });
  const subject = validateCase(found);
  return { ...subject, notices: warnings, known: subject.evidence && findSameElection(subject, known) };
}

function parse(data: string): unknown {
  try {
    return JSON.parse(unpack(data, PAGE_LIMITS.unpacked));
  } catch {
    throw new InputError("damaged-address", {
      cause: {
        en: "The election in this address is damaged or cut short.",
        nl: "De verkiezing in dit adres is beschadigd of afgebroken.",
      },
      remedy: { en: "Copy the whole address again.", nl: "Kopieer het hele adres opnieuw." },
    });
  }
}

const TONES: Readonly<Record<Audit["verdict"], Verdict["tone"]>> = { valid: "good", partial: "open", invalid: "bad" };

/** A trace from elsewhere may hold anything where its steps should be. */
function articlesOf(saved: unknown): string[] {
  const { trace = saved } = saved as { trace?: unknown };
  const steps: unknown = Object(trace).steps;
  const articles: unknown[] = Array.isArray(steps) ? steps.map((step) => step?.article) : [];
  return articles.map((article) => (typeof article === "string" ? spacedArticle(article.slice(0, 12)) : ""));
}

export function openTrace(key: string, { id, saved, election, origin }: ReadCase): OpenedTrace {
  const audited = audit(saved);
  const [headline, ...details] = describeAudit(audited) as [Phrase, ...Phrase[]];
  return {
    kind: "trace",
    key,
    title: election.name ?? origin,
    verdict: { tone: TONES[audited.verdict], headline, details },
    steps: articlesOf(saved).map((article, index) => {
      if (index + 1 === audited.failure?.step) return { article, state: "wrong" };
      return { article, state: index < audited.steps ? "right" : "unchecked" };
    }),
    data: packSubject({ id, election }),
  };
}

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
