import type { Margins, MemberTransfer, PreferenceMargins, Transfer } from "../../analysis/margins/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { candidateName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { ListRow } from "../context.ts";
import { type Answered, listFields, listRows, placeFields } from "../context.ts";
import { type Block, heading, paragraph } from "../document.ts";
import { csvOf, type Field, figureField, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { CANDIDATE, FROM, ID, LIST, NONE, SEATS, SHARE, TO, VOTES } from "../words.ts";
import { recountBlock } from "./recount.ts";
import { electorBlocks } from "./senate.ts";

export interface MarginRow extends ListRow {
  seats: number;
  gain: number | null;
  lose: number | null;
}

export const TO_GAIN: Phrase = { en: "To gain a seat", nl: "Tot zetelwinst" };
export const TO_LOSE: Phrase = { en: "To lose a seat", nl: "Tot zetelverlies" };

export function marginRows(v: Voice, election: Election, { seats, lists }: Margins): MarginRow[] {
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

export function marginsLegend(v: Voice, { body, projection }: Election): string {
  if (projection) {
    return v.say({
      en: "The fewest percentage points added to or taken from that list alone, however any lots fall.",
      nl: "Het kleinste aantal procentpunten meer of minder voor die lijst alleen, hoe het lot ook valt.",
    });
  }
  const weighted = body === "eerste-kamer";
  return v.say({
    en: `The fewest ${weighted ? "weighted " : ""}votes added to or taken from that list alone, however any lots fall.`,
    nl: `Het kleinste aantal ${weighted ? "gewogen " : ""}stemmen meer of minder voor die lijst alleen, hoe het lot ook valt.`,
  });
}

function transferBlocks(v: Voice, election: Election, { transfers }: PreferenceMargins): Block[] {
  if (transfers.length === 0) return [];
  const people = (title: Phrase, ids: (transfer: MemberTransfer) => Id[]): Field<MemberTransfer> =>
    textField(title, (one) => v.join(ids(one).map((id) => candidateName(election, one.list, id, v.language))));
  const list = textField<MemberTransfer>(LIST, (one) => v.lists(election, one.list));
  const fields = [
    figureField(VOTES, ({ votes }: MemberTransfer) => v.whole(votes)),
    people(FROM, ({ from }) => [from]),
    people(TO, ({ to }) => [to]),
    people({ en: "Loses the seat", nl: "Verliest de zetel" }, ({ losers }) => losers),
  ];
  const title = { en: "The fewest votes that change a member", nl: "Het kleinste aantal stemmen voor een ander lid" };
  const legend = {
    en: "Moved between two candidates of one list: past the threshold, or past a rival.",
    nl: "Verschoven tussen twee kandidaten van één lijst: over de drempel, of voorbij een ander.",
  };
  return [heading(3, v.say(title)), tableOf(v, transfers, [list, ...fields], legend)];
}

function thresholdBlocks(v: Voice, election: Election, { needed, candidates }: PreferenceMargins): Block[] {
  type Row = (typeof candidates)[number];
  const name = textField<Row>(CANDIDATE, ({ list, candidate }) => candidateName(election, list, candidate, v.language));
  const fields: Field<Row>[] = [
    textField(LIST, ({ list }) => v.lists(election, list)),
    figureField(VOTES, ({ votes }) => v.whole(votes)),
    figureField({ en: "Over or under", nl: "Erboven of eronder" }, ({ surplus }) => v.signed(surplus) || "0"),
    textField({ en: "Elected", nl: "Gekozen" }, ({ elected }) =>
      elected === null ? v.say({ en: "by lot", nl: "na loting" }) : v.yesIf(elected),
    ),
  ];
  const title = v.say({
    en: `Nearest to the preference threshold, which takes ${v.count(needed, "vote")}`,
    nl: `Het dichtst bij de voorkeurdrempel, die ${v.count(needed, "vote")} vraagt`,
  });
  return [heading(3, title), tableOf(v, candidates, [name, ...fields])];
}

function notSoughtBlocks(v: Voice, election: Election, { notSought }: PreferenceMargins): Block[] {
  if (notSought.length === 0) return [];
  const lists = v.lists(election, ...notSought);
  const text = v.say({
    en: `How few votes would change a member is not worked out for ${lists}. That takes one list of candidates with their votes, and no open lot among them.`,
    nl: `Hoe weinig stemmen een ander lid zouden geven, is niet berekend voor ${lists}. Daarvoor is één kandidatenlijst met stemmen nodig, zonder open loting.`,
  });
  return [paragraph(text)];
}

/** What would change a member rather than a seat. */
function memberMarginBlocks(v: Voice, election: Election, { preference }: Margins): Block[] {
  if (!preference) return [];
  return [transferBlocks, notSoughtBlocks, thresholdBlocks].flatMap((blocks) => blocks(v, election, preference));
}

export function marginBlocks(v: Voice, election: Election, margins: Margins): Block[] {
  const { closest, recount, electors } = margins;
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
    paragraph(describeClosest(v, election, closest)),
    tableOf(v, marginRows(v, election, margins), fields, marginsLegend(v, election)),
    ...(electors ? electorBlocks(v, election, electors) : []),
    ...memberMarginBlocks(v, election, margins),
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
