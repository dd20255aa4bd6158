import { allocate, isNoSolution } from "../../law/index.ts";
import { onTotals, type Totalled } from "../../model/election/slates.ts";
import type { Election } from "../../model/election/types.ts";
import { validateElection } from "../../model/election/validate.ts";
import { KieswetError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { asWhatIf } from "../simulate/what-if.ts";
import { searchMerge, searchSplit } from "./additivity.ts";
import { searchAlabama } from "./alabama.ts";
import { checkOption, checkSize, workMeter } from "./bounds.ts";
import { searchNewState } from "./new-state.ts";
import { searchPopulation } from "./population.ts";
import { countEveryWay, type PossibleSeats } from "./possible-seats.ts";
import { searchNearQuota, searchQuota } from "./quota.ts";
import type { Finding, Search, SearchContext } from "./search.ts";
import {
  type Exhibit,
  PARADOX_KINDS,
  type Paradox,
  type Paradoxes,
  type ParadoxKind,
  type ParadoxOptions,
} from "./types.ts";

const SEARCHES: Readonly<Record<ParadoxKind, Search>> = {
  alabama: searchAlabama,
  population: searchPopulation,
  "new-state": searchNewState,
  quota: searchQuota,
  "near-quota": searchNearQuota,
  merge: searchMerge,
  split: searchSplit,
};

/** Searches the elections near this one for the paradoxes of apportionment, under the law or under other rules. */
export function paradoxes(election: Election, options: ParadoxOptions = {}): Paradoxes {
  const { range = 10, examples = 3, earlier, ...reform } = options;
  checkOption("range", range);
  checkOption("examples", examples);
  const { rules, changes } = resolveRules(validateElection(election), reform);
  checkSize(election, rules);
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
      for (const finding of findings) {
        if (++search.found <= examples) found.push(withWitness(kind, finding, witnessRules));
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
  try {
    return countEveryWay(election, rules);
  } catch (error) {
    if (isNoSolution(error) || (error instanceof KieswetError && error.code === "no-known-rule")) return undefined;
    throw error;
  }
}

function withWitness(kind: ParadoxKind, { lists, before, after }: Finding, rules: Reform): Paradox {
  return {
    kind,
    lists,
    witness: { rules, before: exhibit(before, rules), ...(after && { after: exhibit(after, rules) }) },
  };
}

/** The paradox holds however the lots fall, so any one way will do. It is recorded, for `allocate` to follow. */
function exhibit({ election }: PossibleSeats, rules: Reform): Exhibit {
  const { seats, trace } = allocate(election, { ...rules, seed: "witness" });
  const lots = trace.lots.map(({ source: _, ...lot }) => lot);
  return { election: { ...election, ...(lots.length > 0 && { lots }) }, seats };
}
