import { InputError } from "../../../election/errors.ts";
import { quoted } from "../../../text/language.ts";
import type { ReadOptions } from "../../source.ts";
import { parseCount } from "../count.ts";
import { parseDate } from "../dates.ts";
import { withoutGaps } from "../draft.ts";
import { type CaseRecord, OWN_ROWS } from "./fields.ts";

/** A record as it stands in the table. */
export type Cells = Partial<Record<keyof CaseRecord, string>>;

/** A part of a case, not yet validated. */
type Part = Record<string, unknown>;

const TEXT_FIELDS: readonly string[] = ["source", "note", "body", "set"];

/** Puts a case together from the records that `caseCsvRows` wrote. A part comes before what belongs to it. */
export class CaseBuilder {
  readonly #case: Part = {};
  readonly #election: Part = {};
  /** Districts, lists, district lists and candidates, by `keyOf`. */
  readonly #parts: Map<string, Part> = new Map();
  readonly #combinations: Map<string, string[]> = new Map();
  readonly #seats: Map<string, number> = new Map();
  readonly #members: Record<"elected" | "electedNames", Map<string, string[]>> = {
    elected: new Map(),
    electedNames: new Map(),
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
      this.#append(this.#tally(cells), "candidates", { id: candidate, name, votes }, cells);
    else if (type === "noCandidates") this.#tally(cells).candidates ??= [];
    else if (type === "deceased") this.#part(cells).deceased = true;
    else if (type === "lot") this.#append(election, "lots", { article: value, list, district, candidate });
    else if (type === "combination") addTo(this.#combinations, value, list);
    else if (type === "elected") addTo(this.#members.elected, list, candidate);
    else if (type === "electedName") addTo(this.#members.electedNames, list, name);
    else this.#ownerOf(type, cells)[type] = fieldValue(type, value);
    if (type === "list" && seats !== undefined) this.#seats.set(list, seats);
  }

  finish({ body, date, seats }: ReadOptions): Part {
    const combinations = this.#combinations.size > 0 ? [...this.#combinations.values()] : undefined;
    const election = { ...withoutGaps({ seats }), ...this.#election, ...withoutGaps({ body, date, combinations }) };
    const official = Object.entries({ seats: this.#seats, ...this.#members })
      .filter(([, byList]) => byList.size > 0)
      .map(([field, byList]) => [field, Object.fromEntries<unknown>(byList)]);
    return { ...this.#case, election, ...(official.length > 0 && { official: Object.fromEntries(official) }) };
  }

  #append(owner: Part, field: string, fields: Part, place?: Cells): void {
    const part = withoutGaps(fields);
    owner[field] ??= [];
    (owner[field] as Part[]).push(part);
    if (place) this.#parts.set(keyOf(place), part);
  }

  #part(place: Cells): Part {
    const part = this.#parts.get(keyOf(place));
    if (part) return part;
    throw new InputError("bad-table", {
      cause: {
        en: "This row belongs to a list, district or candidate that no row above it gives.",
        nl: "Deze rij hoort bij een lijst, kieskring of kandidaat die in geen enkele rij erboven staat.",
      },
      remedy: { en: "Keep the rows in the order that convert wrote.", nl: "Houd de volgorde aan die convert schreef." },
    });
  }

  #tally({ list, district }: Cells): Part {
    return this.#part({ list, district });
  }

  #ownerOf(type: string, cells: Cells): Part {
    const isOf = (owner: keyof typeof OWN_ROWS): boolean => OWN_ROWS[owner].some((field) => field === type);
    if (isOf("case")) return this.#case;
    if (isOf("election")) return this.#election;
    if (isOf("district")) return this.#part({ district: cells.district });
    if (isOf("tally")) return this.#tally(cells);
    throw new InputError("bad-table", {
      cause: { en: `${quoted(type)} is not a type of row.`, nl: `${quoted(type)} is geen type rij.` },
      remedy: { en: "docs/tables.md lists the types.", nl: "De typen staan in docs/tables.md." },
    });
  }
}

function keyOf({ list, district, candidate }: Cells): string {
  return JSON.stringify([list, district, candidate]);
}

function addTo(groups: Map<string, string[]>, key: string, member: string | undefined): void {
  const group = groups.get(key) ?? [];
  if (member !== undefined) group.push(member);
  groups.set(key, group);
}

function fieldValue(field: string, text: string): string | number {
  if (field === "date") return parseDate(text);
  return TEXT_FIELDS.includes(field) ? text : parseCount(text);
}
