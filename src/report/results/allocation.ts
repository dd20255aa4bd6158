/* The seats and the members of one count, as blocks, as CSV and as a chart. */

import type { CsvRow } from "../../formats/csv-out.ts";
import { ownValue } from "../../model/collections.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Id, List } from "../../model/election/types.ts";
import { bigSum, sumOf } from "../../model/exact.ts";
import { colourOf } from "../../model/parties.ts";
import { capitalised } from "../../model/text/language.ts";
import { formatDecimal } from "../../model/text/numbers.ts";
import { describeCaveats } from "../../model/trace/caveats.ts";
import { type ListSeats, listSeats } from "../../model/trace/ledger.ts";
import type { Allocation, Trace } from "../../model/trace/types.ts";
import { seatsChart } from "../charts/hemicycle.tsx";
import {
  type Answered,
  fileBlocks,
  marksOf,
  noticeBlocks,
  openingBlocks,
  pooledBlocks,
  projectionBlocks,
  type SeatRanges,
  titleOf,
  warningBlocks,
} from "../context.ts";
import { type Block, markedIf, noteText } from "../document.ts";
import { displacedBy, membersOf, PERSON_VOTES, rollOf, setLabel } from "../members.ts";
import { type Decided, Narrator } from "../narrator.ts";
import { resultTable } from "../sections/divisions.ts";
import { correctionNotes, lotNotes } from "../sections/events.ts";
import { csvOf, type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import {
  CANDIDATE,
  ELECTED_IN,
  FULL_SEATS,
  ID,
  IN_PLACE_OF,
  LIST,
  NAME,
  RESIDENCE,
  RESIDUAL_SEATS,
  SEATS,
  VOTES,
} from "../words.ts";
import { againstBlocks, type Compared, changeFields, changeNotes, changeRows } from "./against.ts";

/** Such as "15 seats, quota 593 5/15, residual seats by largest remainders." */
function summaryOf(n: Narrator): string {
  const { seats, method, residualSeats } = n.trace.rules;
  const system =
    residualSeats === "averages"
      ? { en: "residual seats by largest averages", nl: "restzetels volgens grootste gemiddelden" }
      : { en: "residual seats by largest remainders", nl: "restzetels volgens grootste overschotten" };
  const quota = `${n.quotaName()} ${n.mixed(n.outline.quota.quota)}`;
  return `${[n.count(seats, "seat"), quota, ...(method === "kieswet" ? [n.say(system)] : [])].join(", ")}.`;
}

function combinationBlocks(n: Narrator): Block[] {
  const counted = n.outline.combinations.flatMap(({ counted }) => (counted ? n.names.party(counted.id).label : []));
  if (counted.length === 0) return [];
  const label = n.say({ en: "Counted as one list", nl: "Als één lijst geteld" });
  return [n.paragraph(`${label} (${n.cited("P4")}): ${counted.join("; ")}.`)];
}

/** The steps that a reader of the table would miss. The report has them all. */
function eventBlocks(n: Narrator): Block[] {
  const { house, inner, candidates } = n.outline;
  const drawn = (steps: Decided[]): Decided[] =>
    steps.filter(({ lots }) => lots[0] && lots[0].source !== "indifferent");
  const inList = (list: Id, steps: Decided[]): Block[] =>
    drawn(steps).flatMap(({ kind, lots }) => {
      const name = kind === "preference" ? (id: Id): string => rollOf(n, list).person(id).label : undefined;
      return lotNotes(n, lots, name).map((told) => ({ ...told, label: `${told.label}, ${n.names.list(list).label}` }));
    });
  return [
    ...combinationBlocks(n),
    ...[house, ...inner].flatMap(({ within, steps }) =>
      within && "group" in within
        ? inList(within.group, steps)
        : [...drawn(steps).flatMap(({ lots }) => lotNotes(n, lots)), ...correctionNotes(n, steps)],
    ),
    ...[...candidates].flatMap(([list, steps]) => inList(list, steps)),
  ];
}

function membersTable(n: Narrator, allocation: Allocation, list: Id): Block {
  const roll = rollOf(n, list);
  const displaced = displacedBy(allocation, list);
  return tableOf(n, membersOf(n, list, roll), [
    textField(capitalised(n.names.list(list).phrase), ({ id, label }) => markedIf(displaced.has(id), label)),
    PERSON_VOTES,
    textField(IN_PLACE_OF, ({ id }) => (displaced.has(id) ? roll.person(displaced.get(id) as Id).label : "")),
  ]);
}

function memberBlocks(n: Narrator, allocation: Allocation): Block[] {
  const lists = [...n.outline.candidates.keys()].filter((list) => ownValue(allocation.elected, list)?.length);
  if (lists.length === 0) return [];
  const count = Object.values(allocation.outOfOrder ?? {}).flat().length;
  const members = n.amount(count, { en: "member", nl: "gekozene" }, { en: "members", nl: "gekozenen" });
  const same = {
    en: "List order alone would have elected the same members.",
    nl: "Op lijstvolgorde alleen waren dezelfde kandidaten gekozen.",
  };
  const marked = {
    en: `An asterisk marks ${members} whom list order alone would not have elected.`,
    nl: `Een sterretje staat bij ${members} die op lijstvolgorde alleen geen zetel ${count === 1 ? "had" : "hadden"} gekregen.`,
  };
  return n.section(3, { en: "Elected, in order of election", nl: "Gekozen, in de volgorde van toewijzing" }, [
    n.paragraph(count ? marked : same),
    ...lists.map((list) => membersTable(n, allocation, list)),
  ]);
}

/** The seats per list and who is elected. What to watch out for stands above the members, who are many. */
export function allocationBlocks(
  v: Voice,
  item: Answered,
  allocation: Allocation,
  ranges?: SeatRanges,
  against?: Compared,
): Block[] {
  const { trace } = allocation;
  const n = new Narrator(trace, v.language);
  return [
    ...openingBlocks(v, item, trace),
    n.paragraph(summaryOf(n)),
    resultTable(n),
    ...eventBlocks(n),
    ...warningBlocks(v, describeCaveats(trace)),
    ...noticeBlocks(v, item),
    ...projectionBlocks(v, trace.election, ranges),
    ...(against ? againstBlocks(v, trace, against) : []),
    ...memberBlocks(n, allocation),
    ...fileBlocks(v, item),
  ];
}

/** Columns that say the same in every row, such as the election of a batch or the rules that were changed. */
export interface FixedColumns {
  before?: Field<unknown>[];
  after?: Field<unknown>[];
}

/** The headings, then a row for each list. Scripts rely on the order of the columns: a new one goes just before the id. */
export function seatsCsv(
  v: Voice,
  trace: Trace,
  { before = [], after = [] }: FixedColumns = {},
  against?: Compared,
): CsvRow[] {
  const lists = listSeats(trace).map((list, index) => {
    const { name = "", number = "" } = trace.election.lists[index] ?? {};
    return { ...list, name, number };
  });
  const changes = against ? changeRows(v, trace, against) : [];
  const rows: Partial<(typeof lists)[number]>[] = [...lists, ...changes.slice(lists.length)];
  const total = String(bigSum(lists.map(({ votes }) => votes)));
  const share = (votes: number): string => formatDecimal({ numerator: `${votes}00`, denominator: total }, 2, "en");
  const byStage: Field<Partial<ListSeats>>[] = [
    figureField(FULL_SEATS, ({ fullSeats = 0 }) => fullSeats),
    figureField(RESIDUAL_SEATS, ({ residualSeats = 0 }) => residualSeats),
  ];
  return csvOf(v, rows, [
    ...before,
    figureField(LIST, ({ number }) => number),
    textField(NAME, ({ name }) => name),
    figureField(VOTES, ({ votes }) => (trace.election.projection ? "" : votes)),
    figureField({ en: "Share (%)", nl: "Aandeel (%)" }, ({ votes }) => votes && Number(share(votes))),
    figureField(SEATS, ({ seats }) => seats),
    ...after,
    ...(rows[0]?.fullSeats === undefined ? [] : byStage),
    ...(against ? changeFields(changes, against) : []),
    textField(ID, ({ id }) => id),
  ]);
}

/** The headings, then a row for each member, by list and in order of election. */
export function membersCsv(v: Voice, allocation: Allocation, { before = [], after = [] }: FixedColumns = {}): CsvRow[] {
  const n = new Narrator(allocation.trace, v.language);
  const rows = [...n.outline.candidates.keys()].flatMap((list) => {
    const [roll, displaced] = [rollOf(n, list), displacedBy(allocation, list)];
    const { name: listName = "", number: listNumber = "" } = n.entered(list).entry ?? {};
    return membersOf(n, list, roll).map((member) => {
      const other = displaced.get(member.id);
      return { ...member, list, listName, listNumber, other: other === undefined ? undefined : roll.person(other) };
    });
  });
  return csvOf(v, rows, [
    ...before,
    textField(LIST, ({ listNumber }) => listNumber),
    textField({ en: "List name", nl: "Lijstnaam" }, ({ listName }) => listName),
    textField(CANDIDATE, ({ id }) => id),
    textField(NAME, ({ name }) => name),
    textField(RESIDENCE, ({ residence }) => residence),
    textField(VOTES, ({ votes }) => votes),
    textField({ en: "By preference votes", nl: "Met voorkeurstemmen" }, ({ byPreference }) => v.yesIf(byPreference)),
    textField({ en: "Out of order", nl: "Buiten de lijstvolgorde" }, ({ other }) => v.yesIf(other !== undefined)),
    textField(IN_PLACE_OF, ({ other }) => other?.label ?? ""),
    textField(ELECTED_IN, ({ list, set }) => setLabel(n, list, set)),
    ...after,
    textField(ID, ({ list }) => list),
  ]);
}

/** A picture travels alone, so it carries every reason why its seats are not the official result. */
export function allocationChart(v: Voice, item: Answered, trace: Trace, against?: Compared): string {
  const { election, rules } = trace;
  const changes = against ? changeRows(v, trace, against) : [];
  const lists = listSeats(trace).map((totals, index) => {
    const list = election.lists[index] as List;
    const [name, colour] = [nameOfList(list, v.language), colourOf(list.name ?? list.id, election)];
    return { ...totals, colour, name, number: list.number, change: changes[index]?.change };
  });
  const warnings = (item.notices ?? []).filter(({ level }) => level === "warning").map(({ text }) => text);
  return seatsChart(v, {
    title: election.name ?? titleOf(v, item),
    marks: marksOf(v, { election, resolved: trace, hasSimulatedLot: trace.seed !== undefined }),
    subtitle: summaryOf(new Narrator(trace, v.language)),
    notes: [
      ...(against ? changeNotes(v, trace, against) : []),
      ...[...describeCaveats(trace), ...warnings].map((text) => v.say(text)),
      ...pooledBlocks(v, election).map(noteText),
    ],
    lists,
    sharesOnly: election.projection !== undefined,
    vacant: rules.seats - sumOf(lists, ({ seats }) => seats),
  });
}
