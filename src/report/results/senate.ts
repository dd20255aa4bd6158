import type { Defection, ElectorMargins, Gift, Senate, SenateParty } from "../../analysis/senate/types.ts";
import { groupBy } from "../../model/collections.ts";
import { listName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { type Block, type Column, heading, paragraph, table } from "../document.ts";
import { figuresTable } from "../tables.ts";
import type { Voice } from "../voice.ts";

const MEMBERS: Phrase = { en: "Members", nl: "Leden" };
const CONSTITUENCY: Phrase = { en: "Province or college", nl: "Provincie of kiescollege" };
const LOSES: Phrase = { en: "Loses a seat", nl: "Verliest een zetel" };

function left(v: Voice, text: Phrase): Column {
  return { heading: v.say(text), align: "left" };
}

function districtName({ districts = [] }: Election, id: Id): string {
  return districts.find((district) => district.id === id)?.name ?? id;
}

function listNames(v: Voice, election: Election, ids: readonly Id[]): string {
  return v.join(ids.map((id) => listName(election, id, v.language)));
}

/** What follows the seats: how the lists were matched, the vote values, and the safe gifts. */
export function senateBlocks(
  v: Voice,
  { election, parties, gifts }: Pick<Senate, "election" | "parties" | "gifts">,
): Block[] {
  return [
    ...matchingBlocks(v, election, parties),
    ...valueBlocks(v, election, parties),
    ...giftBlocks(v, election, gifts),
  ];
}

function matchingBlocks(v: Voice, election: Election, parties: readonly SenateParty[]): Block[] {
  const rows = parties.map(({ id, delegations }) => {
    const byName = [...groupBy(delegations, ({ name }) => name)].map(([name, own]) => {
      const where =
        own.length > 3
          ? v.say({ en: `in ${own.length} provinces`, nl: `in ${own.length} provincies` })
          : own.map(({ district, members }) => `${districtName(election, district)} ${members}`).join(", ");
      return name === id ? where : `${name}: ${where}`;
    });
    return [id, v.whole(sumOf(delegations, ({ members }) => members)), byName.join("; ")];
  });
  return [
    heading(3, v.say({ en: "Lists, matched by name", nl: "Lijsten, gekoppeld op naam" })),
    table({
      columns: [
        left(v, { en: "Party", nl: "Partij" }),
        { heading: v.say(MEMBERS) },
        left(v, { en: "From", nl: "Uit" }),
      ],
      rows,
    }),
  ];
}

function valueBlocks(v: Voice, { districts = [] }: Election, parties: readonly SenateParty[]): Block[] {
  const delegations = parties.flatMap((party) => party.delegations);
  const figures = districts.map(({ id, name = id, voteValue = 0 }) => {
    const members = sumOf(delegations, (one) => (one.district === id ? one.members : 0));
    return { name, members, voteValue, votes: members * voteValue };
  });
  const rows = figures.map(({ name, members, voteValue, votes }) => [
    name,
    ...[members, voteValue, votes].map((n) => v.whole(n)),
  ]);
  const total = (field: "members" | "votes"): string => v.whole(sumOf(figures, (one) => one[field]));
  const headings = [CONSTITUENCY, MEMBERS, { en: "Vote value", nl: "Stemwaarde" }, { en: "Together", nl: "Samen" }];
  return [
    heading(3, v.say({ en: "Vote values (U 2)", nl: "Stemwaarden (U 2)" })),
    figuresTable(v, headings, rows, {
      footer: [v.say({ en: "Total", nl: "Totaal" }), total("members"), "", total("votes")],
    }),
  ];
}

function giftBlocks(v: Voice, election: Election, gifts: readonly Gift[] | undefined): Block[] {
  const title = heading(3, v.say({ en: "Safe gifts", nl: "Stemmen die een partij kan missen" }));
  if (!gifts) return [title, paragraph(v.say(NOT_EXACT))];
  const name = (id: Id): string => listName(election, id, v.language);
  const rows = [...groupBy(gifts, ({ to }) => to).values()].flatMap((own) =>
    own.map(({ to, from, electors, who, losers }, at) => [
      at === 0 ? name(to) : "",
      name(from),
      v.whole(electors),
      who.map((one) => `${districtName(election, one.district)} ${one.electors}`).join(", "),
      listNames(v, election, losers),
    ]),
  );
  const what = v.say({
    en: "The fewest members of one party whose vote wins another party a seat, at no cost to their own.",
    nl: "Het kleinste aantal leden van één partij dat een andere partij een zetel bezorgt, zonder dat de eigen partij er een verliest.",
  });
  if (rows.length === 0) return [title, paragraph(what, v.say({ en: "There are none.", nl: "Die zijn er niet." }))];
  const columns = [
    left(v, { en: "Wins a seat", nl: "Wint een zetel" }),
    left(v, { en: "Gift of", nl: "Stemmen van" }),
    { heading: v.say(MEMBERS) },
    left(v, { en: "For example", nl: "Bijvoorbeeld" }),
    left(v, LOSES),
  ];
  const legend = v.say({
    en: "Each gift is safe only if everyone else votes for their own party.",
    nl: "Elke regel geldt alleen als alle anderen op de eigen partij stemmen.",
  });
  return [title, paragraph(what), table({ columns, rows, legend })];
}

const NOT_EXACT: Phrase = {
  en: "Not given: they can be found exactly only where largest averages alone decide.",
  nl: "Niet berekend: dat kan alleen exact als uitsluitend de grootste gemiddelden beslissen.",
};

export function electorBlocks(v: Voice, election: Election, { fewest, byDistrict }: ElectorMargins): Block[] {
  const title = heading(3, v.say({ en: "In electors", nl: "In kiezers" }));
  if (!fewest)
    return [
      title,
      paragraph(v.say({ en: "No electors can change the seats.", nl: "Geen kiezer kan de zetels veranderen." })),
    ];
  const who = ({ who }: Defection, withDistrict: boolean): string =>
    v.join(
      who.map(
        (one) =>
          `${one.electors} ${listName(election, one.list, v.language)}${withDistrict ? ` (${districtName(election, one.district)})` : ""}`,
      ),
    );
  const rows = Object.entries(byDistrict).map(([id, found]) => [
    districtName(election, id),
    ...(found
      ? [
          v.whole(found.electors),
          who(found, false),
          listNames(v, election, [found.to]),
          listNames(v, election, found.losers),
        ]
      : ["–", "", "", ""]),
  ]);
  const count = v.amount(fewest.electors, { en: "elector", nl: "kiezer" }, { en: "electors", nl: "kiezers" });
  const [to, losers] = [listNames(v, election, [fewest.to]), listNames(v, election, fewest.losers)];
  const sentence = v.say({
    en: `It takes ${count} to move a seat: ${who(fewest, true)} voting for ${to}, at the cost of ${losers}.`,
    nl: `Met ${count} verschuift een zetel: ${who(fewest, true)} naar ${to}, ten koste van ${losers}.`,
  });
  const columns = [
    left(v, CONSTITUENCY),
    { heading: v.say({ en: "Electors", nl: "Kiezers" }) },
    left(v, { en: "For example", nl: "Bijvoorbeeld" }),
    left(v, { en: "Voting for", nl: "Stemmen op" }),
    left(v, LOSES),
  ];
  const legend = v.say({
    en: "The fewest from that province alone. A dash: all of them together cannot.",
    nl: "Het kleinste aantal uit die provincie alleen. Een streepje: ook allen samen kunnen het niet.",
  });
  return [title, paragraph(sentence), table({ columns, rows, legend })];
}
