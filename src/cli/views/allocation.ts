import { candidateNames, listName, nameOfList } from "../../election/names.ts";
import type { Id, List } from "../../election/types.ts";
import { fraction } from "../../exact/fraction.ts";
import { sumOf, totalVotes } from "../../exact/sum.ts";
import type { Whole } from "../../exact/whole.ts";
import { escapeControls } from "../../text/escape.ts";
import { joinNames, spacedArticle } from "../../text/language.ts";
import { formatMixed, formatPercent, formatWhole, pluralise } from "../../text/numbers.ts";
import { textTable } from "../../text/table.ts";
import { seatBreakdown } from "../../trace/breakdown.ts";
import { listsByParty } from "../../trace/ledger.ts";
import type { Allocation, Step, Trace } from "../../trace/types.ts";
import { inBlocks } from "./layout.ts";
import { warningLines } from "./remarks.ts";

export function allocationLines(allocation: Allocation): string[] {
  const { trace, warnings } = allocation;
  const events = trace.steps.flatMap((step) => eventOf(step, trace) ?? []).map(escapeControls);
  return inBlocks(seatsTable(allocation), events, memberLines(allocation), warningLines(warnings));
}

/** Such as "15 seats, quota 593 5/15, residual seats by largest remainders". */
export function summaryLine({ rules, steps }: Trace): string {
  const quota = steps.find((step) => step.kind === "quota")?.quota;
  const system = rules.method === "kieswet" ? `, residual seats by largest ${rules.residualSeats}` : "";
  return `${pluralise(rules.seats, "seat")}, quota ${quota && formatMixed(quota, "en")}${system}`;
}

function seatsTable(allocation: Allocation): string[] {
  const { lists } = allocation.trace.election;
  const rows = seatBreakdown(allocation);
  const total = totalVotes(rows);
  const sum = (field: "full" | "residual" | "seats"): number => sumOf(rows, (row) => row[field]);
  const figures = (votes: Whole, ...seats: number[]): string[] => [
    formatWhole(votes, "en"),
    formatPercent(fraction(votes, total), 2, "en"),
    ...seats.map((count) => formatWhole(count, "en")),
  ];
  // The column of ids is left out where it would only repeat the names.
  const from = lists.some(({ id, name }) => name && name !== id) ? 0 : 1;
  return textTable(
    [
      { heading: "List" },
      { heading: "Name", align: "left" as const },
      ...["Votes", "Share", "Full", "Residual", "Seats"].map((heading) => ({ heading })),
    ].slice(from),
    rows.map(({ id, votes, full, residual, seats }, index) =>
      [id, nameOfList(lists[index] as List, "en"), ...figures(votes, full, residual, seats)].slice(from),
    ),
    ["", "Total", ...figures(total, sum("full"), sum("residual"), sum("seats"))].slice(from),
  );
}

function partyName(id: Id, { election, steps }: Trace): string {
  const members = listsByParty(steps)(id);
  return members.map((member) => listName(election, member, "en")).join(" + ");
}

/** The steps that a reader of the table would miss. `explain` has them all. */
function eventOf(step: Step, trace: Trace): string | undefined {
  const name = (id: Id): string => partyName(id, trace);
  const article = spacedArticle(step.article);
  if (step.kind === "combination" && step.counted) return `${article}: ${name(step.counted.id)} count as one list.`;
  if (step.kind === "majority") {
    const from = step.from === null ? "" : ` from ${name(step.from)}`;
    return `${article}: ${name(step.to)} has more than half of the votes, and gets a seat${from}.`;
  }
  if (step.kind === "exhausted" && !(step.within && "group" in step.within)) {
    return `${article}: ${name(step.party)} has too few candidates, and gives up ${pluralise(step.surplus, "seat")}.`;
  }
  if (step.kind === "vacant") return `${pluralise(step.seats, "seat stays", "seats stay")} vacant.`;
  if (step.kind !== "lot" || step.source === "indifferent") return undefined;
  const list = step.list ?? (step.within && "group" in step.within ? step.within.group : undefined);
  const contender = (id: Id): string =>
    list === undefined ? name(id) : `${step.list ? "candidate" : "district"} ${id}`;
  const among = step.among.length > 6 ? `${step.among.length} parties` : joinNames(step.among.map(contender), "en");
  const of = list === undefined ? "" : ` of ${name(list)}`;
  return `${article}: a ${step.source} lot among ${among}${of} fell to ${contender(step.drawn)}.`;
}

function memberLines({ elected = {}, trace }: Allocation): string[] {
  const preferred = new Map(
    trace.steps.flatMap((step) => (step.kind === "preference" ? [[step.list, step.elected]] : [])),
  );
  if (preferred.size === 0) return [];
  const lists = trace.election.lists.filter(({ id }) => preferred.has(id));
  const lines = lists.flatMap((list) => {
    const [names, byPreference] = [candidateNames(list), new Set(preferred.get(list.id))];
    const members = (elected[list.id] ?? []).map((id) => `${names.get(id) ?? id}${byPreference.has(id) ? "*" : ""}`);
    const label = `  ${nameOfList(list, "en")}`;
    return names.size > 0 ? [label, ...members.map((name) => `    ${name}`)] : [`${label}: ${members.join(", ")}`];
  });
  return ["Elected (* by preference votes):", ...lines.map(escapeControls)];
}
