import { ownValue } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { capitalised } from "../../model/text/language.ts";
import { describeCaveats } from "../../model/trace/caveats.ts";
import type { Allocation } from "../../model/trace/types.ts";
import type { Decided } from "../division.ts";
import { type Block, heading, markedIf, paragraph } from "../document.ts";
import { displacedBy, type Member, membersOf, rollOf } from "../members.ts";
import { Narrator } from "../narrator.ts";
import { personVotes } from "../sections/candidate-tables.ts";
import { resultTable } from "../sections/seats.ts";
import { correctionNotes } from "../sentences/corrections.ts";
import { lotNotes } from "../sentences/lots.ts";
import { type Field, tableOf } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { type Answered, fileBlocks, noticeBlocks, openingBlocks, warningBlocks } from "./context.ts";
import { projectionBlocks } from "./projection.ts";

/** Such as "15 seats, quota 593 5/15, residual seats by largest remainders." */
export function summaryOf(n: Narrator): string {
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
  return [paragraph(`${label} (${n.cited("P4")}): ${counted.join("; ")}.`)];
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
  const name: Field<Member> = {
    heading: capitalised(n.names.list(list).phrase),
    align: "left",
    cell: ({ id, label }) => markedIf(displaced.has(id), label),
  };
  const inPlaceOf: Field<Member> = {
    heading: n.say({ en: "In place of", nl: "In plaats van" }),
    align: "left",
    cell: ({ id }) => (displaced.has(id) ? roll.person(displaced.get(id) as Id).label : ""),
  };
  return tableOf(n, membersOf(n, list, roll), [name], [personVotes(n), inPlaceOf]);
}

function memberBlocks(n: Narrator, allocation: Allocation): Block[] {
  const lists = [...n.outline.candidates.keys()].filter((list) => ownValue(allocation.elected, list)?.length);
  if (lists.length === 0) return [];
  const count = Object.values(allocation.outOfOrder ?? {}).flat().length;
  const members = n.amount(count, { en: "member", nl: "gekozene" }, { en: "members", nl: "gekozenen" });
  const outOfOrder = count
    ? n.say({
        en: `An asterisk marks ${members} whom list order alone would not have elected.`,
        nl: `Een sterretje staat bij ${members} die op lijstvolgorde alleen geen zetel ${count === 1 ? "had" : "hadden"} gekregen.`,
      })
    : n.say({
        en: "List order alone would have elected the same members.",
        nl: "Op lijstvolgorde alleen waren dezelfde kandidaten gekozen.",
      });
  return [
    heading(3, n.say({ en: "Elected, in order of election", nl: "Gekozen, in de volgorde van toewijzing" })),
    paragraph(outOfOrder),
    ...lists.map((list) => membersTable(n, allocation, list)),
  ];
}

/** The seats per list and who is elected. What to watch out for stands above the members, who are many. */
export function allocationBlocks(v: Voice, item: Answered, allocation: Allocation): Block[] {
  const { trace } = allocation;
  const n = new Narrator(trace, v.language);
  return [
    ...openingBlocks(v, item, trace),
    paragraph(summaryOf(n)),
    resultTable(n),
    ...eventBlocks(n),
    ...warningBlocks(v, describeCaveats(trace)),
    ...noticeBlocks(v, item),
    ...projectionBlocks(v, trace.election, trace.rules),
    ...memberBlocks(n, allocation),
    ...fileBlocks(v, item),
  ];
}
