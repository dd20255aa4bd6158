import { allocate, LotNeededError, type Options, onTotals } from "../../law/index.ts";
import { notOneOf } from "../../model/election/shape.ts";
import type { Election } from "../../model/election/types.ts";
import { validateElection } from "../../model/election/validate.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import {
  concernsMembers,
  concernsOnlyMembers,
  hasCandidates,
  membersUnknown,
  NAMED_REFORMS,
  noCandidates,
} from "../../model/rules/reforms.ts";
import { isRegional, resolveRules, validateReform } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { knowsAllMembers } from "../../model/scenario.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import { listSeats } from "../../model/trace/ledger.ts";
import { checkSize } from "../limits.ts";
import { attempt } from "../seats.ts";
import { type CountedHouse, houseOf, residualSeatsOf } from "./house.ts";
import { allocateRegionally, REGIONAL_ASSUMPTIONS } from "./regional.ts";
import { pairSides, type Side, type Sides } from "./sides.ts";
import type { Failed, House, Notice, Scenario, Setting, SimulateOptions, Simulation } from "./types.ts";

/** The outcomes of one tie × lists × sets of rules. Past it the tie is named without its outcomes. */
const MOST_OUTCOME_WORK: number = 500_000;

/** One reform or several, each as data or by the name of one that ships. `{}` is the law, for a what-if alone. */
export type Reforms = Reform | string | readonly (Reform | string)[];

/** Sets the law beside each reform. A tie that nothing settles is returned with its outcomes, and the rest go on. */
export function simulate(election: Election, reforms: Reforms, options: SimulateOptions = {}): Simulation {
  const sides = pairSides(validateElection(election), options);
  const { lists, real, imagined, combined } = sides;
  const asked = reformsFor(sides, reforms);
  const mostOutcomes = MOST_OUTCOME_WORK / (imagined.lists.length * (asked.length + 1));
  const shared = { real: real.election, seed: options.seed, mostOutcomes };
  const law = scenarioOf({ ...shared, side: real, reform: {} });
  const beside = { ...shared, side: imagined, law: law.status === "counted" ? law : undefined };
  return {
    lists,
    ...(combined && { combined }),
    ...(real.coalition && { coalition: real.coalition.flatMap((place) => real.lists[place]?.id ?? []) }),
    law,
    reforms: asked.map((reform) => scenarioOf({ ...beside, reform })),
  };
}

function findReform(reform: Reform | string): Reform {
  if (typeof reform !== "string") return validateReform(reform);
  const named = NAMED_REFORMS.get(reform);
  if (!named)
    throw new InputError("invalid-rules", { place: "reform", ...notOneOf(reform, [...NAMED_REFORMS.keys()]) });
  return { ...named };
}

/** Asking what a new combination would do asks for rules that allow it. */
function reformsFor({ imagined, combined }: Sides, reforms: Reforms): Reform[] {
  const given = [reforms].flat();
  checkSize("reforms", given.length);
  checkSize("reformWork", given.length * imagined.lists.length);
  return given.map((reform) => ({ ...(combined && { combinations: true }), ...findReform(reform) }));
}

interface Question {
  side: Side;
  /** The election before any what-if. */
  real: Election;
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

const MEMBERS_UNKNOWN: Phrase = {
  en: "The rules on candidates change who is elected, which is compared only for lists with votes per candidate.",
  nl: "De regels voor kandidaten veranderen wie gekozen zijn; dat is alleen vergeleken voor lijsten met stemmen per kandidaat.",
};

/** The election under one set of rules. Wrong rules throw; rules that give no single house say why. */
function scenarioOf(question: Question): Scenario {
  const { side, real, reform, seed, law, mostOutcomes } = question;
  const { districtSeats: _, districtMethod: __, ...national } = reform;
  const setting = { reform, ...resolveRules(side.election, national) };
  const onlyMembers = concernsOnlyMembers(side.election, reform);
  const unshown = onlyMembers ? membersUnshown(real, side.election) : combinationsUnshown(real, side.election, setting);
  if (unshown) return failed(setting, unshown);
  const inProvinces = isRegional(reform);
  const count = (election: Election): CountedHouse | KieswetError =>
    attempt(() => (inProvinces ? allocateRegionally : allocateNationally)(election, { ...reform, seed }));
  const whole = count(side.election);
  const { districts, lists } = side.election;
  // The seats stand whatever a lot within a list gives, but they are no answer to a question about the members.
  const mayLieInside =
    whole instanceof LotNeededError &&
    !inProvinces &&
    !onlyMembers &&
    (districts || lists.some((list) => list.candidates));
  const result = mayLieInside ? count(onTotals(side.election)) : whole;
  if (result instanceof LotNeededError) {
    // The outcomes of a tie in one province are not houses.
    const kept = !inProvinces && result.outcomes && result.outcomes.length <= mostOutcomes ? result.outcomes : [];
    const outcomes = kept.map((each) => ({ probability: each.probability, ...houseOf(side, each, law) }));
    return { status: "tied", ...setting, error: noticeOf(result), tie: result.tie, outcomes };
  }
  if (result instanceof KieswetError) return failed(setting, result);
  if (onlyMembers && !result.elected) return failed(setting, noCandidates());
  const underLaw = onlyMembers && !law?.elected && attempt(() => allocate(real, { seed }));
  if (underLaw instanceof LotNeededError)
    return { status: "tied", ...setting, error: noticeOf(underLaw), tie: underLaw.tie, outcomes: [] };
  const warnings = [
    ...result.caveats
      // Beside the law it is no news that the real lot was not needed.
      .filter(({ code }) => code !== "unused-lot" || law === undefined)
      .map((caveat) => notice(caveat.code, describeCaveat(caveat, result.election))),
    ...(mayLieInside ? [notice("members-by-lot", MEMBERS_BY_LOT)] : []),
    ...(concernsMembers(reform) && !knowsAllMembers(result) && !mayLieInside
      ? [notice("no-candidates", MEMBERS_UNKNOWN)]
      : []),
    ...(inProvinces ? [notice("regional-assumptions", REGIONAL_ASSUMPTIONS)] : []),
  ];
  const [{ regional }, residualSeats] = [result, residualSeatsOf(side, result)];
  return {
    status: "counted",
    ...setting,
    ...houseOf(side, result, law),
    ...(residualSeats && { residualSeats }),
    ...(regional && { regional }),
    warnings,
  };
}

function allocateNationally(election: Election, options: Options): CountedHouse {
  const { trace, ...result } = allocate(election, options);
  return { ...result, caveats: trace.caveats, election: trace.election, ledger: listSeats(trace) };
}

function failed({ reform, rules, changes }: Setting, error: KieswetError): Failed {
  return { status: "failed", reform, rules, changes, error: noticeOf(error) };
}

function notice(code: string, text: Phrase): Notice {
  return { code, message: text.en, text };
}

function noticeOf(error: KieswetError): Notice {
  const { settings } = error.problem;
  return { ...notice(error.code, { en: error.message, nl: error.describe("nl") }), ...(settings && { settings }) };
}

/* A reform that the data cannot show has no result. It must never pass for one that changes nothing. */

/** Why the members of the real election cannot be set beside those of the imagined one, if they cannot. */
function membersUnshown(real: Election, imagined: Election): InputError | undefined {
  if (!hasCandidates(real)) return noCandidates();
  if (!hasCandidates(imagined)) {
    return membersUnknown(
      { en: "the what-if leaves only list totals", nl: "na het wijzigen van de lijsten resten alleen lijsttotalen" },
      { en: "Simulate the two apart.", nl: "Simuleer ze afzonderlijk." },
    );
  }
  if (resolveRules(real).rules.preference) return undefined;
  return membersUnknown(
    {
      en: "the law on candidates is not covered before December 1997",
      nl: "de regels voor kandidaten van vóór december 1997 zijn niet opgenomen",
    },
    { en: "Give a later date.", nl: "Geef een latere datum op." },
  );
}

/** An election that does not say which lists combined cannot show what combining does. */
function combinationsUnshown(real: Election, imagined: Election, setting: Setting): InputError | undefined {
  const onlyCombinations = setting.changes.join() === "combinations" && !isRegional(setting.reform);
  if (!onlyCombinations || real.combinations || imagined.combinations) return undefined;
  return new InputError("no-combinations-recorded", {
    cause: {
      en: "This reform changes only what list combinations do, and this input records none.",
      nl: "Deze hervorming verandert alleen wat lijstencombinaties doen, en deze invoer vermeldt er geen.",
    },
    remedy: { en: "Say which lists combine.", nl: "Geef op welke lijsten zijn verbonden." },
    settings: ["combine"],
  });
}

/** For an election that lacks a list of the what-if. Where that was all that was asked, nothing is left to compare. */
export function withoutItsWhatIf(scenario: Scenario): Scenario {
  if (scenario.changes.length > 0 || isRegional(scenario.reform)) return scenario;
  const cause = { en: "A list that the what-if names does not take part.", nl: "Een genoemde lijst doet niet mee." };
  const remedy = { en: "Check the names of the lists.", nl: "Controleer de namen van de lijsten." };
  return failed(scenario, new InputError("no-such-list", { cause, remedy }));
}
