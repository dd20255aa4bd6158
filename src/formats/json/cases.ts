import { type Fields, isFields } from "../../model/election/shape.ts";
import type { Case } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import { inRegion } from "../bodies.ts";
import { DOWNLOAD_AGAIN, failureIn } from "../problems.ts";
import type { PassedOver, Reading, ReadOptions, Source } from "../source.ts";
import { bodyNotices, markedAsAsked, reopened } from "../supplied.ts";
import { type JsonValue, readJsonValues } from "./values.ts";

/** Elections, cases and saved results. A file that was only found in a folder must start with one to be read. */
export async function* readJsonCases(source: Source, options: ReadOptions): AsyncGenerator<Reading | PassedOver> {
  let isFirst = true;
  for await (const item of readJsonValues(source)) {
    if (isFirst && source.incidental && "value" in item && !isAboutElection(item.value)) {
      return yield {
        passedOver: source.name,
        reason: { en: "This JSON is about something else.", nl: "Deze JSON gaat over iets anders." },
      };
    }
    isFirst = false;
    const reading = "value" in item ? inRegion(readCase(item, options), options) : item;
    const mayWeigh = options.voteValues || ("election" in reading && reading.election.body === "eerste-kamer");
    yield mayWeigh ? (await import("../vote-values.ts")).weighted(reading, options) : reading;
  }
  if (isFirst && source.incidental) yield failureIn(emptyFile(), source.name);
}

function emptyFile(): InputError {
  return new InputError("no-election", { cause: { en: "It is empty.", nl: "Het is leeg." }, remedy: DOWNLOAD_AGAIN });
}

const CASE_FIELDS: readonly (keyof Case)[] = ["id", "election", "official", "evidence", "events", "source", "note"];

/** Validation leaves them out. Those of the election itself are caveats of its count. */
function unknownFields(stated: Fields, { official, events }: Case): Notice[] {
  const beyond = (given: unknown, known: readonly string[], path: string): string[] =>
    isFields(given) ? Object.keys(given).flatMap((field) => (known.includes(field) ? [] : path + field)) : [];
  const fields = [
    ...("election" in stated ? beyond(stated, ["$schema", ...CASE_FIELDS], "") : []),
    ...beyond(stated.official, Object.keys(official ?? {}), "official."),
    ...[stated.events ?? []].flat().flatMap((event, at) => beyond(event, Object.keys(events?.[at] ?? {}), "events[].")),
  ];
  return [...new Set(fields)]
    .slice(0, 20)
    .map((field) => warning("unknown-field", describeCaveat({ code: "unknown-field", field }, { lists: [] })));
}

function isAboutElection(value: unknown): boolean {
  return isFields(value) && ["lists", "election", "trace"].some((key) => key in value);
}

function readCase({ value, origin }: JsonValue, options: ReadOptions): Reading {
  const id = isFields(value) && typeof value.id === "string" ? { id: value.id } : {};
  const trace = traceIn(value);
  try {
    const stated = (trace ? { ...id, election: trace.election } : value) as Fields;
    const stored = validateCase(supplied(stated, options));
    const found = reopened(stored, options);
    const notices = [...bodyNotices(found.election), ...unknownFields(stated, found)];
    const read = { ...found, origin, files: [], notices, ...(trace && { saved: value }) };
    return markedAsAsked(read, { ...((stated.election ?? stated) as Fields), ...stored.evidence }, options);
  } catch (error) {
    return { ...id, ...failureIn(error, origin) };
  }
}

/** The trace of a saved result, or the value itself if it is a bare trace. */
function traceIn(value: unknown): Fields | undefined {
  if (!isFields(value)) return undefined;
  if (isFields(value.trace)) return value.trace;
  return "election" in value && "steps" in value ? value : undefined;
}

function supplied(value: unknown, { seats, body, date }: ReadOptions): unknown {
  const supply = (election: Fields): Fields => ({
    ...election,
    ...(seats !== undefined && election.seats === undefined && { seats }),
    ...(body !== undefined && { body }),
    ...(date !== undefined && { date }),
  });
  if (!isFields(value)) return value;
  if (!("election" in value)) return supply(value);
  return isFields(value.election) ? { ...value, election: supply(value.election) } : value;
}
