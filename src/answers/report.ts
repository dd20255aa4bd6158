/* The report of a trace alone, which is what the library gives. explain.ts adds what is known of the input. */
import { audit } from "../audit/audit.ts";
import { InputError, KieswetError } from "../model/errors.ts";
import { type Language, quoted } from "../model/text/language.ts";
import type { Trace } from "../model/trace/types.ts";
import { checkSubject, compose, type Report, type Request, type Subject } from "../report/compose.ts";
import { brokenTrace } from "../report/narrator.ts";
import { FORMATS, type Format, RENDERERS } from "../report/render/formats.ts";

export interface ExplainOptions extends Subject {
  /** Absent means "text". */
  format?: Format | undefined;
  /** Absent means "en". */
  lang?: Language | undefined;
}

function checkChoice(option: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  const [given, known] = [quoted(String(value)), choices.join(", ")];
  throw new InputError("invalid-options", {
    place: option,
    cause: { en: `${given} is not known.`, nl: `${given} is niet bekend.` },
    remedy: { en: `Give one of: ${known}.`, nl: `Kies uit: ${known}.` },
  });
}

/**
 * Every step of a count, in the order and the notation of the official record. It shows what the trace says and
 * checks nothing: `audit` tells whether a trace from elsewhere is right.
 */
export function explain(trace: Trace, { format = "text", lang = "en", list, seat }: ExplainOptions = {}): string {
  checkChoice("format", format, FORMATS);
  checkChoice("lang", lang, ["nl", "en"]);
  return wholeFile(checkedReport(trace, { format, language: lang, list, seat }), format, lang);
}

export function wholeFile({ title, body }: Report, format: Format, language: Language): string {
  const { opening, closing } = RENDERERS[format];
  return opening(title, language) + body + closing;
}

/** What a value of the wrong kind leaves in a report. A sound trace may have it in a name. */
const NONSENSE: RegExp = /undefined|NaN|Infinity|\[object /;

function malformed(): InputError {
  return brokenTrace("it does not have the form of a trace", "het heeft niet de juiste vorm");
}

/** A trace may come from any file, and one that is malformed is refused. */
export function checkedReport(trace: Trace, request: Request): Report {
  checkSubject(request);
  let report: Report;
  try {
    report = compose(trace, request);
  } catch (error) {
    // If the trace is sound, the fault is ours and must show as such.
    if (error instanceof KieswetError || isSound(trace)) throw error;
    throw Object.assign(malformed(), { cause: error });
  }
  if (NONSENSE.test(report.body) && !isSound(trace)) throw malformed();
  return report;
}

function isSound(trace: Trace): boolean {
  try {
    return audit(trace).verdict !== "invalid";
  } catch (error) {
    if (error instanceof KieswetError) return false;
    throw error;
  }
}
