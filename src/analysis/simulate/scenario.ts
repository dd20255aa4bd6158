import { KieswetError } from "../../election/errors.ts";
import type { Election } from "../../election/types.ts";
import { allocate } from "../../engine/allocate.ts";
import { LotNeededError } from "../../engine/lot-needed.ts";
import { onTotals } from "../../engine/on-totals.ts";
import { isRegional, resolveRules } from "../../rules/resolve.ts";
import type { Reform } from "../../rules/types.ts";
import type { Phrase } from "../../text/language.ts";
import { describeCaveat } from "../../trace/caveats.ts";
import type { Allocation } from "../../trace/types.ts";
import { houseOf } from "./house.ts";
import { allocateRegionally, REGIONAL_ASSUMPTIONS } from "./regional.ts";
import type { Side } from "./sides.ts";
import type { Counted, House, Notice, PossibleHouse, Scenario } from "./types.ts";

interface Question {
  side: Side;
  reform: Reform;
  seed?: string | undefined;
  /** The most outcomes of a tie that are kept. */
  mostOutcomes: number;
  /** The house to compare with. */
  law?: House | undefined;
}

const MEMBERS_BY_LOT: Phrase = {
  en: "A lot is needed within a list. It moves no seat between lists, but the members are not compared.",
  nl: "Binnen een lijst is een loting nodig. Die verschuift geen zetel tussen lijsten, maar de leden zijn niet vergeleken.",
};

const NO_CANDIDATES: Phrase = {
  en: "A list vote changes only the members, and this input has no votes per candidate.",
  nl: "Een lijststem verandert alleen wie gekozen zijn, en deze invoer bevat geen stemmen per kandidaat.",
};

/** The election under one set of rules. Wrong rules throw; rules that give no single house say why. */
export function scenarioOf(question: Question): Scenario {
  const { side, reform, seed, law, mostOutcomes } = question;
  const { districtSeats: _, districtMethod: __, ...national } = reform;
  const setting = { reform, ...resolveRules(side.election, national) };
  const inProvinces = isRegional(reform);
  const count = (election: Election): (Allocation & Pick<Counted, "regional">) | KieswetError =>
    attempt(() =>
      (inProvinces ? allocateRegionally : allocate)(election, { ...reform, ...(seed !== undefined && { seed }) }),
    );
  const whole = count(side.election);
  const { districts, lists } = side.election;
  const mayLieInside =
    whole instanceof LotNeededError && !inProvinces && (districts || lists.some((list) => list.candidates));
  const result = mayLieInside ? count(onTotals(side.election)) : whole;
  if (result instanceof LotNeededError) {
    // The outcomes of a tie in one province are not houses.
    const kept = !inProvinces && result.outcomes && result.outcomes.length <= mostOutcomes ? result.outcomes : [];
    const outcomes = kept.map((each) => ({
      probability: each.probability,
      ...houseOf(side, each, law),
    }));
    return { status: "tied", ...setting, error: noticeOf(result), tie: result.tie, outcomes };
  }
  if (result instanceof KieswetError) return { status: "failed", ...setting, error: noticeOf(result) };
  const warnings = [
    ...warningsOf(result, law === undefined),
    ...(mayLieInside ? [notice("members-by-lot", MEMBERS_BY_LOT)] : []),
    ...(reform.listVotes !== undefined && !result.elected && !mayLieInside
      ? [notice("no-candidates", NO_CANDIDATES)]
      : []),
    ...(inProvinces ? [notice("regional-assumptions", REGIONAL_ASSUMPTIONS)] : []),
  ];
  const { regional } = result;
  return { status: "counted", ...setting, ...houseOf(side, result, law), ...(regional && { regional }), warnings };
}

function attempt<Value>(work: () => Value): Value | KieswetError {
  try {
    return work();
  } catch (error) {
    if (error instanceof KieswetError) return error;
    throw error;
  }
}

/** Beside the law it is no news that the real lot was not needed. */
function warningsOf({ trace }: Allocation, isFirst: boolean): Notice[] {
  return trace.caveats
    .filter(({ code }) => code !== "unused-lot" || isFirst)
    .map((caveat) => notice(caveat.code, describeCaveat(caveat, trace.election)));
}

function notice(code: string, text: Phrase): Notice {
  return { code, message: text.en, text };
}

function noticeOf(error: KieswetError): Notice {
  const { settings } = error.problem;
  return { ...notice(error.code, { en: error.message, nl: error.describe("nl") }), ...(settings && { settings }) };
}

/** The one house, or the outcomes of a tie, or none. */
export function housesOf(scenario: Scenario): PossibleHouse[] {
  if (scenario.status === "failed") return [];
  return scenario.status === "tied" ? scenario.outcomes : [{ ...scenario, probability: "1" }];
}

export function usesSimulatedLot(scenario: Scenario): boolean {
  return scenario.status === "counted" && scenario.warnings.some(({ code }) => code === "simulated-lot");
}
