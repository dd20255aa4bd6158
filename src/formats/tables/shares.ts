/* Percentages, as in a poll. They are read exactly, as votes out of a round whole. */

import type { List, Projection } from "../../model/election/types.ts";
import { InputError, within } from "../../model/errors.ts";
import { sum } from "../../model/exact.ts";
import type { Notice } from "../../model/notices.ts";
import { warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { undecided, way } from "./choices.ts";
import { isVoid, tidy } from "./count.ts";
import { cellOf, isOpen, type Line, whereIs } from "./lines.ts";

const SHARE: RegExp = /^(<?)(\d{1,3})(?:[.,](\d+))? ?(%?)$/;

/** A share has at least this many places, so that a what-if or a random draw can move it a little. */
const FEWEST_PLACES: number = 5;
/** A calculated share has endless places. This many tell apart any two counts of a billion votes. */
const MOST_PLACES: number = 9;

interface Share {
  /** As in "<1%". */
  isBound: boolean;
  units: string;
  fraction: string;
  hasSign: boolean;
}

interface Shares {
  votes: number[];
  projection: Projection;
  /** What the shares leave of the whole, beyond their rounding. */
  rest: List[];
  notices: Notice[];
}

export function isShare(text: string): boolean {
  return tidy(text).endsWith("%");
}

/** A poll gives its undecided, which are among the `entries`, as a part of the 100% or beside it. */
export function sharesOf(lists: readonly Line[], entries: readonly Line[], field: Line): Shares {
  const nonVoters = entries.filter(
    (entry) => /^(?:undecided|blank|invalid)$/.test(entry.term ?? "") && isOpen(entry) && !isVoid(cellOf(entry, field)),
  );
  const isIncomplete = ({ notices }: Shares): boolean => notices.some(({ code }) => code === "shares-incomplete");
  const alone = readShares(lists, [], field);
  const shares = isIncomplete(alone) ? readShares(lists, nonVoters, field) : alone;
  const areBare = !field.name.includes("%") && lists.every((list) => !/[%.,]/.test(cellOf(list, field)));
  if (!isIncomplete(shares) || field.term !== "poll" || !isOpen(field) || !areBare) return shares;
  const cause = {
    en: `The figures under ${quoted(field.name)} have no % sign and do not add up to 100. They may be seats, or shares.`,
    nl: `De getallen onder ${quoted(field.name)} hebben geen %-teken en tellen niet op tot 100. Het kunnen zetels zijn, of percentages.`,
  };
  throw undecided("ambiguous-columns", undefined, cause, [way("votesColumn", [field])]);
}

/** `nonVoters`, such as "Weet niet", are part of the 100% but are no votes. What a list under a bound has is in the rest. */
function readShares(lists: readonly Line[], nonVoters: readonly Line[], field: Line): Shares {
  const all = [...lists, ...nonVoters];
  const shares = all.map((line) => within(whereIs(line), () => shareIn(cellOf(line, field))));
  // Among percentages, 0.35 may be 35% in a cell that has lost its format.
  const bare = all.find(
    (_, at) => !shares[at]?.hasSign && shares[at]?.units === "0" && /[1-9]/.test(shares[at]?.fraction ?? ""),
  );
  if (bare && shares.some(({ hasSign }) => hasSign))
    throw badShares({
      en: "This share has no % sign, and others have.",
      nl: "Dit percentage heeft geen %-teken, en andere wel.",
    }).within(whereIs(bare));
  const lengths = shares.map(({ isBound, fraction }) => (isBound ? 0 : fraction.length));
  const decimals = Math.min(Math.max(...lengths), MOST_PLACES);
  const places = Math.max(decimals, FEWEST_PLACES);
  const amounts = shares.map(({ units, fraction }) => {
    const digits = fraction.padEnd(places + 1, "0");
    return Number(units + digits.slice(0, places)) + Number(digits.charAt(places) >= "5");
  });
  const known = amounts.map((amount, index) => (shares[index]?.isBound ? 0 : amount));
  const [votes, total, precision] = [known.slice(0, lists.length), sum(known), 10 ** (places - decimals)];
  const slack = Math.max(precision, (all.length * precision) / 2);
  // A spreadsheet keeps 16.7% as 0.167.
  const isOfOne = decimals > 0 && !shares.some(({ hasSign }) => hasSign) && sum(amounts) <= 10 ** places + slack;
  const hundred = 10 ** places * (isOfOne ? 1 : 100);
  const { en, nl }: Phrase = {
    en: `The shares add up to ${formatShare({ numerator: total, denominator: hundred }, "en")}.`,
    nl: `De percentages tellen op tot ${formatShare({ numerator: total, denominator: hundred }, "nl")}.`,
  };
  const whole = hundred - (total - sum(votes));
  if (total > hundred + slack || whole <= 0) throw badShares({ en, nl });
  const notices = lists.flatMap((list, index) =>
    shares[index]?.isBound ? underBound(list, cellOf(list, field), 100 * (amounts[index] as number) > hundred) : [],
  );
  if (sum(amounts) < hundred - slack) {
    const text = {
      en: `${en} The rest is taken for other lists, which count in the total and win nothing.`,
      nl: `${nl} De rest geldt als overige lijsten, die meetellen in het totaal maar geen zetel krijgen.`,
    };
    notices.push(warning("shares-incomplete", text));
  }
  const rest = notices.length > 0 && total < hundred ? [{ id: "…", votes: hundred - total, pooled: true }] : [];
  return { votes, projection: { whole, precision }, rest, notices };
}

function shareIn(text: string): Share {
  const [, bound, units, fraction = "", sign] = SHARE.exec(tidy(text)) ?? [];
  if (!units)
    throw badShares({ en: `${quoted(text)} is not a percentage.`, nl: `${quoted(text)} is geen percentage.` });
  // The number 0.167 comes from a workbook as "0.1670".
  return { isBound: !!bound, units, fraction: sign ? fraction : fraction.replace(/^(\d{3})0$/, "$1"), hasSign: !!sign };
}

/** Up to 1% leaves at most one seat of the Tweede Kamer open. A wider bound says too little for a projection. */
function underBound(list: Line, bound: string, isWide: boolean): Notice {
  const text = quoted(`${list.name} ${bound}`);
  if (isWide) {
    throw badShares({
      en: `${quoted(bound)} does not tell how many seats this list wins.`,
      nl: `Uit ${quoted(bound)} blijkt niet hoeveel zetels deze lijst krijgt.`,
    }).within(whereIs(list));
  }
  return warning("share-under-bound", {
    en: `${text} gives only a bound. The list stands at 0% and wins no seat here, and its share counts with the rest. Among 150 seats 0.67% is enough for one: give its share to be sure.`,
    nl: `${text} geeft alleen een bovengrens. De lijst staat hier op 0% en krijgt geen zetel; haar aandeel telt mee in de rest. Bij 150 zetels is 0,67% genoeg voor één zetel: geef voor zekerheid haar percentage.`,
  });
}

export function badShares(cause: Phrase): InputError {
  return new InputError("bad-figure", {
    cause,
    remedy: {
      en: "Give every list a share such as 16.7%, together at most 100%; or give every list its votes.",
      nl: "Geef elke lijst een percentage zoals 16,7%, samen ten hoogste 100%; of geef elke lijst haar stemmen.",
    },
  });
}
