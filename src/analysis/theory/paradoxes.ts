import { allocate, isNoSolution, onTotals, type Totalled } from "../../law/index.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { validateElection } from "../../model/election/validate.ts";
import { InputError, KieswetError, LimitError } from "../../model/errors.ts";
import type { Count } from "../../model/exact.ts";
import { LIMITS } from "../../model/limits.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import type { Reform, Rules } from "../../model/rules/types.ts";
import { checkSize, checkWork } from "../limits.ts";
import { attempt } from "../seats.ts";
import { asWhatIf } from "../simulate/what-if.ts";
import {
  countEveryWay,
  PARADOX_KINDS,
  type ParadoxKind,
  type ParadoxRange,
  type PossibleSeats,
  SEARCHES,
  type SearchContext,
} from "./paradox-searches.ts";

/** A complete election with the seats that `allocate` gives it. If it has a tie, it records one way to settle that. */
export interface Exhibit {
  election: Election;
  seats: Record<string, Count>;
}

export interface Witness {
  /** The options for `allocate`. The number of seats is in each election. */
  rules: Reform;
  before: Exhibit;
  /** Absent for a violation of quota, which one election shows. */
  after?: Exhibit;
}

/** A paradox that holds however the lots fall. */
export interface Paradox {
  kind: ParadoxKind;
  /**
   * Ids in `before`. alabama, quota, split: the list. population: the loser and the winner. new-state: the list that
   * withdraws and the loser. near-quota: the list with too much and the list with too little. merge: the two lists.
   */
  lists: Id[];
  witness: Witness;
}

export interface ParadoxSearch {
  kind: ParadoxKind;
  /** The comparisons made. */
  tried: Count;
  found: Count;
}

export interface Paradoxes {
  range: ParadoxRange;
  /** One for each kind. */
  searches: ParadoxSearch[];
  /** Of each kind the first few that were found. */
  paradoxes: Paradox[];
  /** The rules that differ from the law. */
  changes: (keyof Rules)[];
}

export interface ParadoxOptions extends Reform {
  /** How many seats fewer and more to try for the Alabama paradox. Default 10. */
  range?: number;
  /** How many paradoxes of each kind to give with a witness. Default 3. */
  examples?: number;
  /** An earlier election, to be compared with this one for the population paradox. */
  earlier?: Election;
}

/** Searches the elections near this one for the paradoxes of apportionment, under the law or under other rules. */
export function paradoxes(election: Election, options: ParadoxOptions = {}): Paradoxes {
  const { range = 10, examples = 3, earlier, ...reform } = options;
  checkOption("range", range, 500);
  checkOption("examples", examples, 1_000);
  const { rules, changes } = resolveRules(validateElection(election), reform);
  checkLists(election, rules);
  const { seats, ...witnessRules } = reform;
  const counted = (each: Election): PossibleSeats => {
    const { lots: _, ...totals } = onTotals(each);
    return countEveryWay({ ...totals, seats: seats ?? each.seats }, witnessRules);
  };
  const spend = workMeter(rules);
  const context: SearchContext = {
    today: counted(election),
    earlier: earlier && counted(validateElection(earlier)),
    range: {
      seats: { from: Math.max(1, rules.seats - range), to: Math.min(LIMITS.seats, rules.seats + range) },
      votesPercent: 25,
      splitPercent: 50,
    },
    // An election that was never held does not go by the name of one that was.
    recount: ({ name: _, ...variant }) => {
      const result = countIfPossible(asWhatIf(variant), witnessRules);
      if (result) spend(result);
      return result;
    },
  };
  const found: Paradox[] = [];
  const searches = PARADOX_KINDS.map((kind) => {
    const search = { kind, tried: 0, found: 0 };
    for (const findings of SEARCHES[kind](context)) {
      search.tried++;
      for (const { lists, before, after } of findings) {
        if (++search.found > examples) continue;
        const witness = { rules: witnessRules, before: exhibit(before, witnessRules) };
        found.push({ kind, lists, witness: after ? { ...witness, after: exhibit(after, witnessRules) } : witness });
      }
    }
    return search;
  });
  return { range: context.range, searches, paradoxes: found, changes };
}

/** A variant can be no election at all, or one for which the method has no solution, or no rule is known. */
function countIfPossible(election: Totalled, rules: Reform): PossibleSeats | undefined {
  const { seats, lists } = election;
  if (seats === 0 || lists.every(({ votes }) => votes === 0)) return undefined;
  if (!lists.every(({ votes }) => Number.isSafeInteger(votes))) return undefined;
  const counted = attempt(() => countEveryWay(election, rules));
  if (!(counted instanceof KieswetError)) return counted;
  if (counted.code === "no-known-rule" || isNoSolution(counted)) return undefined;
  throw counted;
}

/** The paradox holds however the lots fall, so any one way will do. It is recorded, for `allocate` to follow. */
function exhibit({ election }: PossibleSeats, rules: Reform): Exhibit {
  const { seats, trace } = allocate(election, { ...rules, seed: "witness" });
  const lots = trace.lots.map(({ source: _, ...lot }) => lot);
  return { election: { ...election, ...(lots.length > 0 && { lots }) }, seats };
}

/** What one count costs beyond its comparisons, in figures. */
const OVERHEAD: number = 1_000;

/** An outcome of a tie costs as much as this many plain counts. */
const PER_TIED_OUTCOME: number = 3;

/** Minimax weighs many roundings for each of the thousand or so elections that are tried. */
const MOST_MINIMAX_LISTS: number = 12;

function checkOption(option: string, value: number, most: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= most) return;
  throw new InputError("invalid-options", {
    place: option,
    cause: { en: `${value} is out of bounds.`, nl: `${value} valt buiten de grenzen.` },
    remedy: {
      en: `Give a whole number from 0 to ${most}.`,
      nl: `Geef een geheel getal van 0 tot en met ${most}.`,
    },
  });
}

function checkLists({ lists }: Election, { method }: Rules): void {
  checkSize("paradoxLists", lists.length);
  if (!method.startsWith("minimax") || lists.length <= MOST_MINIMAX_LISTS) return;
  throw new LimitError("limit-exceeded", {
    cause: {
      en: `Under Minimax, paradoxes are sought among at most ${MOST_MINIMAX_LISTS} lists, and there are ${lists.length}.`,
      nl: `Onder Minimax worden paradoxen gezocht bij hoogstens ${MOST_MINIMAX_LISTS} lijsten, en er zijn er ${lists.length}.`,
    },
    remedy: { en: "Take another method, or fewer lists.", nl: "Neem een andere methode, of minder lijsten." },
  });
}

/** How often a count compares all lists, weighted so that a figure takes about as long under every method. */
function roundsOf(method: Rules["method"], lists: number, seats: number): number {
  if (method === "minimax") return (2 ** lists * seats) / 25;
  return method.startsWith("quota") ? 2 * seats : lists;
}

/** Adds up the work of the counts that it is shown, and ends a search that goes past the limit. */
export function workMeter({ method }: Rules): (counted: PossibleSeats) => void {
  let figures = 0;
  return ({ election: { lists, seats }, outcomes }) => {
    const oneCount = OVERHEAD + roundsOf(method, lists.length, seats) * lists.length;
    figures += oneCount * (1 + PER_TIED_OUTCOME * (outcomes.length - 1));
    checkWork("paradoxFigures", figures);
  };
}
