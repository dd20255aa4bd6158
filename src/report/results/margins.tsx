/* How few votes would have moved a seat or a member: as blocks, as CSV and as a chart. */

import type { Margins, MemberTransfer, PreferenceMargins, Transfer } from "../../analysis/margins/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { candidateName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import type { ResolvedRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { LIST_BAR, listChart, MOST_LISTS } from "../charts/panels.tsx";
import { Bar, Caption, type Drawing, framed, INK, Line, shortName, Text, textWidth, WIDTH } from "../charts/svg.tsx";
import {
  type Answered,
  type ListRow,
  listFields,
  listRows,
  marksOf,
  placeFields,
  pooledBlocks,
  titleOf,
} from "../context.ts";
import { type Block, noteText } from "../document.ts";
import { csvOf, type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { CANDIDATE, FROM, ID, LIST, NONE, SEATS, SHARE, TO, VOTES } from "../words.ts";
import { recountBlock } from "./recount.ts";
import { electorBlocks } from "./senate.ts";

interface MarginRow extends ListRow {
  seats: number;
  gain: number | null;
  lose: number | null;
}

const TO_GAIN: Phrase = { en: "To gain a seat", nl: "Tot zetelwinst" };
const TO_LOSE: Phrase = { en: "To lose a seat", nl: "Tot zetelverlies" };

function marginRows(v: Voice, election: Election, { seats, lists }: Margins): MarginRow[] {
  return listRows(v, election).map((list) => ({
    ...list,
    seats: seats[list.id] ?? 0,
    gain: lists[list.id]?.gain ?? null,
    lose: lists[list.id]?.lose ?? null,
  }));
}

export function restsOnSimulatedLot({ warnings }: Margins): boolean {
  return warnings.some(({ code }) => code === "simulated-lot");
}

/** One sentence on the closest transfer. */
export function describeClosest(v: Voice, election: Election, closest: Transfer | null): string {
  if (!closest) {
    return v.say({
      en: "No transfer of votes between two lists would have changed the seats.",
      nl: "Geen verschuiving van stemmen tussen twee lijsten had de zetelverdeling veranderd.",
    });
  }
  const { from, to, losers, winners } = closest;
  const names = (...ids: Id[]): string => v.lists(election, ...ids);
  const weighted = election.body === "eerste-kamer" ? v.say({ en: " weighted ", nl: " gewogen " }) : " ";
  const votes = election.projection
    ? `${v.about(election).margin(closest.votes).slice(1)} ${v.say({ en: "percentage points", nl: "procentpunt" })}`
    : v.count(closest.votes, "vote").replace(" ", weighted);
  const stakes = [
    ...(losers.length > 0 ? [`${v.say({ en: "at the cost of", nl: "ten koste van" })} ${names(...losers)}`] : []),
    ...(winners.length > 0 ? [`${v.say({ en: "in favour of", nl: "ten gunste van" })} ${names(...winners)}`] : []),
  ];
  const isDirect = losers.length === 1 && losers[0] === from && winners.length === 1 && winners[0] === to;
  const how = isDirect ? "" : `, ${v.join(stakes)}`;
  return v.say({
    en: `Moving ${votes} from ${names(from)} to ${names(to)} would have changed the seats${how}.`,
    nl: `Met ${votes} van ${names(from)} naar ${names(to)} was de zetelverdeling anders geweest${how}.`,
  });
}

function marginsLegend(v: Voice, { body, projection }: Election): string {
  const votes =
    body === "eerste-kamer" ? { en: "weighted votes", nl: "gewogen stemmen" } : { en: "votes", nl: "stemmen" };
  const unit = projection ? { en: "percentage points", nl: "procentpunten" } : votes;
  return v.say({
    en: `The fewest ${unit.en} added to or taken from that list alone, however any lots fall.`,
    nl: `Het kleinste aantal ${unit.nl} meer of minder voor die lijst alleen, hoe het lot ook valt.`,
  });
}

function transferBlocks(v: Voice, election: Election, { transfers }: PreferenceMargins): Block[] {
  if (transfers.length === 0) return [];
  const people = (title: Phrase, ids: (transfer: MemberTransfer) => Id[]): Field<MemberTransfer> =>
    textField(title, (one) => v.join(ids(one).map((id) => candidateName(election, one.list, id, v.language))));
  const fields: Field<MemberTransfer>[] = [
    textField(LIST, ({ list }) => v.lists(election, list)),
    figureField(VOTES, ({ votes }) => votes),
    people(FROM, ({ from }) => [from]),
    people(TO, ({ to }) => [to]),
    people({ en: "Loses the seat", nl: "Verliest de zetel" }, ({ losers }) => losers),
  ];
  const title = { en: "The fewest votes that change a member", nl: "Het kleinste aantal stemmen voor een ander lid" };
  const legend = {
    en: "Moved between two candidates of one list: past the threshold, or past a rival.",
    nl: "Verschoven tussen twee kandidaten van één lijst: over de drempel, of voorbij een ander.",
  };
  return [v.heading(3, title), tableOf(v, transfers, fields, legend)];
}

function thresholdBlocks(v: Voice, election: Election, { needed, candidates }: PreferenceMargins): Block[] {
  const table = tableOf(v, candidates, [
    textField(CANDIDATE, ({ list, candidate }) => candidateName(election, list, candidate, v.language)),
    textField(LIST, ({ list }) => v.lists(election, list)),
    figureField(VOTES, ({ votes }) => votes),
    figureField({ en: "Over or under", nl: "Erboven of eronder" }, ({ surplus }) => v.signed(surplus) || "0"),
    textField({ en: "Elected", nl: "Gekozen" }, ({ elected }) =>
      elected === null ? { en: "by lot", nl: "na loting" } : v.yesIf(elected),
    ),
  ]);
  const title = v.say({
    en: `Nearest to the preference threshold, which takes ${v.count(needed, "vote")}`,
    nl: `Het dichtst bij de voorkeurdrempel, die ${v.count(needed, "vote")} vraagt`,
  });
  return [v.heading(3, title), table];
}

function notSoughtBlocks(v: Voice, election: Election, { notSought }: PreferenceMargins): Block[] {
  if (notSought.length === 0) return [];
  const lists = v.lists(election, ...notSought);
  const text = v.say({
    en: `How few votes would change a member is not worked out for ${lists}. That takes one list of candidates with their votes, and no open lot among them.`,
    nl: `Hoe weinig stemmen een ander lid zouden geven, is niet berekend voor ${lists}. Daarvoor is één kandidatenlijst met stemmen nodig, zonder open loting.`,
  });
  return [v.paragraph(text)];
}

export function marginBlocks(v: Voice, election: Election, margins: Margins): Block[] {
  const { closest, recount, electors, preference } = margins;
  const moved = (votes: number | null): string => (votes === null ? v.say(NONE) : v.margin(votes));
  const fields: Field<MarginRow>[] = [
    textField(LIST, ({ name }) => name),
    figureField(v.poll ? SHARE : VOTES, ({ votes }) => v.votes(votes)),
    figureField(SEATS, ({ seats }) => seats),
    figureField(TO_GAIN, ({ gain }) => moved(gain)),
    figureField(TO_LOSE, ({ lose }) => moved(lose && -lose)),
  ];
  return [
    ...(recount ? [recountBlock(v, election, recount)] : []),
    v.paragraph(describeClosest(v, election, closest)),
    tableOf(v, marginRows(v, election, margins), fields, marginsLegend(v, election)),
    ...(electors ? electorBlocks(v, election, electors) : []),
    // What would change a member rather than a seat.
    ...[transferBlocks, notSoughtBlocks, thresholdBlocks].flatMap((of) =>
      preference ? of(v, election, preference) : [],
    ),
  ];
}

/** The headings, and a row for each list. Every row repeats what holds for its election. */
export function marginsCsv(v: Voice, item: Answered, margins: Margins, changes: readonly Phrase[]): CsvRow[] {
  const { closest, recount } = margins;
  return csvOf(v, marginRows(v, item.election, margins), [
    ...placeFields(item),
    ...listFields(v, changes),
    figureField(VOTES, ({ votes }) => v.votesCell(votes)),
    figureField(SEATS, ({ seats }) => seats),
    figureField(TO_GAIN, ({ gain }) => v.votesCell(gain)),
    figureField(TO_LOSE, ({ lose }) => v.votesCell(lose)),
    figureField({ en: "Closest transfer", nl: "Kleinste verschuiving" }, () => v.votesCell(closest?.votes)),
    textField(FROM, () => (closest ? v.lists(item.election, closest.from) : "")),
    textField(TO, () => (closest ? v.lists(item.election, closest.to) : "")),
    textField({ en: "At stake in a recount", nl: "Hertelling kan schelen" }, () =>
      recount ? v.yesIf(recount.atStake) : "",
    ),
    textField(ID, ({ id }) => id),
  ]);
}

const WIDEST_NAME: number = 220;

/** Losing goes left from the middle, and gaining right. */
function drawBars(v: Voice, rows: readonly MarginRow[]): Drawing {
  const names = rows.map(({ name }) => shortName(name, WIDEST_NAME));
  const seatsEnd = Math.max(...names.map((name) => textWidth(name))) + 44;
  const middle = (seatsEnd + 12 + WIDTH) / 2;
  const longest = Math.max(1, ...rows.flatMap(({ gain, lose }) => [gain ?? 0, lose ?? 0]));
  const room = WIDTH - middle - textWidth(v.margin(longest)) - 10;
  const { content, height } = listChart(
    <>
      <Caption x={seatsEnd} anchor="end">
        {v.say(SEATS)}
      </Caption>
      <Caption x={middle - 6} anchor="end">
        {v.say(TO_LOSE)}
      </Caption>
      <Caption x={middle + 6}>{v.say(TO_GAIN)}</Caption>
    </>,
    rows.map(({ seats, gain, lose }, at) => {
      const [left, right] = [(room * (lose ?? 0)) / longest, (room * (gain ?? 0)) / longest];
      return (
        <>
          <Text>{names[at]}</Text>
          <Text x={seatsEnd} anchor="end" bold>
            {v.whole(seats)}
          </Text>
          <Bar x={middle - left} width={left} fill={INK.lost} {...LIST_BAR} />
          <Bar x={middle} width={right} fill={INK.reform} {...LIST_BAR} />
          {lose ? (
            <Text x={middle - left - 6} anchor="end">
              {v.margin(-lose)}
            </Text>
          ) : null}
          {gain ? <Text x={middle + right + 6}>{v.margin(gain)}</Text> : null}
        </>
      );
    }),
  );
  return { content: [content, <Line from={[middle, 16]} to={[middle, height]} stroke={INK.text} />], height };
}

/** How near each list was to a seat more or fewer: a whole SVG file. */
export function marginsChart(voice: Voice, item: Answered, margins: Margins, resolved: ResolvedRules): string {
  const { election } = item;
  const v = voice.about(election);
  const all = marginRows(v, election, margins).sort((a, b) => b.votes - a.votes);
  const rows = all.slice(0, MOST_LISTS);
  const hidden = all.length - rows.length;
  const premises = pooledBlocks(v, election).map(noteText);
  const chart = {
    subtitle: [describeClosest(v, election, margins.closest), ...premises].join(" "),
    description: rows
      .map(({ name, gain, lose }) => `${name}: ${v.margin(gain ?? 0)} ${v.margin(-(lose ?? 0))}.`)
      .join(" "),
    keys: [],
    body: drawBars(v, rows),
    notes: [
      marginsLegend(v, election),
      hidden > 0 && { en: `Smaller lists not shown: ${hidden}.`, nl: `Kleinere lijsten, niet getoond: ${hidden}.` },
    ],
  };
  const marks = marksOf(v, { election, resolved, hasSimulatedLot: restsOnSimulatedLot(margins) });
  return framed(v, election.name ?? titleOf(v, item), chart, marks);
}
