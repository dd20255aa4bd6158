import type { ParadoxKind } from "../../analysis/theory/paradox-searches.ts";
import type { Exhibit, Paradox, Paradoxes } from "../../analysis/theory/paradoxes.ts";
import { matchLists, newLists } from "../../model/election/matching.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Election, List } from "../../model/election/types.ts";
import { fraction, multiply, sumOf, totalVotes } from "../../model/exact.ts";
import type { Phrase } from "../../model/text/language.ts";
import { formatDecimal } from "../../model/text/numbers.ts";
import { type Block, items } from "../document.ts";
import type { Voice } from "../voice.ts";
import { NONE } from "../words.ts";

const TITLES: Readonly<Record<ParadoxKind, Phrase>> = {
  alabama: { en: "Alabama paradox", nl: "Alabamaparadox" },
  population: { en: "Population paradox", nl: "Populatieparadox" },
  "new-state": { en: "New-state paradox", nl: "Nieuwestaatparadox" },
  quota: { en: "Outside quota", nl: "Buiten het afgeronde aandeel" },
  "near-quota": { en: "Not near quota", nl: "Niet het dichtst bij het aandeel" },
  merge: { en: "Gain by merging", nl: "Winst door samengaan" },
  split: { en: "Gain by splitting", nl: "Winst door splitsen" },
};

export function paradoxBlocks(v: Voice, { range, searches, paradoxes }: Paradoxes, withEarlier: boolean): Block[] {
  const [from, to] = [v.whole(range.seats.from), v.count(range.seats.to, "seat")];
  const earlier = withEarlier ? v.say({ en: "the earlier election, and ", nl: "de eerdere verkiezing, en " }) : "";
  const pairs = { en: "each pair of lists", nl: "elk paar lijsten" };
  const searched: Record<ParadoxKind, Phrase> = {
    alabama: { en: `houses of ${from} to ${to}`, nl: `organen van ${from} tot en met ${to}` },
    population: {
      en: `${earlier}each list's votes changed by up to ${range.votesPercent}%`,
      nl: `${earlier}de stemmen van elke lijst tot ${range.votesPercent}% gewijzigd`,
    },
    "new-state": {
      en: "each list withdrawn, with and without its seats",
      nl: "elke lijst teruggetrokken, met en zonder haar zetels",
    },
    quota: { en: "each list", nl: "elke lijst" },
    "near-quota": pairs,
    merge: pairs,
    split: { en: "each list in two, at every whole percentage", nl: "elke lijst in tweeën, bij elk heel percentage" },
  };
  const blocks = searches.flatMap(({ kind, found }) => {
    const shown = paradoxes.filter((paradox) => paradox.kind === kind).map((paradox) => describeParadox(v, paradox));
    const count = found > 0 && v.whole(found);
    const verdict = v.say({ en: `${count || "none"} found`, nl: `${count || "niet"} gevonden` });

    return [
      v.paragraph(`${v.say(TITLES[kind])}: ${verdict} (${v.say(searched[kind])})`),
      ...(shown.length > 0 ? items([...shown, ...v.andMore(found - shown.length)]) : []),
    ];
  });
  const closing = { en: "Each holds however any lots fall.", nl: "Elke vondst geldt, hoe het lot ook valt." };
  return paradoxes.length > 0 ? [...blocks, v.paragraph(closing)] : blocks;
}

/** One sentence, from the witness alone. */
export function describeParadox(v: Voice, { kind, lists: ids, witness: { before, after = before } }: Paradox): string {
  const lists = ids.flatMap((id) => before.election.lists.filter((list) => list.id === id));
  const [first, second = first] = lists as [List, List?];
  const [one, other] = [nameOfList(first, v.language), nameOfList(second, v.language)];
  const [had, has] = [v.whole(seatsOf(before, second)), v.count(seatsOf(after, second), "seat")];
  const falls = v.say({ en: `${other} falls from ${had} to ${has}`, nl: `zakt ${other} van ${had} naar ${has}` });
  const [oldSize, newSize] = [before.election.seats, after.election.seats];
  switch (kind) {
    case "alabama":
      return v.say({
        en: `As the house grows from ${v.whole(oldSize)} to ${v.whole(newSize)} seats, ${falls}.`,
        nl: `Als het orgaan groeit van ${v.whole(oldSize)} naar ${v.whole(newSize)} zetels, ${falls}.`,
      });
    case "population":
      return describeGrowth(v, first, second, before, after);
    case "new-state": {
      const along = newSize < oldSize ? v.count(oldSize - newSize, "seat") : "";
      return v.say({
        en: `Without ${one}${along && ` and its ${along}`}, ${falls}.`,
        nl: `Zonder ${one}${along && ` en haar ${along}`} ${falls}.`,
      });
    }
    case "quota":
    case "near-quota":
      return `${lists.map((list) => describeShare(v, list, before)).join(v.say({ en: ", and ", nl: ", en " }))}.`;
    case "merge":
    case "split": {
      const successors = newLists(before.election, after.election);
      const votes = v.join(
        successors.map(({ votes = 0 }, at) => (at < successors.length - 1 ? v.votes(votes) : v.count(votes, "vote"))),
      );
      const who =
        kind === "merge"
          ? { en: `As one list, ${one} and ${other} get`, nl: `Als één lijst krijgen ${one} en ${other}` }
          : { en: `As lists of ${votes}, ${one} gets`, nl: `Als lijsten van ${votes} krijgt ${one}` };
      const [gets, instead] = [v.count(seatsOf(after, ...successors), "seat"), v.whole(seatsOf(before, ...lists))];
      return `${v.say(who)} ${gets} ${v.say({ en: "instead of", nl: "in plaats van" })} ${instead}.`;
    }
  }
}

function seatsOf({ seats }: Exhibit, ...lists: List[]): number {
  return sumOf(lists, ({ id }) => seats[id] ?? 0);
}

function describeShare(v: Voice, list: List, exhibit: Exhibit): string {
  const { seats, lists } = exhibit.election;
  const share = formatDecimal(fraction(multiply(list.votes ?? 0, seats), totalVotes(lists)), 3, v.language);
  const [name, has] = [nameOfList(list, v.language), v.count(seatsOf(exhibit, list), "seat")];
  return v.say({
    en: `${name} has ${has} for a share of ${share}`,
    nl: `${name} heeft ${has} bij een aandeel van ${share}`,
  });
}

function describeGrowth(v: Voice, loser: List, winner: List, before: Exhibit, after: Exhibit): string {
  const matched = new Map(matchLists(before.election, after.election));
  const later = (list: List): number | undefined =>
    (matched.get(list) ?? after.election.lists.find(({ id }) => id === list.id) ?? list).votes;
  const moves = (list: List): string => {
    const [from, to] = [list.votes ?? 0, later(list) ?? 0];
    if (from === to) return v.say({ en: "unchanged", nl: "ongewijzigd" });
    const [had, has] = [v.votes(from), v.count(to, "vote")];
    return v.say({ en: `${had} to ${has}`, nl: `van ${had} naar ${has}` });
  };
  const name = (list: List): string => nameOfList(list, v.language);
  const [third, fourth] = before.election.lists.filter((list) => list !== loser && list.votes !== later(list));
  const cause =
    third && third !== winner && !fourth
      ? v.say({ en: `, as ${name(third)} goes from ${moves(third)}`, nl: `, als ${name(third)} ${moves(third)} gaat` })
      : "";
  const [loses, gains] = [loser, winner].map((list) => `${name(list)} (${moves(list)})`);
  return v.say({
    en: `${loses} loses a seat and ${gains} gains one${cause}.`,
    nl: `${loses} verliest een zetel en ${gains} wint er een${cause}.`,
  });
}

/** Which lists were compared with the earlier election, and under which name they stood there. */
export function comparedLists(v: Voice, earlier: Election, election: Election): Block {
  const names = matchLists(earlier, election).map((pair) => {
    const [then, now] = pair.map((list) => nameOfList(list, v.language)) as [string, string];
    return then === now ? now : `${now} = ${then}`;
  });
  const label = { en: "Lists matched with the earlier election", nl: "Lijsten gekoppeld aan de eerdere verkiezing" };
  return v.paragraph(`${v.say(label)}: ${names.join("; ") || v.say(NONE)}.`);
}
