import { groupBy } from "../../../election/collections.ts";
import { InputError } from "../../../election/errors.ts";
import type { Id, List, Official, Tally } from "../../../election/types.ts";
import { sum, sumOf } from "../../../exact/sum.ts";
import { USE_AS_PUBLISHED } from "../../remedies.ts";
import type { Notice, Reading, ReadOptions } from "../../source.ts";
import { contextOf } from "../context.ts";
import { countAt } from "../count.ts";
import type { Draft } from "../draft.ts";
import { findHeader } from "../named-columns.ts";
import { outOfOrder } from "../problems.ts";
import { readRegions } from "../read-regions.ts";
import { levelOf, type Region, regionsOf } from "../regions.ts";
import { cellAt, type Row } from "../rows.ts";
import { checkSum } from "../sums.ts";
import { type Field, type Fields, fieldsOf, LEVEL_HEADINGS, type LevelColumns } from "./level-rows.ts";

/** What reading one election gathers on the way. */
interface Progress {
  columns: LevelColumns;
  /** By list, each person's id: 1, 2, 3 in order of appearance. */
  people: Map<Id, Map<string, Id>>;
  notices: Notice[];
}

/** The databank's full export, which repeats every vote for the municipality, district, province and nation. */
export function readLevels(rows: readonly Row[], origin: string, options: ReadOptions): Reading[] | undefined {
  const found = findHeader(rows, LEVEL_HEADINGS);
  if (!found) return undefined;
  const { above, body, columns } = found;
  const regions = regionsOf(body, { region: columns.regio, code: columns.regiocode });
  const context = contextOf(origin, above);
  if (!options.body && !context.body) throw bodyUnknown();
  const districts = regions.filter((region) => levelOf(region) === "K");
  const nation = regions.find((region) => levelOf(region) === "L");
  const isIn = (whole: Region, { rows: [row] }: Region): boolean =>
    whole === nation || (row !== undefined && cellAt(row, columns.ouderregiocode) === whole.code);
  return readRegions(regions, { origin, context, options }, (whole) =>
    readWhole(
      whole,
      districts.filter((district) => isIn(whole, district)),
      columns,
    ),
  );
}

/** Votes come from the districts if there are any, else from the region's own rows: never from both. */
function readWhole(whole: Region, parts: readonly Region[], columns: LevelColumns): Draft {
  const progress: Progress = { columns, people: new Map(), notices: [] };
  const own = fieldsOf(whole.rows, columns);
  const districts = parts
    .map(({ code, name, rows }) => ({ id: code.slice(1), name, fields: fieldsOf(rows, columns) }))
    .sort((a, b) => Number(a.id) - Number(b.id));
  const totals = own("LijstAantalStemmen").sort((a, b) => Number(a.list) - Number(b.list));
  const lists = totals.map((total): List => {
    const list = { id: total.list, name: total.listName };
    if (districts.length === 0) return { ...list, ...tallyOf(total, own, progress) };
    const tallies = districts.flatMap(({ id, fields }) =>
      fields("LijstAantalStemmen", total.list).map((part) => ({ district: id, ...tallyOf(part, fields, progress) })),
    );
    return { ...list, districts: tallies };
  });
  const valid = sumOf(totals, ({ value }) => value);
  return {
    ...(districts.length > 0 && { districts: districts.map(({ id, name }) => ({ id, name })) }),
    lists,
    official: officialOf(own, progress),
    blankVotes: own("AantalBlancoStemmen")[0]?.value,
    invalidVotes: own("AantalOngeldigeStemmen")[0]?.value,
    notices: [
      ...own("AantalGeldigeStemmen").flatMap(({ row, value }) => checkSum(row, value, "lists", valid)),
      ...(districts.length > 0 ? checkDistricts(totals, lists) : []),
      ...progress.notices,
    ],
  };
}

function tallyOf(total: Field, fields: Fields, { columns, people, notices }: Progress): Tally {
  const placeOf = ({ row }: Field): number => countAt(row, columns.kandidaatnummer);
  const entries = fields("KandidaatAantalStemmen", total.list).sort((a, b) => placeOf(a) - placeOf(b));
  if (entries.length === 0) return { votes: total.value };
  const ids = people.get(total.list) ?? new Map<string, Id>();
  people.set(total.list, ids);
  const candidates = entries.map((entry, index) => {
    if (placeOf(entry) !== index + 1) throw outOfOrder(entry.row);
    const id = ids.get(entry.person) ?? String(ids.size + 1);
    ids.set(entry.person, id);
    return { id, name: entry.name, votes: entry.value };
  });
  notices.push(...checkSum(total.row, total.value, "candidates", votesOf({ candidates })));
  return { candidates };
}

function votesOf({ votes, candidates = [] }: Tally): number {
  return votes ?? sumOf(candidates, (candidate) => candidate.votes);
}

/** One list that differs is a wrong figure. Where most fall short, a district is missing. */
function checkDistricts(totals: readonly Field[], lists: readonly List[]): Notice[] {
  const found = lists.map(({ districts = [] }) => sumOf(districts, votesOf));
  if (2 * totals.filter(({ value }, index) => (found[index] ?? 0) < value).length > totals.length)
    throw districtMissing();
  return totals.flatMap(({ row, value }, index) => checkSum(row, value, "districts", found[index] ?? 0));
}

function officialOf(own: Fields, { people }: Progress): Official | undefined {
  const seatsOf = (list: Id): number => own("LijstAantalZetels", list)[0]?.value ?? 0;
  const seats = Object.fromEntries(own("LijstAantalStemmen").map(({ list }) => [list, seatsOf(list)]));
  if (sum(Object.values(seats)) === 0) return undefined;
  const members = own("KandidaatGekozen").filter(({ value }) => value > 0);
  if (members.length === 0) return { seats };
  const idOf = ({ list, person }: Field): Id => people.get(list)?.get(person) ?? "";
  const byList = (describe: (member: Field) => string): Record<Id, string[]> =>
    Object.fromEntries([...groupBy(members, ({ list }) => list)].map(([list, group]) => [list, group.map(describe)]));
  return members.every(idOf) ? { seats, elected: byList(idOf) } : { seats, electedNames: byList(({ name }) => name) };
}

function bodyUnknown(): InputError {
  return new InputError("missing-body", {
    cause: {
      en: "This table holds the votes at several levels, and its name does not say which body was elected.",
      nl: "Deze tabel bevat de stemmen op meer niveaus, en de naam zegt niet welk orgaan is gekozen.",
    },
    remedy: { en: "Give it, as in --body tweede-kamer.", nl: "Geef het op, zoals --body tweede-kamer." },
  });
}

function districtMissing(): InputError {
  return new InputError("partial-count", {
    cause: {
      en: "A district is missing: for most lists, the districts add up to less than the total.",
      nl: "Er ontbreekt een kieskring: bij de meeste lijsten tellen de kieskringen op tot minder dan het totaal.",
    },
    remedy: USE_AS_PUBLISHED,
  });
}
