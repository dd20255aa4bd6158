/* What a record says before its first step: the verdict, the recount question and every warning. */

import { stations } from "../analysis/stations/stations.ts";
import type { VerifyOptions } from "../analysis/verify/types.ts";
import { verify } from "../analysis/verify/verify.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Options } from "../law/index.ts";
import { KieswetError } from "../model/errors.ts";
import type { Notice } from "../model/notices.ts";
import type { Trace } from "../model/trace/types.ts";
import type { Request } from "./compose.ts";
import { noticeBlocks, warningBlocks } from "./context.ts";
import type { Block } from "./document.ts";
import { stationSummary } from "./results/stations.ts";
import { uncheckedMembers, verdictBlocks, verdictStamp } from "./results/verdict.ts";
import type { Voice } from "./voice.ts";

/** As many as fit on the first page. */
const MOST_STATIONS: number = 6;

type Context = Pick<Request, "preface" | "afterword" | "files" | "stations" | "stamp">;

/** The first page has these. Other remarks go last. */
function bearsOnResult({ level, code }: Notice): boolean {
  return level === "warning" || code === "stated-deceased";
}

/** A check that is refused does not withhold the record, which then says why. */
function unlessRefused(v: Voice, blocks: () => Block[]): Block[] {
  try {
    return blocks();
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    return warningBlocks(v, [
      `${v.say({ en: "Not checked", nl: "Niet gecontroleerd" })}: ${v.say(error.problem.cause)}`,
    ]);
  }
}

/** Under changed rules the official result is beside the point. */
export function recordContext(
  v: Voice,
  item: ReadCase,
  trace: Trace,
  { known, ...options }: Options & VerifyOptions,
): Context {
  const context: Context = { files: item.files, stations: item.stations };
  const verdict = (): Block[] => {
    const verification = verify(item, { ...options, known });
    context.stamp = verdictStamp(verification);
    // The record gives the caveats of its own trace.
    const warnings = verification.warnings.filter(({ code }) => !trace.caveats.some((caveat) => caveat.code === code));
    return verdictBlocks(v, { ...verification, warnings });
  };
  const recount = (): Block[] => stationSummary(v, item.election, stations(item, options), MOST_STATIONS);
  context.preface = [
    ...(item.official && trace.changes.length === 0 ? unlessRefused(v, verdict) : []),
    ...noticeBlocks(v, { ...item, notices: item.notices.filter(bearsOnResult) }),
    ...(item.stations?.length ? unlessRefused(v, recount) : []),
  ];
  const remarks = item.notices.filter((notice) => !bearsOnResult(notice));
  context.afterword = [...noticeBlocks(v, { ...item, notices: remarks }), ...uncheckedMembers(v, item)];
  return context;
}
