import type { Defection, ElectorMargins, Gift, Senate, SenateParty } from "../../analysis/senate/types.ts";
import { groupBy } from "../../model/collections.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import type { Notice } from "../../model/notices.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { Block } from "../document.ts";
import { type Field, figureField, NO_FIGURE, summed, tableOf, textField } from "../tables.ts";
import type { Voice } from "../voice.ts";
import { FOR_EXAMPLE, MEMBERS, VOTE_VALUE } from "../words.ts";

const CONSTITUENCY: Phrase = { en: "Province or college", nl: "Provincie of kiescollege" };
const LOSES: Phrase = { en: "Loses a seat", nl: "Verliest een zetel" };

function districtName({ districts = [] }: Election, id: Id): string {
  return districts.find((district) => district.id === id)?.name ?? id;
}

/** The first note says what the projection assumes, and these notices complete it. */
export function withHeadline(v: Voice, blocks: readonly Block[], notices: readonly Notice[]): Block[] {
  const first = blocks.find((block) => block.kind === "note");
  const added = notices.map(({ text }) => v.say(text));
  return blocks.map((block) => (block === first ? { ...first, text: [first.text, ...added].join(" ") } : block));
}

/** What follows the seats: how the lists were matched, the vote values, and the safe gifts. */
export function senateBlocks(v: Voice, senate: Pick<Senate, "election" | "parties" | "gifts">): Block[] {
  const { election, parties, gifts } = senate;
  return [
    ...v.section(3, { en: "Lists, matched by name", nl: "Lijsten, gekoppeld op naam" }, [
      matchingTable(v, election, parties),
    ]),
    ...v.section(3, { en: "Vote values (U 2)", nl: "Stemwaarden (U 2)" }, [valueTable(v, election, parties)]),
    ...v.section(3, { en: "Safe gifts", nl: "Stemmen die een partij kan missen" }, giftBlocks(v, election, gifts)),
  ];
}

function matchingTable(v: Voice, election: Election, parties: readonly SenateParty[]): Block {
  const origins = ({ id, delegations }: SenateParty): string[] =>
    [...groupBy(delegations, ({ name }) => name)].map(([name, own]) => {
      const where =
        own.length > 3
          ? `in ${v.count(own.length, "province")}`
          : own.map(({ district, members }) => `${districtName(election, district)} ${members}`).join(", ");
      return name === id ? where : `${name}: ${where}`;
    });
  return tableOf(v, parties, [
    textField({ en: "Party", nl: "Partij" }, ({ id }) => id),
    figureField(MEMBERS, ({ delegations }) => sumOf(delegations, ({ members }) => members)),
    textField({ en: "From", nl: "Uit" }, (party) => origins(party).join("; ")),
  ]);
}

function valueTable(v: Voice, { districts = [] }: Election, parties: readonly SenateParty[]): Block {
  const delegations = parties.flatMap((party) => party.delegations);
  const rows = districts.map(({ id, name = id, voteValue = 0 }) => {
    const members = sumOf(delegations, (one) => (one.district === id ? one.members : 0));
    return { name, members, voteValue, votes: members * voteValue };
  });
  return tableOf(v, rows, [
    textField(CONSTITUENCY, ({ name }) => name),
    summed(v, MEMBERS, rows, ({ members }) => members),
    figureField(VOTE_VALUE, ({ voteValue }) => voteValue),
    summed(v, { en: "Together", nl: "Samen" }, rows, ({ votes }) => votes),
  ]);
}

function giftBlocks(v: Voice, election: Election, gifts: readonly Gift[] | undefined): Block[] {
  if (!gifts) return [v.paragraph(NOT_EXACT)];
  const rows = [...groupBy(gifts, ({ to }) => to).values()].flat();
  const what = v.say({
    en: "The fewest members of one party whose vote wins another party a seat, at no cost to their own.",
    nl: "Het kleinste aantal leden van één partij dat een andere partij een zetel bezorgt, zonder dat de eigen partij er een verliest.",
  });
  if (rows.length === 0) return [v.paragraph(what, { en: "There are none.", nl: "Die zijn er niet." })];
  const fields: Field<Gift>[] = [
    textField({ en: "Wins a seat", nl: "Wint een zetel" }, ({ to }, at) =>
      rows[at - 1]?.to === to ? "" : v.lists(election, to),
    ),
    textField({ en: "Gift of", nl: "Stemmen van" }, ({ from }) => v.lists(election, from)),
    figureField(MEMBERS, ({ electors }) => electors),
    textField(FOR_EXAMPLE, ({ who }) =>
      who.map((one) => `${districtName(election, one.district)} ${one.electors}`).join(", "),
    ),
    textField(LOSES, ({ losers }) => v.lists(election, ...losers)),
  ];
  const legend = {
    en: "Each gift is safe only if everyone else votes for their own party.",
    nl: "Elke regel geldt alleen als alle anderen op de eigen partij stemmen.",
  };
  return [v.paragraph(what), tableOf(v, rows, fields, legend)];
}

const NOT_EXACT: Phrase = {
  en: "Not given: they can be found exactly only where largest averages alone decide.",
  nl: "Niet berekend: dat kan alleen exact als uitsluitend de grootste gemiddelden beslissen.",
};

export function electorBlocks(v: Voice, election: Election, { fewest, byDistrict }: ElectorMargins): Block[] {
  const title = v.heading(3, { en: "In electors", nl: "In kiezers" });
  const none = { en: "No electors can change the seats.", nl: "Geen kiezer kan de zetels veranderen." };
  if (!fewest) return [title, v.paragraph(none)];
  const who = ({ who }: Defection, withDistrict: boolean): string => {
    const where = (district: Id): string => (withDistrict ? ` (${districtName(election, district)})` : "");
    return v.join(
      who.map(({ electors, list, district }) => `${electors} ${v.lists(election, list)}${where(district)}`),
    );
  };

  const count = v.count(fewest.electors, "elector");
  const [to, losers] = [v.lists(election, fewest.to), v.lists(election, ...fewest.losers)];
  const sentence = v.say({
    en: `It takes ${count} to move a seat: ${who(fewest, true)} voting for ${to}, at the cost of ${losers}.`,
    nl: `Met ${count} verschuift een zetel: ${who(fewest, true)} naar ${to}, ten koste van ${losers}.`,
  });
  const fields: Field<[Id, Defection | null]>[] = [
    textField(CONSTITUENCY, ([id]) => districtName(election, id)),
    figureField({ en: "Electors", nl: "Kiezers" }, ([, found]) => found?.electors ?? NO_FIGURE),
    textField(FOR_EXAMPLE, ([, found]) => (found ? who(found, false) : "")),
    textField({ en: "Voting for", nl: "Stemmen op" }, ([, found]) => (found ? v.lists(election, found.to) : "")),
    textField(LOSES, ([, found]) => v.lists(election, ...(found?.losers ?? []))),
  ];
  const legend = {
    en: "The fewest from that province alone. A dash: all of them together cannot.",
    nl: "Het kleinste aantal uit die provincie alleen. Een streepje: ook allen samen kunnen het niet.",
  };
  return [title, v.paragraph(sentence), tableOf(v, Object.entries(byDistrict), fields, legend)];
}
