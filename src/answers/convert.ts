/* Any input as election JSON or CSV, and its result as EML. */

import { writeResult } from "../formats/eml/write-result.ts";
import type { ReadCase } from "../formats/source.ts";
import { resized } from "../formats/supplied.ts";
import { caseCsvHeadings, caseCsvRows } from "../formats/tables/records/write.ts";
import { allocate } from "../law/index.ts";
import type { Case, Election } from "../model/election/types.ts";
import { validateElection } from "../model/election/validate.ts";
import { within } from "../model/errors.ts";
import { warningsAmong } from "../model/notices.ts";
import { describeCaveats } from "../model/trace/caveats.ts";
import { besideOfficial } from "./allocate.ts";
import type { Answer, Series } from "./answer.ts";
import { refuseContradictions } from "./failure.ts";

/**
 * A case where the input has an official result, else the election alone.
 * @schema convert
 */
export type ConvertLine = Case | (Election & Pick<Case, "id" | "source" | "note">);

/** No rules are asked for here, so `seats` changes the election itself, into a what-if. */
function withSeats(read: ReadCase, seats: number | undefined): ReadCase {
  const item = seats ? resized(read, seats) : read;
  const mark = item.election.seats !== read.election.seats && { hypothetical: "what-if" as const };
  return { ...item, election: validateElection({ ...mark, ...item.election }) };
}

function lineOf({ id, election, official, evidence, events, source, note }: Case): ConvertLine {
  const isInDoubt = evidence?.depth && evidence.findings?.some(({ status }) => status === "failed");
  if (official || events || isInDoubt) return { id, election, official, evidence, events, source, note };
  return { id, ...election, source, note };
}

/** A batch would repeat its notes for every election, so it repeats only the warnings. */
export function convertSeries(seats: number | undefined): Series {
  let isFirst = true;
  return {
    answer(read: ReadCase): Answer {
      const item = withSeats(read, seats);
      const notices = isFirst ? item.notices.filter(({ code }) => code !== "table-read") : warningsAmong(item.notices);
      isFirst = false;
      return {
        status: "done",
        found: item,
        json: () => lineOf(item),
        blocks: () => [],
        text: () => `${JSON.stringify(lineOf(item))}\n`,
        csv: (v) => {
          // A table has no room for the other readings.
          refuseContradictions(item);
          return [caseCsvHeadings(v.language), ...caseCsvRows(item)];
        },
        messages: (v) => notices.map(({ text, settings }) => `${v.say(item.origin)}: ${v.advise(text, settings)}`),
      };
    },
  };
}

/** Its text is EML 520, with `created` as the time at which it was made. */
export function answerEmlResult(read: ReadCase, seats: number | undefined, created: string): Answer {
  return within(read.origin, () => {
    refuseContradictions(read);
    const found = allocate(withSeats(read, seats).election);
    const xml = writeResult(found, read, created);
    const warnings = warningsAmong(besideOfficial(read, found).notices).map(({ text }) => text);
    return {
      status: "done",
      found,
      json: () => found,
      blocks: () => [],
      text: () => xml,
      messages: (v) => [...warnings, ...describeCaveats(found.trace)].map((text) => v.say(text)),
    };
  });
}
