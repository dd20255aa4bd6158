/* Votes that are typed or pasted, and what the reader filled in beside them or beside a file. */

import { readElections } from "../../formats/read.ts";
import { type ReadCase, type Reading, type ReadOptions, sourceOf } from "../../formats/source.ts";
import { resized } from "../../formats/supplied.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { parseDate } from "../../formats/tables/dates.ts";
import { readTypedRows } from "../../formats/tables/pairs.ts";
import type { Row } from "../../formats/tables/rows.ts";
import { weighted } from "../../formats/vote-values.ts";
import { checkSeats } from "../../model/election/consistency.ts";
import type { Body, Case } from "../../model/election/types.ts";
import { InputError, KieswetError, within } from "../../model/errors.ts";
import { warning } from "../../model/notices.ts";
import { inLanguage, type Language } from "../../model/text/language.ts";
import { type Facts, FIELDS, type Form, isFilled } from "./input.ts";
import { openCase } from "./items.ts";
import { PAGE_LIMITS } from "./limits.ts";
import { describeError } from "./problem.ts";
import type { Worded } from "./question.ts";
import { type TableView, tableView, type WayOut, waysOut } from "./table.ts";
import { failedItem, type Item, NOT_READ } from "./views.ts";

export function typedDate(typed: string): { date?: string } {
  return typed.trim() ? { date: parseDate(typed.trim()) } : {};
}

export function optionsOf({ seats, body, date, region, provisional, table }: Facts): ReadOptions {
  const options: ReadOptions = {
    ...(seats.trim() && { seats: within(FIELDS.seats, () => parseCount(seats)) }),
    ...(body && { body: body as Body }),
    ...within(FIELDS.date, () => typedDate(date)),
    ...(region.trim() && { region: region.trim() }),
    ...(provisional && { provisional }),
    ...table,
    stationVotes: true,
  };
  checkSeats(options.seats ?? 1);
  return options;
}

/** The field goes before a column of seats, which may be of another year. That column is then no result to check. */
export function withGivenSeats(item: ReadCase, { seats }: ReadOptions): ReadCase {
  const stated = item.election.seats;
  if (seats === undefined || seats === stated) return item;
  const { official, evidence: _, ...rest } = item;
  const other = warning("other-seats", {
    en: `Counted with ${seats} seats, as you filled in. The input has ${stated}${official ? ", so its seats are not compared" : ""}.`,
    nl: `Berekend met ${seats} zetels, zoals u invulde. De invoer heeft er ${stated}${official ? "; daarmee is dus niet vergeleken" : ""}.`,
  });
  const notices = item.notices.filter(({ code }) => code !== "seats-source" && code !== "unusual-seats");
  return resized({ ...rest, notices: [other, ...notices] }, seats);
}

function readTyped({ typed, inShares }: Form, options: ReadOptions, language: Language): ReadCase {
  const rows = typed.flatMap((list, index): Row[] => {
    const place = { en: `List ${index + 1}`, nl: `Lijst ${index + 1}` };
    const cells = [list.name.trim() || place[language], list.votes.trim().replace(/\d$/, inShares ? "$&%" : "$&")];
    return isFilled(list) ? [{ line: index + 1, cells, place }] : [];
  });
  const origin = { en: "Typed votes", nl: "Getypte stemmen" };
  const reading = weighted({ ...readTypedRows(rows, options, ({ line }) => String(line)), origin }, options);
  if ("error" in reading) throw reading.error;
  return reading;
}

async function readPasted(pasted: string, options: ReadOptions, language: Language): Promise<Reading[]> {
  const readings: Reading[] = [];
  const source = sourceOf({ en: "Pasted table", nl: "Geplakte tabel" }[language], pasted);
  for await (const reading of readElections([source], options)) {
    const read = "error" in reading ? reading : { ...withGivenSeats(reading, options), files: [] };
    if (readings.push(read) > PAGE_LIMITS.elections) break;
  }
  return readings;
}

/** What tells one election of a table from the others, in either language. */
function labelOf(reading: Reading): string {
  const place = "error" in reading ? (reading.error.problem.place ?? "") : reading.origin;
  return inLanguage(place, "en").replace(/^(?:Pasted table|Geplakte tabel)[\s,]*/, "") || (reading.id ?? "1");
}

const MOST_OFFERED: number = 24;

function several(): InputError {
  return new InputError("several-elections", {
    cause: { en: "This table holds more than one election.", nl: "Deze tabel bevat meer dan één verkiezing." },
    remedy: {
      en: "Save it as a file and open that, or pick one.",
      nl: "Sla haar op als bestand en open dat, of kies er één.",
    },
    settings: ["region"],
  });
}

function checkGiven({ way, pasted, typed }: Form): void {
  if (way === "paste" ? pasted.trim() : typed.some(isFilled)) return;
  throw new InputError("no-input", {
    cause: { en: "There are no votes yet.", nl: "Er zijn nog geen stemmen." },
    remedy: { en: "Paste a table or type votes.", nl: "Plak een tabel of typ stemmen." },
  });
}

/** A refusal keeps the table, as far as it was read. */
export type FormReading = Item & { table?: TableView | undefined; ways?: WayOut[] };

export async function readForm(asked: Worded<{ form: Form; known: readonly Case[] }>): Promise<FormReading> {
  const { form, language, known } = asked;
  let [read, ways]: [Reading | undefined, WayOut[] | undefined] = [undefined, undefined];
  const table = (): TableView | undefined => (form.way === "paste" && read?.table ? tableView(read.table) : undefined);
  try {
    checkGiven(form);
    const options = optionsOf(form);
    const all =
      form.way === "type"
        ? [readTyped(form, { seats: options.seats, body: options.body, date: options.date }, language)]
        : await readPasted(form.pasted, options, language);
    const picked = all.length > 1 ? all.filter((one) => labelOf(one) === form.election) : all;
    read = picked[0] ?? all[0];
    if (!read || picked.length !== 1) {
      ways = [...new Set(all.map(labelOf))]
        .slice(0, MOST_OFFERED)
        .map((label) => ({ label, adds: { election: label } }));
      throw several();
    }
    if ("error" in read) throw read.error;
    const name = form.name.trim();
    const named = name ? { ...read, election: { ...read.election, name } } : read;
    return { ...openCase("typed", named, known), table: table() };
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    ways ??= waysOut(error, read);
    return { ...failedItem("typed", NOT_READ, describeError(error)), ways, table: table() };
  }
}
