import { audit } from "../../audit/audit.ts";
import { describeAudit } from "../../audit/describe.ts";
import { InputError } from "../../election/errors.ts";
import { isFields } from "../../election/shape.ts";
import { allocate } from "../../engine/allocate.ts";
import type { Options } from "../../engine/setup.ts";
import type { Notice, ReadCase } from "../../formats/source.ts";
import { compose, type Report, type Request } from "../../report/compose.ts";
import { note } from "../../report/document.ts";
import { RENDERERS } from "../../report/render/formats.ts";
import type { Remark } from "../../report/sections/opening.ts";
import { inBoth, inLanguage, type Language, type Phrase } from "../../text/language.ts";
import type { Trace } from "../../trace/types.ts";
import type { Answer, Job } from "../batch.ts";
import { EXIT, printMessage, raiseExitCode } from "../exit.ts";
import type { InputFlags } from "../flags.ts";

const BATCH_TITLE: Phrase = { en: "Allocations of seats", nl: "Zetelverdelingen" };
const SAVED: Phrase = { en: "Saved count, audited", nl: "Opgeslagen berekening, gecontroleerd" };
const UNSOUND: Phrase = { en: "FAILED AUDIT", nl: "AFGEKEURD" };
const DO_NOT_RELY: Phrase = {
  en: "What follows is shown as it was saved. Do not rely on it.",
  nl: "Wat volgt is weergegeven zoals het is opgeslagen. Vertrouw er niet op.",
};

function remarkOn({ level, text }: Notice): Remark {
  return { label: level === "warning" ? { en: "Warning", nl: "Waarschuwing" } : { en: "Input", nl: "Invoer" }, text };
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

/** A saved trace is never recomputed. The audit's verdict stands above it. */
function savedReport({ saved, origin }: ReadCase, request: Request): Report {
  const verdict = audit(saved);
  const lines = [...describeAudit(verdict), ...(verdict.failure ? [DO_NOT_RELY] : [])];
  const joined = (phrases: Phrase[], language: Language): string => phrases.map((line) => line[language]).join(" ");
  if (verdict.failure) {
    printMessage(`${inLanguage(origin, request.language)}: ${joined(lines.slice(0, 2), request.language)}`);
    raiseExitCode(EXIT.mismatch);
  }
  const trace = (isFields(saved) && isFields(saved.trace) ? saved.trace : saved) as Trace;
  const remark = {
    label: verdict.failure ? UNSOUND : SAVED,
    text: inBoth((language) => joined(lines, language)),
  };
  return compose(trace, { ...request, remarks: [remark], stamp: verdict.failure && UNSOUND });
}

function leftOut(count: number, language: Language): string {
  return {
    en: `No report could be made for ${count} of the elections.`,
    nl: `Van ${count} van de verkiezingen kon geen verslag worden gemaakt.`,
  }[language];
}

/** All reports of a batch make one file, which opens with the first of them. */
export function reportJob(request: Request, options: Options, { body, date, ignoreLots }: InputFlags): Job {
  const { format, language } = request;
  const { opening, report: render, closing } = RENDERERS[format];
  const changed = [...Object.values({ ...options, seed: undefined }), body, date, ignoreLots].some(
    (value) => value !== undefined,
  );
  const reportOn = (item: ReadCase): Report => {
    if (item.saved === undefined) {
      // A report is not compared with the official result, so what a comparison would miss is beside the point.
      const notices = item.notices.filter(({ code }) => code !== "members-not-checked");
      const sources = { remarks: notices.map(remarkOn), files: item.files };
      return compose(allocate(item.election, options).trace, { ...request, ...sources });
    }
    if (changed) throw cannotChangeSaved();
    return savedReport(item, request);
  };
  let opened = false;
  return {
    dataOnly: format !== "text",
    answer(item: ReadCase, inBatch: boolean): Answer {
      const { title, body: report } = reportOn(item);
      const start = opened ? "" : opening(inBatch ? BATCH_TITLE[language] : title, language);
      opened = true;
      return { json: {}, text: () => [(start + report + (inBatch ? "" : closing)).trimEnd()] };
    },
    summary({ failed }: { failed: number }): string[] {
      const label = { en: "Incomplete", nl: "Onvolledig" }[language];
      const end = (failed ? render([note(label, leftOut(failed, language))]) : "") + closing;
      return opened && end ? [end.trimEnd()] : [];
    },
  };
}
