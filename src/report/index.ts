import { InputError } from "../model/errors.ts";
import { type Language, quoted } from "../model/text/language.ts";
import type { Trace } from "../model/trace/types.ts";
import { compose, type Subject } from "./compose.ts";
import { FORMATS, type Format, RENDERERS } from "./render/formats.ts";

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
  const { title, body } = compose(trace, { format, language: lang, list, seat });
  const { opening, closing } = RENDERERS[format];
  return opening(title, lang) + body + closing;
}
