/* Figures that show a total where no label does. Arithmetic only refuses here: the user says what the line is. */
import { sumOf } from "../../model/exact.ts";
import { keepOrIgnore, undecided, way, whichToLeave } from "./choices.ts";
import { cellOf, figureOf, type Grid, isOpen, type Line, sizeOf, whereIs, withRole } from "./lines.ts";

/** A line that nothing calls a total, yet is the sum of all the others or of those beside it, may be either. */
export function refuseHiddenTotals(
  parts: readonly Line[],
  across: readonly Line[],
  extras: readonly Line[] = [],
): void {
  const sizes = parts.map((part) => sizeOf(part, across));
  const before = [0];
  for (const size of sizes) before.push((before.at(-1) as number) + size);
  const ends = new Map(before.map((total, at) => [total, at]));
  const all = before.at(-1) as number;
  const gap = (part: Line, run: readonly Line[]): number =>
    sumOf(across, (other) => Math.abs(figureOf(part, other) - sizeOf(other, run)));
  const isSumOf = (part: Line, run: readonly Line[], slack = 0): boolean =>
    gap(part, run) <= slack && run.filter((line) => sizeOf(line, across) > 0).length > 1;
  const extra = sumOf(extras, (line) => sizeOf(line, across));
  const [sure, above]: [Line[], Line[]] = [[], []];
  parts.forEach((part, at) => {
    const [size, start] = [sizes[at] as number, before[at] as number];
    if (size === 0 || !isOpen(part) || part.role === "candidate") return;
    const others = (): Line[] => parts.filter((line) => line !== part);
    const [from, to] = [ends.get(start - size), ends.get(start + 2 * size)];
    // Over several lists or stations, or on the last line, a total is not even nearly met by chance.
    const isLast = at === parts.length - 1 && (at > 2 || across[0]?.role === "area");
    const slack = isLast || (part.role === "area" && across.length > 1) ? size / 50 : 0;
    const isOfAll =
      (Math.abs(2 * size - all) <= slack && isSumOf(part, others(), slack)) ||
      (2 * size === all + extra && parts.length > 2 && isSumOf(part, [...others(), ...extras]));
    if (isOfAll || (from !== undefined && isSumOf(part, parts.slice(from, at)))) sure.push(part);
    // Where there are subtotals, that of a single area repeats it.
    else if (sure[0] && across.length > 1 && gap(part, parts.slice(at - 1, at)) === 0) sure.push(part);
    else if (to !== undefined && isSumOf(part, parts.slice(at + 1, to))) above.push(part);
  });
  // The subtotals may be gathered at the end, where together they equal all that is above them.
  const half = across.length > 1 && parts.length > 3 && all > 0 ? ends.get(all / 2) : undefined;
  const isRepeat = (other: Line): boolean => sizeOf(other, parts.slice(0, half)) === sizeOf(other, parts.slice(half));
  if (!sure[0] && half && across.every(isRepeat))
    sure.push(...parts.slice(half).filter((part) => isOpen(part) && part.role !== "candidate"));
  const what = parts[0]?.role === "area" ? { en: "an area", nl: "een gebied" } : { en: "a list", nl: "een lijst" };
  // In a table that is sorted by size, one figure is often the sum of the next few.
  keepOrIgnore(across.length > 1 || above.length > 1 ? [...sure, ...above] : sure, {
    en: `@ is exactly the sum of others, or very nearly. It may be their total, or ${what.en} of its own.`,
    nl: `@ is precies de som van andere, of vrijwel. Het kan hun totaal zijn, of ${what.nl}.`,
  });
}

/** Shares beside the votes show it when a table has only the largest lists. */
export function refuseExcerpt({ entries, fields, counted }: Grid): void {
  const lists = withRole(entries, "list");
  const share = withRole(fields, "unused").find((field) => field.term === "share" && isOpen(field));
  if (!share || counted[0]?.role !== "votes" || /kiesger|elector/i.test(share.name) || withRole(entries, "total")[0])
    return;
  const percent = (list: Line): number => Number.parseFloat(cellOf(list, share).replace(",", "."));
  const [covered, votes] = [sumOf(lists, percent), sumOf(lists, (list) => sizeOf(list, counted))];
  const fits = (list: Line): boolean => Math.abs(percent(list) - (covered * sizeOf(list, counted)) / votes) < 1;
  if (!(covered > 10 && covered < 97 - lists.length / 2 && lists.every(fits))) return;
  const cause = {
    en: "The shares beside the votes fall well short of 100%. If lists are missing, add them.",
    nl: "De percentages naast de stemmen halen bij lange na geen 100%. Ontbreken er lijsten, voeg die dan toe.",
  };
  throw whichToLeave(whereIs(share), cause, [[share]]);
}

/** The total of a list may stand among its candidates under any name, or be repeated on each of their rows. */
export function refuseListTotals(candidates: readonly (readonly Line[])[], counted: readonly Line[]): void {
  const size = (line: Line): number => sizeOf(line, counted);
  const lists = candidates.filter((own) => own.length > 1 && own.some((one) => size(one) > 0));
  if (lists.length < 2) return;
  if (lists.every((own) => new Set(own.map(size)).size === 1) && counted.every(isOpen)) {
    const cause = {
      en: "All candidates of a list have the same figure. It may be the total of the list, rather than their own votes.",
      nl: "Alle kandidaten van een lijst hebben hetzelfde getal. Dat kan het totaal van de lijst zijn, in plaats van hun eigen stemmen.",
    };
    const label = {
      en: "Keep one row for each list; or take the votes of each candidate from @",
      nl: "Laat één rij per lijst staan; of neem de stemmen van elke kandidaat uit @",
    };
    throw undecided("ambiguous-total", undefined, cause, [way("votesColumn", counted, label)]);
  }
  for (const end of [0, -1]) {
    const totals = lists.flatMap((own) =>
      own.filter((one) => one === own.at(end) && 2 * size(one) === sumOf(own, size)),
    );
    keepOrIgnore(totals.length === lists.length ? totals.filter(isOpen) : [], {
      en: "In each list one row has as many votes as the others together. It may be the total, or a candidate.",
      nl: "Op elke lijst heeft één rij evenveel stemmen als de andere samen. Het kan het totaal zijn, of een kandidaat.",
    });
  }
}
