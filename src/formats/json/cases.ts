import { isFields } from "../../election/shape.ts";
import { validateCase } from "../../engine/validate.ts";
import { failureIn } from "../failure.ts";
import { overridden } from "../notices.ts";
import type { Reading, ReadOptions, Source } from "../source.ts";
import { type JsonValue, readJsonValues } from "./values.ts";

type Fields = Record<string, unknown>;

/** Elections, cases and saved results. A file that was only found in a folder must start with one to be read. */
export async function* readJsonCases(source: Source, options: ReadOptions): AsyncGenerator<Reading> {
  let mayBeOther = source.incidental;
  for await (const item of readJsonValues(source)) {
    if (mayBeOther && "value" in item && !isAboutElection(item.value)) return;
    mayBeOther = false;
    yield "value" in item ? readCase(item, options) : item;
  }
}

function isAboutElection(value: unknown): boolean {
  return isFields(value) && ["lists", "election", "trace"].some((key) => key in value);
}

function readCase({ value, origin }: JsonValue, options: ReadOptions): Reading {
  const id = isFields(value) && typeof value.id === "string" ? { id: value.id } : {};
  const trace = traceIn(value);
  try {
    const stated = (trace ? { ...id, election: trace.election } : value) as Fields;
    const found = validateCase(supplied(stated, options));
    const notices = overridden((stated.election ?? stated) as Fields, options);
    return { ...found, origin, files: [], notices, ...(trace && { saved: value }) };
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
