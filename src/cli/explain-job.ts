import { audit } from "../audit/audit.ts";
import { describeAudit } from "../audit/describe.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Options } from "../law/index.ts";
import { allocate } from "../law/index.ts";
import { checkTyped } from "../model/election/names.ts";
import { isFields } from "../model/election/shape.ts";
import { InputError } from "../model/errors.ts";
import type { Phrase } from "../model/text/language.ts";
import type { Trace } from "../model/trace/types.ts";
import { compose, type Report, type Request } from "../report/compose.ts";
import { note } from "../report/document.ts";
import { recordContext } from "../report/record.ts";
import { RENDERERS } from "../report/render/formats.ts";
import { FAILED_AUDIT, savedNote } from "../report/results/audit.ts";
import type { Answer, Counts, Job } from "./batch.ts";
import { EXIT, printMessage, raiseExitCode } from "./exit.ts";
import type { InputFlags } from "./flags.ts";
import { knownElection } from "./known-election.ts";
import { say, voice } from "./language.ts";
import { reformOf } from "./options.ts";

const BATCH_TITLE: Phrase = { en: "Allocations of seats", nl: "Zetelverdelingen" };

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

function savedReport({ saved, origin }: ReadCase, request: Request): Report {
  const found = audit(saved);
  if (found.failure) {
    printMessage(`${say(origin)}: ${describeAudit(found).slice(0, 2).map(say).join(" ")}`);
    raiseExitCode(EXIT.mismatch);
  }
  const trace = (isFields(saved) && isFields(saved.trace) ? saved.trace : saved) as Trace;
  return compose(trace, { ...request, preface: [savedNote(voice, found)], stamp: found.failure && FAILED_AUDIT });
}

/** All reports of a batch make one file, which opens with the first of them. */
export function explainJob(request: Request, options: Options, { body, date, ignoreLots }: InputFlags): Job {
  const { opening, report: render, closing } = RENDERERS[request.format];
  const reform = reformOf(options);
  const changed = [...Object.values(reform), body, date, ignoreLots].some((value) => value !== undefined);
  const reportOn = (item: ReadCase): Report => {
    if (request.list !== undefined) checkTyped(item.election, request.list);
    if (item.saved !== undefined) {
      if (changed) throw cannotChangeSaved();
      return savedReport(item, request);
    }
    const { trace } = allocate(item.election, options);
    return compose(trace, {
      ...request,
      ...recordContext(voice, item, trace, { ...options, known: knownElection(item) }),
    });
  };
  let opened = false;
  return {
    reform,
    reading: { stationVotes: true, twins: "candidates" },
    dataOnly: request.format !== "text",
    answer(item: ReadCase, inBatch: boolean): Answer {
      const { title, body: report } = reportOn(item);
      const start = opened ? "" : opening(inBatch ? say(BATCH_TITLE) : title, request.language);
      opened = true;
      return { json: {}, text: () => [(start + report + (inBatch ? "" : closing)).trimEnd()] };
    },
    end({ failed }: Counts): string[] {
      const leftOut = say({
        en: `No report could be made for ${failed} of the elections.`,
        nl: `Van ${failed} van de verkiezingen kon geen verslag worden gemaakt.`,
      });
      const end = (failed ? render([note(say({ en: "Incomplete", nl: "Onvolledig" }), leftOut)]) : "") + closing;
      return opened && end ? [end.trimEnd()] : [];
    },
  };
}
