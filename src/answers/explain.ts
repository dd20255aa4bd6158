/* The record of a count: every step, after the verdict, the recount question and every warning. */

import { attempt } from "../analysis/seats.ts";
import { stations } from "../analysis/stations/stations.ts";
import { statesBallots, unexplainedAt } from "../analysis/stations/unexplained.ts";
import type { VerifyOptions } from "../analysis/verify/types.ts";
import { verify } from "../analysis/verify/verify.ts";
import { audit } from "../audit/audit.ts";
import { describeAudit } from "../audit/describe.ts";
import type { ReadCase } from "../formats/source.ts";
import { allocate, type Options } from "../law/index.ts";
import { checkTyped } from "../model/election/names.ts";
import { isFields } from "../model/election/shape.ts";
import type { Case } from "../model/election/types.ts";
import { InputError, KieswetError } from "../model/errors.ts";
import type { Notice } from "../model/notices.ts";
import { inBoth, type Phrase } from "../model/text/language.ts";
import type { Trace } from "../model/trace/types.ts";
import { checkSubject, type Report, type Request, type Subject } from "../report/compose.ts";
import { noticeBlocks, warningBlocks } from "../report/context.ts";
import type { Block } from "../report/document.ts";
import type { Format } from "../report/render/formats.ts";
import { FAILED_AUDIT, savedNote } from "../report/results/audit.ts";
import { stationSummary, stationsInFull } from "../report/results/stations.ts";
import { uncheckedMembers, verdictBlocks, verdictStamp } from "../report/results/verdict.ts";
import type { Voice } from "../report/voice.ts";
import { NOT_CHECKED } from "../report/words.ts";
import { type Answer, answerOn, type Series } from "./answer.ts";
import { refuseContradictions } from "./failure.ts";
import { checkedReport, wholeFile } from "./report.ts";
import { reformOf } from "./rules.ts";

interface Asked extends Options, VerifyOptions, Subject {
  format: Format;
}

/** Its `text` is the whole file, and `report` is the same without the opening and the closing of that file. */
export interface Explained extends Answer<Trace> {
  text(v: Voice): string;
  report(v: Voice): Report;
}

/** What a record says besides the steps of its trace. */
type Context = Omit<Request, keyof Subject | "format" | "language">;

/** As many as fit on the first page. */
const MOST_STATIONS: number = 6;

const FURTHER_ON: Phrase = {
  en: "A section after the result names all of them.",
  nl: "Een paragraaf na de uitslag noemt ze allemaal.",
};

const WHAT_IF: Phrase = { en: "WHAT-IF", nl: "SCENARIO" };

/** A saved result is audited and shown as it was saved. Any other election is counted. */
export function answerExplain(item: ReadCase, { format, list, seat, known, ...options }: Asked): Explained {
  const { election, saved, origin } = item;
  if (list !== undefined) checkTyped(item, list);
  // Beside an official result the report gives the verdict, which tells of any contradiction.
  if (!item.official) refuseContradictions(item, options);
  const audited = saved === undefined ? undefined : audit(saved);
  const found = audited ? traceIn(saved) : allocate(election, options).trace;
  const context = (v: Voice): Context =>
    audited
      ? { preface: [savedNote(v, audited, describeAudit(audited))], stamp: audited.failure && FAILED_AUDIT }
      : recordContext(v, item, found, options, known);
  const objection = audited?.failure ? describeAudit(audited).slice(0, 2) : undefined;
  const report = (v: Voice): Report => {
    try {
      return checkedReport(found, { format, language: v.language, list, seat, ...context(v) });
    } catch (error) {
      if (!objection || !(error instanceof InputError) || error.code !== "invalid-trace") throw error;
      // Without a report, only the audit's finding says where the trace is wrong.
      const cause = inBoth((language) => [error.problem.cause, ...objection].map((line) => line[language]).join(" "));
      throw new InputError(error.code, { ...error.problem, cause });
    }
  };
  return {
    ...answerOn(item, {
      found,
      status: objection ? "mismatch" : "done",
      blocks: (v) => [...(context(v).preface ?? [])],
    }),
    report,
    text: (v) => wholeFile(report(v), format, v.language),
    messages: (v) => (objection ? [`${v.say(origin)}: ${objection.map((line) => v.say(line)).join(" ")}`] : []),
  };
}

function traceIn(saved: unknown): Trace {
  return (isFields(saved) && isFields(saved.trace) ? saved.trace : saved) as Trace;
}

/** The first page has these. Other remarks go last. */
function bearsOnResult({ level, code }: Notice): boolean {
  return level === "warning" || code === "stated-deceased";
}

/** A check that is refused does not withhold the record, which then says why. */
function unlessRefused(v: Voice, blocks: () => Block[]): Block[] {
  const made = attempt(blocks);
  return made instanceof KieswetError
    ? warningBlocks(v, [`${v.say(NOT_CHECKED)}: ${v.say(made.problem.cause)}`])
    : made;
}

/** Under changed rules the official result is beside the point. */
function recordContext(v: Voice, item: ReadCase, trace: Trace, options: Options, known: Asked["known"]): Context {
  const unexplained = item.stations?.length ? unexplainedAt(item.stations) : undefined;
  const context: Context = { files: item.files, unexplained, tree: item.tree, areas: item.evidence?.areas };
  const verdict = (): Block[] => {
    const verification = verify(item, { ...options, known });
    context.stamp = verdictStamp(verification);
    // The record gives the caveats of its own trace.
    const warnings = verification.warnings.filter(({ code }) => !trace.caveats.some((caveat) => caveat.code === code));
    return verdictBlocks(v, { ...verification, warnings });
  };
  const recount = (): Block[] => {
    const found = stations(item, options);
    context.sections = stationsInFull(v, item.election, found, MOST_STATIONS);
    const further = context.sections.length > 0 ? [v.paragraph(FURTHER_ON)] : [];
    return [...stationSummary(v, item.election, found, MOST_STATIONS), ...further];
  };
  context.preface = [
    ...(item.official && trace.changes.length === 0 ? unlessRefused(v, verdict) : []),
    ...noticeBlocks(v, { ...item, notices: item.notices.filter(bearsOnResult) }),
    ...(unexplained || (item.tree && statesBallots(item.tree)) ? unlessRefused(v, recount) : []),
  ];
  const remarks = item.notices.filter((notice) => !bearsOnResult(notice));
  context.afterword = [...noticeBlocks(v, { ...item, notices: remarks }), ...uncheckedMembers(v, item)];
  if (item.election.hypothetical === "what-if") context.stamp ??= WHAT_IF;
  return context;
}

/** `isAmended` tells that the elections were changed as they were read, which a saved result cannot follow. */
export function explainSeries(asked: Asked, isAmended: boolean, knownOf: (item: Case) => Case | undefined): Series {
  const { format, list, seat, ...options } = asked;
  checkSubject({ list, seat });
  const reform = reformOf(options);
  return {
    reform,
    answer(item: ReadCase): Answer {
      if (item.saved !== undefined && (isAmended || Object.keys(reform).length > 0)) throw cannotChangeSaved();
      return answerExplain(item, { ...asked, known: knownOf(item) });
    },
  };
}

function cannotChangeSaved(): InputError {
  return new InputError("invalid-options", {
    cause: {
      en: "A saved result is shown as it was saved, so no flag can change its rules, seats, body, date or lots.",
      nl: "Een opgeslagen uitslag wordt getoond zoals zij is opgeslagen: regels, zetels, orgaan, datum en lotingen liggen vast.",
    },
    remedy: {
      en: "Leave out those flags, or take the election out of the file with convert.",
      nl: "Laat die opties weg, of haal de verkiezing met convert uit het bestand.",
    },
  });
}
