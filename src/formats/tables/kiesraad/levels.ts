import type { List, Tally } from "../../../model/election/types.ts";
import { InputError } from "../../../model/errors.ts";
import { sumOf } from "../../../model/exact.ts";
import { USE_AS_PUBLISHED } from "../../problems.ts";
import type { Reading, ReadOptions } from "../../source.ts";
import { contextOf } from "../context.ts";
import { countAt } from "../count.ts";
import type { Draft } from "../draft.ts";
import { findHeader } from "../named-columns.ts";
import { outOfOrder } from "../problems.ts";
import { readRegions } from "../read-regions.ts";
import { levelOf, type Region, regionsOf } from "../regions.ts";
import { cellAt, type Row } from "../rows.ts";
import { checkSums, type Sum, type TableCheck, withMissingList, withTotal } from "../sums.ts";
import { officialOf } from "./level-result.ts";
import { type Field, type Fields, fieldsOf, LEVEL_HEADINGS, type LevelColumns } from "./level-rows.ts";
import { People } from "./people.ts";

/** What reading one election gathers on the way. */
interface Progress {
  columns: LevelColumns;
  people: People;
  /** Each list's total in a district, against its candidates. */
  sums: Sum[];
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
  const own = fieldsOf(whole.rows, columns);
  const progress: Progress = { columns, people: new People(own("KandidaatAantalStemmen")), sums: [] };
  const districts = parts
    .map(({ code, name, rows }) => ({ id: code.slice(1), name, fields: fieldsOf(rows, columns) }))
    .sort((a, b) => Number(a.id) - Number(b.id));
  const totals = own("LijstAantalStemmen").sort((a, b) => Number(a.list) - Number(b.list));
  const lists = totals.map((total): List => {
    const list = {
      id: total.list,
      name: total.listName,
      ...(/^[1-9]\d{0,2}$/.test(total.list) && { number: Number(total.list) }),
    };
    if (districts.length === 0) return { ...list, ...tallyOf(total, own, progress) };
    const tallies = districts.flatMap(({ id, fields }) =>
      fields("LijstAantalStemmen", total.list).map((part) => ({ district: id, ...tallyOf(part, fields, progress) })),
    );
    return { ...list, districts: tallies };
  });
  const asStated = (): List[] => lists.map((list, index) => withTotal(list, totals[index]?.value ?? 0));
  const found = sumOf(totals, ({ value }) => value);
  const valid = own("AantalGeldigeStemmen").map(({ row, value }) => ({ row, stated: value, found }));
  const { official, checks } = officialOf(own, totals, progress.people);
  return {
    ...(districts.length > 0 && { districts: districts.map(({ id, name }) => ({ id, name })) }),
    lists,
    official,
    blankVotes: own("AantalBlancoStemmen")[0]?.value,
    invalidVotes: own("AantalOngeldigeStemmen")[0]?.value,
    electorate: own("Kiesgerechtigden")[0]?.value,
    checks: [
      ...checkSums("lists", valid, () => valid[0] && withMissingList(lists, valid[0])),
      ...(districts.length > 0 ? checkDistricts(totals, lists, asStated) : []),
      ...checkSums("candidates", progress.sums, asStated),
      ...checks,
    ],
    notices: [],
  };
}

/** A candidate who was struck off a list leaves a gap in its numbers. */
function tallyOf(total: Field, fields: Fields, { columns, people, sums }: Progress): Tally {
  const numberOf = ({ row }: Field): number => countAt(row, columns.kandidaatnummer);
  const entries = fields("KandidaatAantalStemmen", total.list).sort((a, b) => numberOf(a) - numberOf(b));
  if (entries.length === 0) return { votes: total.value };
  const candidates = entries.map((entry, index) => {
    const previous = entries[index - 1];
    if (previous && numberOf(previous) === numberOf(entry)) throw outOfOrder(entry.row);
    const residence = cellAt(entry.row, columns.kandidaatwoonplaats);
    return { id: people.enter(entry, entries), name: entry.name, votes: entry.value, ...(residence && { residence }) };
  });
  sums.push({ row: total.row, stated: total.value, found: votesOf({ candidates }) });
  return { candidates };
}

function votesOf({ votes, candidates = [] }: Tally): number {
  return votes ?? sumOf(candidates, (candidate) => candidate.votes);
}

/** One list that differs is a wrong figure. Where most fall short, a district is missing. */
function checkDistricts(totals: readonly Field[], lists: readonly List[], asStated: () => List[]): TableCheck[] {
  const sums = totals.map(({ row, value }, index) => ({
    row,
    stated: value,
    found: sumOf(lists[index]?.districts ?? [], votesOf),
  }));
  if (2 * sums.filter(({ stated, found }) => found < stated).length > sums.length) throw districtMissing();
  return checkSums("districts", sums, asStated);
}

function bodyUnknown(): InputError {
  return new InputError("missing-body", {
    cause: {
      en: "This table holds the votes at several levels, and its name does not say which body was elected.",
      nl: "Deze tabel bevat de stemmen op meer niveaus, en de naam zegt niet welk orgaan is gekozen.",
    },
    remedy: { en: "Give the body.", nl: "Geef het orgaan op." },
    settings: ["body"],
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
