import { ownValue } from "../../../model/collections.ts";
import type { Election } from "../../../model/election/types.ts";
import { validateCase } from "../../../model/election/validate.ts";
import { InputError, within } from "../../../model/errors.ts";
import { type Language, quoted } from "../../../model/text/language.ts";
import { keyOf } from "../../../model/text/names.ts";
import type { Reading, ReadOptions } from "../../source.ts";
import { bodyNotices, markedAsAsked, reopened } from "../../supplied.ts";
import { parseCount } from "../count.ts";
import { parseDate } from "../dates.ts";
import { attempt, type Unplaced, withoutGaps } from "../draft.ts";
import { findHeader } from "../named-columns.ts";
import { cellAt, checkLimit, placeOf, type Row } from "../rows.ts";
import {
  type CaseRecord,
  LIST_ID,
  OWN_ROWS,
  type Owner,
  RECORD_FIELDS,
  RECORD_HEADINGS,
  type ValueForm,
} from "./write.ts";

/** A record as it stands in the table. */
type Cells = Partial<Record<keyof CaseRecord, string>>;

/** A part of a case, not yet validated. */
type Part = Record<string, unknown>;

type Entry = [row: Row, cells: Cells, ballotNumber?: string];

/** Reads the CSV that `convert` writes. Each row of type "election" starts a case. */
export function readRecords(rows: readonly Row[], origin: string, options: ReadOptions): Reading[] | undefined {
  const entries = entriesOf(rows, "en") ?? entriesOf(rows, "nl");
  if (!entries?.length) return undefined;
  const starts = entries.flatMap(([, { type }], index) => (index === 0 || type === "election" ? [index] : []));
  checkLimit("elections", starts.length);
  return starts.map((start, index) => {
    const own = entries.slice(start, starts[index + 1]);
    const id = own[0]?.[1].case;
    return attempt(id && starts.length > 1 ? `${origin}, ${id}` : origin, () => caseOf(own, id, options), id);
  });
}

function entriesOf(rows: readonly Row[], language: Language): Entry[] | undefined {
  const headingOf = (field: keyof CaseRecord): string => keyOf(RECORD_HEADINGS[field][language]);
  const found = findHeader(rows, RECORD_FIELDS.map(headingOf));
  const columns = RECORD_FIELDS.map((field) => [field, found?.columns[headingOf(field)]] as const);
  const ids = found?.header.cells.map(keyOf).indexOf(keyOf(LIST_ID[language])) ?? -1;
  return found?.body.map((row) => {
    const cells: Cells = Object.fromEntries(
      columns.map(([field, column]) => [field, cellAt(row, column) || undefined]),
    );
    return ids < 0 ? [row, cells] : [row, { ...cells, list: cellAt(row, ids) || undefined }, cells.list];
  });
}

/** The numbers under "List" only repeat what the rows of type "number" say, so an edit there must not pass unseen. */
function checkNumbers(entries: readonly Entry[]): void {
  const stated = new Map(entries.flatMap(([, { type, list, value }]) => (type === "number" ? [[list, value]] : [])));
  const [row] = entries.find(([, { list }, number]) => number !== undefined && number !== stated.get(list)) ?? [];
  if (!row) return;
  throw new InputError("bad-table", {
    place: placeOf(row),
    cause: {
      en: 'The number under "List" is not that of the list under "List id".',
      nl: 'Het nummer onder "Lijst" is niet dat van de lijst onder "Lijst-id".',
    },
    remedy: {
      en: 'Give the id of the list under "List id", and under "List" nothing or the value of its row of type "number".',
      nl: 'Geef het id van de lijst onder "Lijst-id", en onder "Lijst" niets of de waarde van haar rij van het type "number".',
    },
  });
}

function caseOf(entries: readonly Entry[], id: string | undefined, options: ReadOptions): Unplaced {
  checkNumbers(entries);
  const builder = new CaseBuilder();
  for (const [row, cells] of entries) within(placeOf(row), () => builder.add(cells));
  const stored = validateCase({ id, ...builder.finish(options) });
  const found = reopened(stored, options);
  const stated = { ...(builder.finish({}).election as Partial<Election>), ...stored.evidence };
  return markedAsAsked({ ...found, files: [], notices: bodyNotices(found.election) }, stated, options);
}

/** Puts a case together from the records that `caseCsvRows` wrote. A part comes before what belongs to it. */
class CaseBuilder {
  readonly #case: Part = {};
  readonly #election: Part = {};
  /** Districts, lists, district lists and candidates, by `placeKey`. */
  readonly #parts: Map<string, Part> = new Map();
  readonly #combinations: Map<string, string[]> = new Map();
  readonly #seats: Map<string, number> = new Map();
  readonly #preferredCount: Map<string, number> = new Map();
  readonly #members: Record<"elected" | "preferred" | "electedNames" | "unranked", Map<string, string[]>> = {
    elected: new Map(),
    preferred: new Map(),
    electedNames: new Map(),
    unranked: new Map(),
  };

  add(cells: Cells): void {
    const { type = "", list = "", district, candidate, name, value = "" } = cells;
    const [votes, seats] = [cells.votes, cells.seats].map((cell) => (cell ? parseCount(cell) : undefined));
    const election = this.#election;
    if (type === "election") Object.assign(election, withoutGaps({ name, seats }));
    else if (type === "district") this.#append(election, "districts", { id: district, name }, { district });
    else if (type === "list") this.#append(election, "lists", { id: list, name, votes }, { list });
    else if (type === "districtList") this.#append(this.#part({ list }), "districts", { district, votes }, cells);
    else if (type === "candidate")
      this.#append(this.#part({ list, district }), "candidates", { id: candidate, name, votes }, cells);
    else if (type === "noCandidates") this.#part({ list, district }).candidates ??= [];
    else if (type === "lot") this.#append(election, "lots", { article: value, list, district, candidate });
    else if (type === "combination") addTo(this.#combinations, value, list);
    else if (type === "elected" || type === "preferred") addTo(this.#members[type], list, candidate);
    else if (type === "electedName") addTo(this.#members.electedNames, list, name);
    else if (type === "unranked") addTo(this.#members.unranked, list, name);
    else if (type === "preferredCount") this.#preferredCount.set(list, parseCount(value));
    else this.#setField(type, cells);
    if (type === "list" && seats !== undefined) this.#seats.set(list, seats);
  }

  finish({ body, date, seats }: ReadOptions): Part {
    const combinations = this.#combinations.size > 0 ? [...this.#combinations.values()] : undefined;
    const election = {
      ...withoutGaps({ seats }),
      ...withJsonRead(this.#election, "election"),
      ...withoutGaps({ body, date, combinations }),
    };
    const official = Object.entries({ seats: this.#seats, ...this.#members, preferredCount: this.#preferredCount })
      .filter(([, byList]) => byList.size > 0)
      .map(([field, byList]) => [field, Object.fromEntries<unknown>(byList)]);
    return {
      ...withJsonRead(this.#case, "case"),
      election,
      ...(official.length > 0 && { official: Object.fromEntries(official) }),
    };
  }

  #append(owner: Part, field: string, fields: Part, place?: Cells): void {
    const part = withoutGaps(fields);
    owner[field] ??= [];
    (owner[field] as Part[]).push(part);
    if (place) this.#parts.set(placeKey(place), part);
  }

  #part(place: Cells): Part {
    const part = this.#parts.get(placeKey(place));
    if (part) return part;
    throw new InputError("bad-table", {
      cause: {
        en: "This row belongs to a list, district or candidate that no row above it gives.",
        nl: "Deze rij hoort bij een lijst, kieskring of kandidaat die in geen enkele rij erboven staat.",
      },
      remedy: {
        en: "Keep the rows in the order in which they were written.",
        nl: "Houd de oorspronkelijke volgorde van de rijen aan.",
      },
    });
  }

  #setField(type: string, cells: Cells): void {
    const owners: Record<Owner, () => Part> = {
      case: () => this.#case,
      election: () => this.#election,
      district: () => this.#part({ district: cells.district }),
      tally: () => this.#part({ list: cells.list, district: cells.district }),
      candidate: () => this.#part(cells),
    };
    for (const [owner, partOf] of Object.entries(owners)) {
      const form = ownValue(OWN_ROWS[owner as Owner], type);
      if (!form) continue;
      const part = partOf();
      part[type] = form === "json" ? `${part[type] ?? ""}${cells.value ?? ""}` : fieldValue(form, cells.value ?? "");
      return;
    }
    throw new InputError("bad-table", {
      cause: { en: `${quoted(type)} is not a type of row.`, nl: `${quoted(type)} is geen type rij.` },
      remedy: { en: "docs/tables.md lists the types.", nl: "De typen staan in docs/tables.md." },
    });
  }
}

function placeKey({ list, district, candidate }: Cells): string {
  return JSON.stringify([list, district, candidate]);
}

function addTo(groups: Map<string, string[]>, key: string, member: string | undefined): void {
  const group = groups.get(key) ?? [];
  if (member !== undefined) group.push(member);
  groups.set(key, group);
}

function fieldValue(form: ValueForm, text: string): string | number | boolean {
  if (form === "flag") return true;
  return form === "date" ? parseDate(text) : form === "count" ? parseCount(text) : text;
}

function withJsonRead(part: Part, owner: Owner): Part {
  const read = (field: string, text: unknown): unknown => {
    try {
      return JSON.parse(String(text));
    } catch {
      throw new InputError("bad-table", {
        cause: {
          en: `The rows of type "${field}" do not hold valid JSON.`,
          nl: `De rijen van het type "${field}" bevatten geen geldige JSON.`,
        },
        remedy: { en: "Leave those rows as they were written.", nl: "Laat die rijen zoals ze zijn geschreven." },
      });
    }
  };
  return Object.fromEntries(
    Object.entries(part).map(([field, value]) => [
      field,
      OWN_ROWS[owner][field] === "json" ? read(field, value) : value,
    ]),
  );
}
