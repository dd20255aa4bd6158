/* Percentages, as in a poll. They are read exactly, as votes out of a round whole. */

import type { List, Projection } from "../../../model/election/types.ts";
import { InputError, within } from "../../../model/errors.ts";
import { sum } from "../../../model/exact.ts";
import type { Notice } from "../../../model/notices.ts";
import { warning } from "../../../model/notices.ts";
import { type Phrase, quoted } from "../../../model/text/language.ts";
import { formatShare } from "../../../model/text/numbers.ts";
import { tidy } from "../count.ts";
import { cellAt, placeOf, type Row } from "../rows.ts";

const SHARE: RegExp = /^(\d{1,3})(?:[.,](\d{1,8}))? ?(%?)$/;

/** A share has at least this many places, so that a what-if or a random draw can move it a little. */
const FEWEST_PLACES: number = 5;

export interface Shares {
  votes: number[];
  projection: Projection;
  /** What the shares leave of the whole, beyond their rounding. */
  rest: List[];
  notices: Notice[];
}

export function isShare(text: string): boolean {
  return tidy(text).endsWith("%");
}

export function readShares(rows: readonly Row[], column: number | undefined): Shares {
  const parts = rows.map((row) => within(placeOf(row), () => partsOf(cellAt(row, column))));
  // A cell of a workbook comes with four decimals, whatever it shows.
  const isPadded = parts.every(({ fraction, sign }) => !sign && fraction.length % 4 === 0);
  const decimals = Math.max(...parts.map(({ fraction }) => (isPadded ? fraction.replace(/0+$/, "") : fraction).length));
  const places = Math.max(decimals, FEWEST_PLACES);
  const votes = parts.map(({ units, fraction }) => Number(units + fraction.padEnd(places, "0")));
  const [total, precision] = [sum(votes), 10 ** (places - decimals)];
  const slack = Math.max(precision, (rows.length * precision) / 2);
  // A spreadsheet keeps 16.7% as 0.167.
  const isOfOne = decimals > 0 && parts.every(({ sign }) => !sign) && total <= 10 ** places + slack;
  const whole = 10 ** places * (isOfOne ? 1 : 100);
  const { en, nl }: Phrase = {
    en: `The shares add up to ${formatShare({ numerator: total, denominator: whole }, "en")}.`,
    nl: `De percentages tellen op tot ${formatShare({ numerator: total, denominator: whole }, "nl")}.`,
  };
  if (total > whole + slack) throw badShares({ en, nl });
  const projection = { whole, precision };
  if (total >= whole - slack) return { votes, projection, rest: [], notices: [] };
  const text = {
    en: `${en} The rest is taken for other lists, which count in the total and win nothing.`,
    nl: `${nl} De rest geldt als overige lijsten, die meetellen in het totaal maar geen zetel krijgen.`,
  };
  return {
    votes,
    projection,
    rest: [{ id: "…", votes: whole - total, pooled: true }],
    notices: [warning("shares-incomplete", text)],
  };
}

function partsOf(text: string): { units: string; fraction: string; sign: string } {
  const [, units, fraction = "", sign = ""] = SHARE.exec(tidy(text)) ?? [];
  if (units) return { units, fraction, sign };
  throw badShares({ en: `${quoted(text)} is not a percentage.`, nl: `${quoted(text)} is geen percentage.` });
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
