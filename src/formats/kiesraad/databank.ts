/* The databank's full export has one figure a row, and repeats every vote for the municipality, the district and the whole. */
import { groupBy } from "../../model/collections.ts";
import { votesIn } from "../../model/counts/figures.ts";
import type { Dispatch, Figures, Heading, Name, StatedCandidate, StatedList } from "../../model/counts/statements.ts";
import type { Body } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import type { FileUsed } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf, namedItems } from "../../model/text/names.ts";
import { areaLetterOf, categoryOf, codedName, electionName } from "../bodies.ts";
import type { EmlDocument, Roll } from "../eml/types.ts";
import { USE_AS_PUBLISHED } from "../problems.ts";
import type { ReadOptions } from "../source.ts";
import { countAt } from "../tables/count.ts";
import { findHeader } from "../tables/named-columns.ts";
import { listedTwice, noRows, outOfOrder } from "../tables/problems.ts";
import { cellAt, placeOf, type Row } from "../tables/rows.ts";

const HEADINGS: readonly string[] = [
  "regio",
  "regiocode",
  "ouderregiocode",
  "lijstnummer",
  "lijstnaam",
  "kandidaatnummer",
  "kandidaatinitialen",
  "kandidaatvoornaam",
  "kandidaattussenvoegsel",
  "kandidaatachternaam",
  "kandidaatwoonplaats",
  "veldtype",
  "waarde",
];

/** The search for a corrected name goes through a whole list, so a file of strangers must not repeat it without end. */
const MOST_SEARCHES: number = 200;

interface Field {
  row: Row;
  value: number;
  list: string;
  listName: string;
  /** Of a candidate, as is `place`. */
  name: Required<Omit<Name, "country" | "gender">>;
  place: number;
}

interface ExportedArea {
  /** "L528" is the nation, "P20" a province, "K1" a district, "G0014" a municipality and "O9001" an island. */
  code: string;
  parent: string;
  grandparent: string;
  name: string;
  /** Its rows of one `VeldType`. */
  fields(type: string): Field[];
}

type Candidates = Pick<StatedList, "candidates" | "candidateVotes">;

/** The people in some rows, each with a code that is the same in every area. */
type Identify = (people: readonly Field[]) => StatedCandidate[];

/** The counts and the result of each election in the export. Undefined if the rows are another kind of table. */
export function fullExport(rows: readonly Row[], file: FileUsed, options: ReadOptions): EmlDocument[][] | undefined {
  const found = findHeader(rows, HEADINGS);
  if (!found) return undefined;
  const named = codedName(file.name);
  const body = named.body ?? options.body;
  if (!body) throw bodyUnknown();
  const areas = areasIn(found.header, found.body);
  const wholes = areas.filter(({ code }) => code.startsWith(areaLetterOf(body)));
  if (wholes.length === 0) throw areas.length === 0 ? noRows() : withoutWhole(body);
  const children = groupBy(areas, ({ parent }) => parent);
  const under = ({ code, parent }: ExportedArea, kind: RegExp): ExportedArea[] =>
    (children.get(code) ?? []).filter((area) => kind.test(area.code) && ["", parent].includes(area.grandparent));

  return wholes.map((whole) => {
    const isNation = whole.code.startsWith("L");
    const domain = isNation ? {} : { domain: whole.name, domainId: whole.code.slice(1) };
    const name = electionName(body, named.date ?? named.year, domain.domain);
    const heading: Heading = {
      file,
      election: { id: "", name, category: categoryOf(body), ...domain, ...(named.date && { date: named.date }) },
      authority: { id: "CSB", name: whole.name },
      contest: { id: "", name: "" },
      isCorrection: false,
    };
    const districts = isNation ? areas.filter(({ code }) => code.startsWith("K")) : under(whole, /^K/);
    districts.sort((a, b) => Number(a.code.slice(1)) - Number(b.code.slice(1)));
    return documentsOf(heading, whole, districts, (area) => under(area, /^[GO]/));
  });
}

function areasIn(header: Row, body: readonly Row[]): ExportedArea[] {
  const columns = new Map(header.cells.map((heading, column) => [keyOf(heading), column]));
  const cell = (row: Row, heading: string): string => cellAt(row, columns.get(heading));
  const fieldOf = (row: Row): Field => ({
    row,
    value: countAt(row, columns.get("waarde")),
    list: cell(row, "lijstnummer"),
    listName: cell(row, "lijstnaam"),
    name: {
      initials: cell(row, "kandidaatinitialen"),
      first: cell(row, "kandidaatvoornaam"),
      prefix: cell(row, "kandidaattussenvoegsel"),
      last: cell(row, "kandidaatachternaam"),
      locality: cell(row, "kandidaatwoonplaats"),
    },
    place: cell(row, "kandidaatnummer") === "" ? 0 : countAt(row, columns.get("kandidaatnummer")),
  });
  const codesOf = (row: Row): string[] =>
    ["regiocode", "ouderregiocode", "grootouderregiocode"].map((heading) => cell(row, heading).toUpperCase());
  return [...groupBy(body, (row) => codesOf(row).join()).values()].map((rows) => {
    const [code = "", parent = "", grandparent = ""] = codesOf(rows[0]);
    const byType = groupBy(rows, (row) => cell(row, "veldtype").toLowerCase());
    const fields = (type: string): Field[] => (byType.get(type.toLowerCase()) ?? []).map(fieldOf);
    return { code, parent, grandparent, name: cell(rows[0], "regio"), fields };
  });
}

/** As EML would have it: the whole with its parts, each district with its municipalities, and the result. */
function documentsOf(
  heading: Heading,
  whole: ExportedArea,
  districts: readonly ExportedArea[],
  municipalitiesOf: (area: ExportedArea) => ExportedArea[],
): EmlDocument[] {
  const identify = identifier(whole.fields("KandidaatAantalStemmen"));
  const partsOf = (areas: readonly ExportedArea[]): Dispatch["parts"] =>
    areas.map((area) => ({
      id: area.code.replace(/^K/, "HSB").replace(/^[GO]/, ""),
      name: area.name,
      figures: figuresOf(area, identify),
    }));
  const parts = partsOf(districts.length > 0 ? districts : municipalitiesOf(whole));
  const total = figuresOf(whole, identify, districts.length > 1 ? byPerson : byPlace);
  const lower = districts.flatMap((district, index): Dispatch[] => {
    const [own, members] = [{ id: district.code.slice(1), name: district.name }, partsOf(municipalitiesOf(district))];
    const count = { authority: own, contest: own, total: parts[index]?.figures, parts: members };
    return members.length > 0 ? [{ ...heading, level: "district", ...count }] : [];
  });
  const rolls = rollsOf(whole, identify);
  const result: EmlDocument[] = rolls.some(({ seats }) => seats) ? [{ ...heading, type: "520", rolls }] : [];
  return [{ ...heading, level: "whole", total, parts }, ...lower, ...result];
}

function figuresOf({ fields }: ExportedArea, identify: Identify, arrange: typeof byPlace = byPlace): Figures {
  const totals = oncePerList(fields("LijstAantalStemmen"));
  const candidates = groupBy(fields("KandidaatAantalStemmen"), ({ list }) => list);
  for (const [list, [first]] of candidates) if (!totals.has(list)) throw withoutList(first);
  const figure = (type: string): number | undefined => {
    const [first, second] = fields(type);
    if (first && second) throw listedTwice(type, first.row, second.row);
    return first?.value;
  };
  const lists = [...totals.values()].map(({ list, listName, value }) => {
    const own = (candidates.get(list) ?? []).toSorted((a, b) => a.place - b.place);
    return { id: list, name: listName, votes: value, ...arrange(own, identify(own)) };
  });
  return {
    lists: lists.sort((a, b) => Number(a.id) - Number(b.id)),
    valid: figure("AantalGeldigeStemmen"),
    blank: figure("AantalBlancoStemmen"),
    invalid: figure("AantalOngeldigeStemmen"),
    electorate: figure("Kiesgerechtigden"),
    reasons: {},
  };
}

/** A candidate who was struck off a list leaves a gap in its numbers. */
function byPlace(rows: readonly Field[], candidates: StatedCandidate[]): Candidates {
  const repeated = rows.find(({ place }, index) => place === rows[index - 1]?.place);
  if (repeated) throw outOfOrder(repeated.row);
  return { candidates, candidateVotes: rows.map(({ value }) => value) };
}

/** The whole has a row for each place that someone held in any of its districts. */
function byPerson(rows: readonly Field[], candidates: StatedCandidate[]): Candidates {
  const entries = candidates.map(({ code, name }, index) => ({ code, name, votes: rows[index]?.value ?? 0 }));
  const people = [...groupBy(entries, ({ code }) => code).values()];
  return { candidates: people.map(([{ code, name }]) => ({ code, name })), candidateVotes: people.map(votesIn) };
}

/** The seats and the members of each list. In 2025 the rows with seats name their list, and give no number. */
function rollsOf({ fields }: ExportedArea, identify: Identify): Roll[] {
  const lists = oncePerList(fields("LijstAantalStemmen"));
  const numbered = (field: Field): Field => {
    const [named, other] = field.list ? [field] : namedItems([...lists.values()], field.listName, nameOfList);
    if (!named || other || !lists.has(named.list)) throw withoutList(field);
    return { ...field, list: named.list };
  };
  const awards = oncePerList(fields("LijstAantalZetels").map(numbered));
  const chosen = fields("KandidaatGekozen").filter(({ value }) => value > 0);
  const members = groupBy(chosen.map(numbered), ({ list }) => list);
  return [...lists].map(([id, list]) => ({
    id,
    name: nameOfList(awards.get(id) ?? list),
    seats: awards.get(id)?.value ?? 0,
    people: identify(members.get(id) ?? []),
  }));
}

function nameOfList({ listName }: Field): string {
  return listName;
}

function oncePerList(fields: readonly Field[]): Map<string, Field> {
  return new Map(
    [...groupBy(fields, ({ list }) => list)].map(([list, [first, second]]) => {
      if (second) throw listedTwice(list, first.row, second.row);
      return [list, first];
    }),
  );
}

/**
 * The export has no codes for people, so they are numbered per list. Someone whom the rows of the whole (`register`) do
 * not name gets the code of the one absent person there whose name differs in one part. The name stays as it is written,
 * so the check of names reports it.
 */
function identifier(register: readonly Field[]): Identify {
  const personOf = ({ list, name }: Field): string => [list, ...Object.values(name)].join("\n");
  const [known, byList] = [new Set(register.map(personOf)), groupBy(register, ({ list }) => list)];
  const codes = new Map<string, Map<string, string>>();
  let searches = 0;
  const registered = (field: Field, beside: readonly Field[]): string => {
    if (known.has(personOf(field)) || searches++ > MOST_SEARCHES) return personOf(field);
    const [present, parts] = [new Set(beside.map(personOf)), Object.values(field.name).map(keyOf)];
    const near = (byList.get(field.list) ?? [])
      .filter(({ name }) => Object.values(name).filter((part, index) => keyOf(part) !== parts[index]).length <= 1)
      .map(personOf)
      .filter((person) => !present.has(person));
    return (new Set(near).size === 1 && near[0]) || personOf(field);
  };
  return (people) =>
    people.map((field) => {
      const [own, person] = [codes.get(field.list) ?? new Map<string, string>(), registered(field, people)];
      const code = own.get(person) ?? String(own.size + 1);
      codes.set(field.list, own.set(person, code));
      return { place: String(field.place), code, name: field.name };
    });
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

function withoutWhole(body: Body): InputError {
  return new InputError("partial-count", {
    cause: {
      en: `This export lacks the rows of the whole area that elects this body (${body}).`,
      nl: `In deze export ontbreken de rijen van het hele gebied dat dit orgaan kiest (${body}).`,
    },
    remedy: USE_AS_PUBLISHED,
  });
}

function withoutList({ row, listName }: Field): InputError {
  return new InputError("bad-table", {
    place: placeOf(row),
    cause: {
      en: `This row of ${quoted(listName)} does not belong to one list that has votes.`,
      nl: `Deze rij van ${quoted(listName)} hoort niet bij één lijst met stemmen.`,
    },
    remedy: USE_AS_PUBLISHED,
  });
}
