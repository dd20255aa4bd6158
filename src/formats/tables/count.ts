import { InputError, within } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { cellAt, placeOf, type Row } from "./rows.ts";

/** Digits, or groups of three with one kind of mark; then perhaps ".0" or ",00" with another mark. */
const WHOLE: RegExp = /^(\d+|[1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2\d)[.,]00?)?$/;
const EXPONENT: RegExp = /^(\d)(?:[.,](\d+))?e\+?(\d{1,2})$/i;
const FIGURE: RegExp = /^[-+−(<]?\d[\d., ']*(?:e[-+]?\d+)? ?%?\)?$/i;
const FOOTNOTE_MARK: RegExp = /(?<=\d) ?(?:[*†¹²³⁴]{1,3}\)?|\[\w{1,2}\])$/;
const AMOUNT: string = String.raw`[\d.,]{1,9} ?(?:%|pp|%-?punt)?`;
const CHANGE: string = String.raw`(?:\+/-|[-+−–±▲▼↑↓]) ?(?:${AMOUNT})?`;
/** A share, bounds or a change after the figure: "2.571 (62,5%)", "20% (18–22)", "9 (+1)", "20% ± 2". "18%-22%" is none. */
const REMARK: RegExp = new RegExp(
  String.raw`(?<=[\d%]) ?[([](?:[\d.,]{1,9} ?%|${AMOUNT} ?(?:[-–—;]|tot?) ?${AMOUNT}|${CHANGE}|[=0]|nieuw|new|\d{1,3} (?:zetels?|seats?))[)\]]$` +
    String.raw`|(?<=%) ?(?:\+/-|[+±▲▼↑↓]) ?${AMOUNT}$|(?<=%) [-−][\d.,]{1,9}$|(?<=\d) ?(?:± ?[\d.,]{1,9}|[▲▼↑↓])$`,
  "i",
);

/** "#N/A", "#DEEL/0!", LibreOffice's "Err:502", a column too narrow for its figure, or a formula. */
const FAULT: RegExp = /^(?:#N\/[AB]|#\p{Lu}[\p{Lu}/0_]+[!?]|(?:Err|Fout):\d{3}|#{3,})$|^=[-+]?[\w($']/u;

/** A spreadsheet's error, or a formula without its value. It stands for a figure that nobody knows. */
export function isFaulty(text: string): boolean {
  return FAULT.test(text);
}

/** One kind of space, apostrophe and digit, and no marks around it. Not NFKC, which would make a footnote's ¹ a digit. */
export function tidy(text: string): string {
  return text
    .trim()
    .replace(/^(?:'|\+)(?=\d)|^="(.*)"$|^(?:\*\*|<b>)(.*)(?:\*\*|<\/b>)$/, "$1$2")
    .replace(FOOTNOTE_MARK, "")
    .replace(/\s/g, " ")
    .replace(REMARK, "")
    .replace(/(?<=\d) (?:stemmen|votes)$/i, "")
    .replace(/^(?:[<≤]|minder dan|less than) ?(?=\d)/i, "<")
    .replaceAll("’", "'")
    .replace(/[０-９]/g, (digit) => digit.normalize("NFKC"));
}

/** The count that a text spells beyond doubt. It may be past the safe integers. */
export function countIn(text: string): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  const figure = tidy(text);
  const whole = WHOLE.exec(figure)?.[1];
  if (whole) return Number(whole.replace(/\D/g, ""));
  const [, first, rest = "", power] = EXPONENT.exec(figure) ?? [];
  // A spreadsheet that writes 1.23E+07 has dropped digits.
  const isComplete = rest.length >= Number(power) && /^0*$/.test(rest.slice(Number(power)));
  return isComplete ? Number(first + rest.slice(0, Number(power))) : undefined;
}

export function isCount(text: string): boolean {
  return countIn(text) !== undefined;
}

/** A number of any kind: a count, a decimal or a percentage. */
export function isFigure(text: string): boolean {
  return FIGURE.test(tidy(text));
}

/** A count however badly typed, such as "9O1" or "ca. 900", or the "n.n.b." that stands in for one. */
export function isMeantAsFigure(text: string): boolean {
  return /^(?:(?:ca\.?|circa|ongeveer|about|[^\p{L}\d\s]{1,3}) ?)?\d[\dOoIl.,' ]*[^\p{L}\d]{0,3}$|^(?:n\.?n\.?b\.?|\?+|onbekend|volgt|unknown|n\/?a|n\.?v\.?t\.?|null)$/iu.test(
    text,
  );
}

/**
 * One typed figure: `12345`, `12.345`, `12,345` or `12 345`. Votes are whole, so a mark before three digits
 * separates thousands. Throws an `InputError` for a figure that is not whole, or could be two numbers.
 */
export function parseCount(text: string): number {
  const count = countIn(text);
  if (count === undefined) throw notACount(tidy(text));
  if (Number.isSafeInteger(count)) return count;
  throw pastLimit({ en: "in one figure", nl: "in één getal" }, Number.MAX_SAFE_INTEGER);
}

export function countAt(row: Row, column: number | undefined): number {
  const cell = cellAt(row, column);
  return /^\d{1,15}$/.test(cell) ? Number(cell) : within(placeOf(row), () => parseCount(cell));
}

export function isVoid(text: string): boolean {
  return /^[-–—]?$/.test(text);
}

function notACount(text: string): InputError {
  if (isFaulty(text)) {
    return new InputError("bad-figure", {
      cause: {
        en: `${quoted(text)} is a spreadsheet's error, or a formula without a value.`,
        nl: `${quoted(text)} is een foutwaarde van een spreadsheet, of een formule zonder uitkomst.`,
      },
      remedy: {
        en: "Open the file in a spreadsheet, see that the cell shows its figure, and save it.",
        nl: "Open het bestand in een spreadsheet, zorg dat de cel haar getal toont, en sla het op.",
      },
    });
  }
  const [code, cause] = whyNotACount(text, quoted(text));
  return new InputError(code, {
    cause,
    remedy: {
      en: "Write the whole number in digits, such as 12345 or 0.",
      nl: "Schrijf het hele aantal in cijfers, zoals 12345 of 0.",
    },
  });
}

function whyNotACount(text: string, shown: string): [code: string, cause: Phrase] {
  if (isVoid(text)) return ["missing-figure", { en: "The figure is missing.", nl: "Het getal ontbreekt." }];
  if (!isFigure(text)) return ["bad-figure", { en: `${shown} is not a number.`, nl: `${shown} is geen getal.` }];
  if (/^[-−]/.test(text)) return ["bad-figure", { en: `${shown} is negative.`, nl: `${shown} is negatief.` }];
  if (text.includes("%")) {
    return [
      "bad-figure",
      { en: `${shown} is a percentage, not a count.`, nl: `${shown} is een percentage, geen aantal.` },
    ];
  }
  if (EXPONENT.test(text)) {
    return ["ambiguous-figure", { en: `${shown} may have been rounded.`, nl: `${shown} kan afgerond zijn.` }];
  }
  return [
    "ambiguous-figure",
    {
      en: `${shown} is ambiguous: it is not a whole number, or its thousands are marked wrongly.`,
      nl: `${shown} is dubbelzinnig: het is geen geheel getal, of de duizendtallen zijn verkeerd gescheiden.`,
    },
  ];
}

/** "1.050" is in doubt beside "12345", "1,200" or "977.0". Many write "12.345" beside "2571", so that is no doubt. */
export function checkNotation(figures: readonly string[]): void {
  for (const mark of ".,") {
    const marked = figures.filter((figure) => /^\d{1,3}[.,]\d{3}$/.test(figure) && figure.includes(mark));
    const [shortest] = marked.sort((a, b) => a.length - b.length);
    const other = figures.find((figure) => {
      const [, whole = "", ownMark] = (shortest && WHOLE.exec(tidy(figure))) || [];
      const differs = ownMark ? ownMark !== mark : whole.length >= (shortest ?? "0").replace(mark, "").length;
      return differs || (whole !== "" && figure.startsWith(`${whole}${mark}0`));
    });
    if (!shortest || !other) continue;
    throw new InputError("ambiguous-figure", {
      cause: {
        en: `${quoted(shortest)} is ambiguous beside ${quoted(other)}: its mark may set off thousands or decimals.`,
        nl: `${quoted(shortest)} is dubbelzinnig naast ${quoted(other)}: het teken kan duizendtallen of decimalen scheiden.`,
      },
      remedy: {
        en: `Write all figures in one way, such as ${countIn(shortest)} and ${countIn(other)}.`,
        nl: `Schrijf alle getallen op één manier, zoals ${countIn(shortest)} en ${countIn(other)}.`,
      },
    });
  }
}
