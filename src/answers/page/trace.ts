/* A saved trace on the page: the audit's verdict, and what it is a verdict on. */

import { describeAudit } from "../../audit/describe.ts";
import type { Audit } from "../../audit/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import { ownValue } from "../../model/collections.ts";
import { inBoth, type Language, type Phrase, spacedArticle } from "../../model/text/language.ts";
import type { Trace } from "../../model/trace/types.ts";
import { listRows, marksOf } from "../../report/context.ts";
import { type Block, noteText, paragraph } from "../../report/document.ts";
import { allocationBlocks } from "../../report/results/allocation.ts";
import { figureField, tableOf, textField } from "../../report/tables.ts";
import { Voice } from "../../report/voice.ts";
import { LIST, SEATS, VOTES } from "../../report/words.ts";
import { answerAudit } from "../audit.ts";
import type { OpenedTrace, Verdict } from "./views.ts";

const TONES: Readonly<Record<Audit["verdict"], Verdict["tone"]>> = { valid: "good", partial: "open", invalid: "bad" };

const NOT_REAL: Phrase = { en: "Not a real result.", nl: "Geen echte uitslag." };

const READ_FROM: Phrase = { en: "Read from", nl: "Gelezen uit" };

const NO_LOT: Phrase = { en: "No lot was drawn.", nl: "Er is niet geloot." };

const AS_SAVED: Phrase = {
  en: "These figures are shown as they were saved. Do not rely on them.",
  nl: "Deze cijfers zijn weergegeven zoals ze zijn opgeslagen. Vertrouw er niet op.",
};

/** A trace from elsewhere may hold anything where its steps should be. */
function articlesOf(steps: unknown): string[] {
  const articles: unknown[] = Array.isArray(steps) ? steps.map((step) => step?.article) : [];
  return articles.map((article) => (typeof article === "string" ? spacedArticle(article.slice(0, 12)) : ""));
}

/** What `allocate` says of this count, from the steps that the audit proved. The verdict has the title and the marks. */
function provedBlocks(v: Voice, trace: Trace, { lots }: Audit): Block[] {
  const { election } = trace;
  const blocks = allocationBlocks(v, { election }, { trace, seats: {}, vacant: 0, warnings: [] });
  const opening = 1 + marksOf(v, { election, resolved: trace }).length;
  return [...blocks.slice(opening), ...(lots === 0 ? [paragraph(v.say(NO_LOT))] : [])];
}

/** Of a refuted trace, only the election is known to be well formed. */
function claimedBlocks(v: Voice, { election, saved }: ReadCase): Block[] {
  const seatsOf = (id: string): string => {
    const claimed = ownValue<unknown>(Object(Object(saved).seats), id);
    return typeof claimed === "number" ? String(claimed) : "";
  };
  const table = tableOf(v, listRows(v, election), [
    textField(LIST, ({ name }) => name),
    figureField(VOTES, ({ votes }) => (election.projection ? "" : v.whole(votes))),
    figureField(SEATS, ({ id }) => seatsOf(id)),
  ]);
  return [paragraph(v.say(AS_SAVED)), table];
}

export function openTrace(key: string, reading: ReadCase): OpenedTrace {
  const { id, saved, election, origin } = reading;
  const audited = answerAudit({ id, origin, saved }).found;
  const trace: Trace = Object(saved).trace ?? saved;
  const [verdict, ...details] = describeAudit(audited) as [Phrase, ...Phrase[]];
  const proved = !audited.failure && { resolved: trace, hasSimulatedLot: trace.seed !== undefined };
  const shownIn = (language: Language): OpenedTrace["shown"][Language] => {
    const v = new Voice(language);
    return {
      marks: marksOf(v, { election, ...proved }).map(noteText),
      blocks: [
        paragraph(`${v.say(READ_FROM)} ${v.say(origin)}.`),
        ...(proved ? provedBlocks(v, trace, audited) : claimedBlocks(v, reading)),
      ],
    };
  };
  const shown = { en: shownIn("en"), nl: shownIn("nl") };
  const isUnreal = proved && (audited.marks !== undefined || shown.en.marks.length > 0);
  return {
    kind: "trace",
    key,
    title: election.name ?? origin,
    tone: isUnreal ? "open" : TONES[audited.verdict],
    // The audit does not look at what an election rests on.
    headline: isUnreal && !audited.marks ? inBoth((language) => `${verdict[language]} ${NOT_REAL[language]}`) : verdict,
    details,
    shown,
    steps: articlesOf(trace.steps).map((article, index) => {
      if (index + 1 === audited.failure?.step) return { article, state: "wrong" };
      return { article, state: index < audited.steps ? "right" : "unchecked" };
    }),
  };
}
