import { groupBy } from "../../election/collections.ts";
import { InputError, within } from "../../election/errors.ts";
import type { List } from "../../election/types.ts";
import { sumOf } from "../../exact/sum.ts";
import { type Phrase, quoted } from "../../text/language.ts";
import { info } from "../notices.ts";
import type { Notice, ReadCase, ReadOptions } from "../source.ts";
import { checkNotation, parseCount } from "./count.ts";
import { complete } from "./draft.ts";
import { labelOf } from "./labels.ts";
import { firstFew } from "./rows.ts";
import { sumDiffers } from "./sums.ts";

const ORIGIN: Phrase = { en: "the command line", nl: "de opdrachtregel" };

interface Pair {
  name: string;
  figure: string;
  votes: number;
}

/** Whether an argument is meant as `NAME=VOTES`, however badly the figure is typed. */
export function isPair(argument: string): boolean {
  return /=[^=/\\]*$/.test(argument) && !/\.[a-z]{3,6}$/i.test(argument);
}

/** An election from arguments such as `A=2571 B=977`. The names are the ids. */
export function readPairs(pairs: readonly string[], options: ReadOptions): ReadCase {
  const all = pairs.map((pair) => within(quoted(pair), () => parsePair(pair)));
  for (const [name, [, second]] of groupBy(all, ({ name }) => name)) if (second) throw givenTwice(name);
  const labelled = (label: string | undefined): Pair[] => all.filter(({ name }) => labelOf(name) === label);
  const lists = labelled(undefined).map(({ name, votes }): List => ({ id: name, name, votes }));
  const [blankVotes, invalidVotes] = [labelled("blank")[0]?.votes, labelled("invalid")[0]?.votes];
  const valid = sumOf(lists, ({ votes = 0 }) => votes);
  const wrongTotals = labelled("total").filter(
    ({ votes }) => votes !== valid + (blankVotes ?? 0) + (invalidVotes ?? 0),
  );
  const notices = [
    ...checkNotation(all.map(({ figure }) => figure)),
    ...leftOut(all.filter(({ name }) => labelOf(name))),
    ...wrongTotals
      .filter(({ votes }) => votes !== valid)
      .map(({ votes }) =>
        sumDiffers("lists", { row: { line: 0, cells: [], place: ORIGIN }, stated: votes, found: valid }),
      ),
  ];
  const seats = labelled("house")[0]?.votes;
  return { ...complete({ seats, lists, blankVotes, invalidVotes, notices }, options), origin: ORIGIN };
}

/** The last "=" counts, so that a name may hold one. */
function parsePair(pair: string): Pair {
  const end = pair.lastIndexOf("=");
  const [name, figure] = [pair.slice(0, Math.max(end, 0)).trim(), pair.slice(end + 1).replace(/[,;]$/, "")];
  if (name !== "") return { name, figure, votes: parseCount(figure) };
  throw new InputError("bad-pair", {
    cause: { en: "This is not a name with votes.", nl: "Dit is geen naam met stemmen." },
    remedy: { en: "Write each list as in CDA=2571.", nl: "Schrijf elke lijst zoals CDA=2571." },
  });
}

function leftOut(pairs: readonly Pair[]): Notice[] {
  const names = firstFew(pairs.map(({ name }) => quoted(name)));
  return names ? [info("rows-left-out", { en: `Not a list: ${names}.`, nl: `Geen lijst: ${names}.` })] : [];
}

function givenTwice(name: string): InputError {
  return new InputError("duplicate-id", {
    cause: { en: `The list ${quoted(name)} is given twice.`, nl: `De lijst ${quoted(name)} is twee keer opgegeven.` },
    remedy: { en: "Give each list once, with all its votes.", nl: "Geef elke lijst één keer op, met al haar stemmen." },
  });
}
