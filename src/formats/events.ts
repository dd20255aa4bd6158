/* What happened after an election: JSON, JSON Lines or a table with a row for each event. */

import { isFields } from "../model/election/shape.ts";
import type { SuccessionEvent } from "../model/election/types.ts";
import { validateEvents } from "../model/election/validate.ts";
import { InputError, within } from "../model/errors.ts";
import { LIMITS, pastLimit } from "../model/limits.ts";
import type { Notice } from "../model/notices.ts";
import { type Phrase, quoted } from "../model/text/language.ts";
import { keyOf } from "../model/text/names.ts";
import { readJsonValues } from "./json/values.ts";
import { type Source, sourceOf } from "./source.ts";
import { mayBeDate, parseDate } from "./tables/dates.ts";
import { type NamedTable, readNamedColumns, tableBytes, unusedNotices } from "./tables/named-columns.ts";
import { cellAt, placeOf } from "./tables/rows.ts";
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

const FIELDS: readonly (keyof SuccessionEvent)[] = ["event", "list", "candidate", "date"];
const PASSED_OVER: string = "event-field-passed-over";

export async function readEvents(source: Source): Promise<ReadEvents> {
  const [name, bytes] = [source.name, await tableBytes(source)];
  if (kindOf(name, bytes) === "json") return fromJson(sourceOf(name, bytes));
  const table = await readNamedColumns(name, bytes, {
    needed: FIELDS.slice(0, 3),
    optional: ["date"],
    sole: ["date"],
    refusal: unreadable,
  });
  return {
    events: within(name, () => eventsIn(table)),
    typed: table.body.map((row) => ({ list: cellAt(row, table.columns.list), place: placeOf(row) })),
    notices: unusedNotices(PASSED_OVER, name, table.unused),
  };
}

async function fromJson(source: Source): Promise<ReadEvents> {
  const values: unknown[] = [];
  for await (const item of readJsonValues(source)) {
    if ("error" in item) throw item.error;
    values.push(isFields(item.value) && "events" in item.value ? item.value.events : item.value);
    within(source.name, () => checkNumber(values));
  }
  const all = values.flat();
  const events = within(source.name, () => validateEvents(checkNumber(all)));
  const unknown = all.flatMap((one) => Object.keys(one as object)).filter((key) => !FIELDS.some((own) => own === key));
  return { events, notices: unusedNotices(PASSED_OVER, source.name, unknown), typed: [] };
}

function checkNumber<Event>(events: Event[]): Event[] {
  if (events.length > LIMITS.events) throw pastLimit({ en: "events", nl: "gebeurtenissen" }, LIMITS.events);
  return events;
}

function eventsIn({ header, above, body, columns }: NamedTable): SuccessionEvent[] {
  if (!header) {
    throw unreadable({
      en: "No row has all the headings that are needed.",
      nl: "Geen enkele rij heeft alle vereiste koppen.",
    });
  }
  const early = above.find((row) => eventNamed(cellAt(row, columns.event)) && cellAt(row, columns.candidate));
  if (early) {
    throw unreadable({
      en: "This event stands above the headings.",
      nl: "Deze gebeurtenis staat boven de koppen.",
    }).within(placeOf(early));
  }
  const used = FIELDS.map((field) => columns[field]);
  return checkNumber(body).map((row) =>
    within(placeOf(row), () => {
      const [word = "", list = "", candidate = "", date = ""] = used.map((column) => cellAt(row, column));
      const stray = row.cells.findIndex((cell, column) => !used.includes(column) && mayBeDate(cell));
      if (stray >= 0 && columns.date === undefined) throw unreadable(datesUnder(cellAt(header, stray)));
      if (!list || !candidate)
        throw unreadable({ en: "The list or the candidate is missing.", nl: "De lijst of de kandidaat ontbreekt." });
      const event = eventNamed(word);
      if (!event) throw unknownEvent(word);
      return { event, list, candidate, ...(date && { date: parseDate(date) }) };
    }),
  );
}

function datesUnder(heading: string): Phrase {
  return {
    en: `The column ${quoted(heading)} seems to hold dates, which can decide who is appointed, but it is not headed "date".`,
    nl: `De kolom ${quoted(heading)} lijkt data te bevatten, die kunnen bepalen wie wordt benoemd, maar heet niet "datum".`,
  };
}

function eventNamed(text: string): SuccessionEvent["event"] | undefined {
  const [event] = Object.entries(EVENT_WORDS).find((words) => words.map(keyOf).includes(keyOf(text))) ?? [];
  return event as SuccessionEvent["event"] | undefined;
}

function unknownEvent(text: string): InputError {
  return new InputError("invalid-event", {
    cause: { en: `${quoted(text)} is not an event.`, nl: `${quoted(text)} is geen gebeurtenis.` },
    remedy: {
      en: `Choose from: ${Object.keys(EVENT_WORDS).join(", ")}.`,
      nl: `Kies uit: ${Object.values(EVENT_WORDS).join(", ")}.`,
    },
  });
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
