import type { Notice } from "../../model/notices.ts";
import { warning } from "../../model/notices.ts";
import { inBoth, type Language, type Phrase, quoted } from "../../model/text/language.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import { FILE_LIMITS } from "../limits.ts";
import { isDistrict } from "./districts.ts";
import { compareTallies, type Difference, RunningTally, sharedKey, votesIn } from "./tally.ts";
import type { Tally, Unit } from "./types.ts";

/** Where a figure stands: a file, and in it a reporting unit or else the total. */
export interface Spot {
  file: string;
  unit?: Unit;
}

/** A sum that does not add up, with what the other figure would add to the votes that are used. */
export interface SumNotice extends Notice {
  /** Without a list: the votes that no list accounts for. */
  shift?: { file: string; list?: string; candidate?: string; votes: number };
}

const TOTAL: Phrase = { en: "total", nl: "totaal" };
const CANDIDATES: Phrase = { en: "its candidates add up to", nl: "de som van de kandidaten is" };
const LISTS: Phrase = { en: "the lists add up to", nl: "de som van de lijsten is" };
const UNITS: Phrase = { en: "the parts in this file add up to", nl: "de som van de delen in dit bestand is" };

export const UNITS_DIFFER: string = "units-differ";

function describeSpot({ file, unit }: Spot, language: Language): string {
  return `${file}, ${unit ? `${quoted(unit.name)} (${unit.id.slice(0, 30)})` : TOTAL[language]}`;
}

function differs(
  code: string,
  spot: Spot,
  difference: Partial<Difference> & Pick<Difference, "figures">,
  other: Phrase,
  used?: { file: string; figure: 0 | 1 },
): SumNotice {
  const { list, candidate, figures } = difference;
  const describe = (language: Language): string => {
    const [aList, aCandidate, votesBut] =
      language === "nl" ? ["lijst", "kandidaat", "stemmen, maar"] : ["list", "candidate", "votes, but"];
    const place = [describeSpot(spot, language), list && `${aList} ${list}`, candidate && `${aCandidate} ${candidate}`];
    const [stated, found] = figures.map((figure) => formatWhole(figure, language));
    return `${place.filter(Boolean).join(", ")}: ${stated} ${votesBut} ${other[language]} ${found}.`;
  };
  const votes = (figures[1] - figures[0]) * (used?.figure ? -1 : 1);
  return { ...warning(code, inBoth(describe)), ...(used && { shift: { file: used.file, list, candidate, votes } }) };
}

/** Each figure that two files give differently for one area. */
export function* differencesBetween(spot: Spot, tally: Tally, other: Spot, otherTally: Tally): Generator<Notice> {
  const has = { en: `${other.file} has`, nl: `${other.file} heeft er` };
  for (const difference of compareTallies(tally, otherTally))
    yield differs("files-differ", spot, difference, has, { file: other.file, figure: 0 });
}

function* differencesWithin(spot: Spot, { lists, counted }: Tally): Generator<Notice> {
  // What is off at a polling station or in a municipality shows again in the sums above it.
  const used = !spot.unit || isDistrict(spot.unit) ? ({ file: spot.file, figure: 1 } as const) : undefined;
  for (const [list, { votes, candidates }] of lists) {
    const sum = votesIn(candidates);
    if (candidates.length === 0 || sum === votes) continue;
    yield differs("candidates-differ", spot, { list, figures: [votes, sum] }, CANDIDATES, sum > 0 ? used : undefined);
  }
  const sum = votesIn(lists.values());
  if (counted !== undefined && counted !== sum)
    yield differs("lists-differ", spot, { figures: [counted, sum] }, LISTS, used);
}

/** Collects differences up to the limit, and says so if there are more. */
export function addDifferences(notices: Notice[], more: Iterable<Notice>): void {
  const limit = FILE_LIMITS.differences;
  if (notices.length > limit) return;
  for (const notice of more) {
    if (notices.length < limit) notices.push(notice);
    else {
      const text = {
        en: `There are more differences than these ${formatWhole(limit, "en")}.`,
        nl: `Er zijn meer verschillen dan deze ${formatWhole(limit, "nl")}.`,
      };
      notices.push(warning("more-differences", text));
      return;
    }
  }
}

/** Checks the sums of one count while it is read, so that its polling stations need not be kept. */
export class SumCheck {
  readonly #file: string;
  readonly #notices: Notice[] = [];
  #total: Tally | undefined;
  #units: RunningTally | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  setTotal(total: Tally): void {
    this.#total = total;
    addDifferences(this.#notices, differencesWithin({ file: this.#file }, total));
  }

  addUnit(unit: Unit): void {
    this.#units ??= new RunningTally(sharedKey([this.#total ?? unit, unit], "code"));
    this.#units.add(unit);
    addDifferences(this.#notices, differencesWithin({ file: this.#file, unit }, unit));
  }

  finish(): Notice[] {
    const sum = this.#units?.tally;
    const found = this.#total && sum ? [...compareTallies(this.#total, sum)] : [];
    const notices = found.map((difference) =>
      differs(UNITS_DIFFER, { file: this.#file }, difference, UNITS, { file: this.#file, figure: 0 }),
    );
    addDifferences(this.#notices, notices);
    return this.#notices;
  }
}
