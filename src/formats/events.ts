/* What happened after an election: JSON, JSON Lines or a table with a row for each event. */

import { isFields } from "../model/election/shape.ts";
import type { SuccessionEvent } from "../model/election/types.ts";
import { validateEvents } from "../model/election/validate.ts";
import { InputError, within } from "../model/errors.ts";
import { pastLimit } from "../model/limits.ts";
import type { Notice } from "../model/notices.ts";
import { info } from "../model/notices.ts";
import { type Phrase, quoted } from "../model/text/language.ts";
import { keyOf } from "../model/text/names.ts";
import { collect, upTo } from "./bytes.ts";
import { readJsonValues } from "./json/values.ts";
import { FILE_LIMITS } from "./limits.ts";
import { type Source, sourceOf } from "./source.ts";
import { sheetsIn } from "./tables/cells/split.ts";
import { parseDate } from "./tables/dates.ts";
import { cellAt, filledCells, HEAD_ROWS, placeOf, type Row } from "./tables/rows.ts";
import { kindOf } from "./walk.ts";

export interface ReadEvents {
  events: SuccessionEvent[];
  notices: Notice[];
  /** The lists as a table names them, with the place of each. JSON has none: there a number is an id. */
  typed: { list: string; place: Phrase | string }[];
}

/** Each event by its Dutch word. A table may use either. */
const EVENT_WORDS: Readonly<Record<SuccessionEvent["event"], string>> = {
  leaves: "ontslag",
  declines: "weigering",
  dies: "overlijden",
  waives: "afstand",
  "withdraws-waiver": "afstand ingetrokken",
  "leave-begins": "begin verlof",
  "leave-ends": "einde verlof",
};

const HEADINGS: Readonly<Record<keyof SuccessionEvent, readonly string[]>> = {
  event: ["event", "gebeurtenis"],
  list: ["list", "lijst", "party", "partij"],
  candidate: ["candidate", "kandidaat", "name", "naam"],
  date: ["date", "datum"],
};

const FIELDS: readonly (keyof SuccessionEvent)[] = ["event", "list", "candidate", "date"];

export async function readEvents({ name, open }: Source): Promise<ReadEvents> {
  const most = FILE_LIMITS.tableBytes;
  const bytes = await collect(
    upTo(most, open(), () => pastLimit({ en: "bytes of events", nl: "bytes met gebeurtenissen" }, most)),
  );
  if (kindOf(name, bytes) === "json") return fromJson(sourceOf(name, bytes));
  const [sheet, other] = await sheetsIn(bytes, isHeader);
  return within(name, () => {
    if (other) throw unreadable({ en: "It has several sheets.", nl: "Er zijn meer werkbladen." });
    return fromTable(sheet?.rows ?? []);
  });
}

async function fromJson(source: Source): Promise<ReadEvents> {
  const values: unknown[] = [];
  for await (const item of readJsonValues(source)) {
    if ("error" in item) throw item.error;
    values.push(isFields(item.value) && "events" in item.value ? item.value.events : item.value);
  }
  const all = values.flat();
  const events = within(source.name, () => validateEvents(all));
  const unknown = all.flatMap((one) => Object.keys(one as object)).filter((field) => !Object.hasOwn(HEADINGS, field));
  return { events, notices: passedOver(unknown), typed: [] };
}

function columnsOf(cells: readonly string[]): number[] {
  return FIELDS.map((field) => cells.findIndex((heading) => HEADINGS[field].includes(keyOf(heading))));
}

/** The date may be absent. */
function isHeader(cells: readonly string[]): boolean {
  return !columnsOf(cells).slice(0, 3).includes(-1);
}

function fromTable(all: readonly Row[]): ReadEvents {
  const start = all.slice(0, HEAD_ROWS).findIndex(({ cells }) => isHeader(cells));
  const [header, ...rows] = start < 0 ? [] : all.slice(start);
  if (!header) {
    throw unreadable({
      en: "No row has all the headings that are needed.",
      nl: "Geen enkele rij heeft alle vereiste koppen.",
    });
  }
  const [headings, columns] = [header.cells, columnsOf(header.cells)];
  const events = rows.map((row) =>
    within(placeOf(row), () => {
      const [event = "", list = "", candidate = "", date = ""] = columns.map((column) => cellAt(row, column));
      const stray = row.cells.findIndex((cell, column) => !columns.includes(column) && LIKE_A_DATE.test(cell));
      if (stray >= 0 && columns.includes(-1)) throw unreadable(datesUnder(cellAt(header, stray)));
      if (!list || !candidate)
        throw unreadable({ en: "The list or the candidate is missing.", nl: "De lijst of de kandidaat ontbreekt." });
      return { event: eventNamed(event), list, candidate, ...(date && { date: parseDate(date) }) };
    }),
  );
  const unused = headings.filter((heading, column) => heading && !columns.includes(column));
  const typed = rows.map((row) => ({ list: cellAt(row, columns[1]), place: placeOf(row) }));
  return { events, typed, notices: passedOver([...all.slice(0, start).flatMap(filledCells), ...unused]) };
}

/** A day and a month with a year before or after them, or the number that a spreadsheet keeps for a day. */
const LIKE_A_DATE: RegExp = /^(?:\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/. ]+\w+[-/. ]+\d\d|[34]\d{4}$)/;

function datesUnder(heading: string): Phrase {
  return {
    en: `The column ${quoted(heading)} seems to hold dates, which can decide who is appointed, but it is not headed "date".`,
    nl: `De kolom ${quoted(heading)} lijkt data te bevatten, die kunnen bepalen wie wordt benoemd, maar heet niet "datum".`,
  };
}

function eventNamed(text: string): SuccessionEvent["event"] {
  const known = Object.entries(EVENT_WORDS).find((words) => words.map(keyOf).includes(keyOf(text)));
  if (known) return known[0] as SuccessionEvent["event"];
  throw new InputError("invalid-event", {
    cause: { en: `${quoted(text)} is not an event.`, nl: `${quoted(text)} is geen gebeurtenis.` },
    remedy: {
      en: `Choose from: ${Object.keys(EVENT_WORDS).join(", ")}.`,
      nl: `Kies uit: ${Object.values(EVENT_WORDS).join(", ")}.`,
    },
  });
}

function passedOver(fields: readonly string[]): Notice[] {
  const names = [...new Set(fields)].slice(0, 20).map(quoted).join(", ");
  const text = {
    en: `Of the events, this is passed over: ${names}.`,
    nl: `Bij de gebeurtenissen is overgeslagen: ${names}.`,
  };
  return names ? [info("event-field-passed-over", text)] : [];
}

function unreadable(cause: Phrase): InputError {
  return new InputError("invalid-event", {
    cause,
    remedy: {
      en: "Give one table with the headings event, list, candidate and, if known, date.",
      nl: "Geef één tabel met de koppen gebeurtenis, lijst, kandidaat en eventueel datum.",
    },
  });
}
