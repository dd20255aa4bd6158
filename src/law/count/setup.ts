import { listName } from "../../model/election/names.ts";
import { isFields } from "../../model/election/shape.ts";
import type { Election } from "../../model/election/types.ts";
import { type CheckedElection, checkElection } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { addRatios, formatRatio, type Ratio, ratio } from "../../model/exact.ts";
import { LIMITS } from "../../model/limits.ts";
import { followEveryWay } from "../../model/lots/every-way.ts";
import type { Lots } from "../../model/lots/lots.ts";
import { RecordedLots } from "../../model/lots/recorded.ts";
import { isNamedAbroad } from "../../model/rules/published-vote-values.ts";
import { type ResolvedRules, resolveRules } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import type { Step } from "../../model/trace/types.ts";
import type { ListResult, Sitting } from "../mechanics/sitting.ts";
import { establishResult } from "../p/chapter-p.ts";
import { requireWeighted } from "../u/u03-weighted-votes.ts";
import { procedureFor } from "../variants/choose.ts";
import { asEachBody, checkBodiesAgree, noBodyOfSize } from "./assumed-body.ts";

/** Changes to the law, if any, and what to do with a tie. */
export interface Options extends Reform {
  /** Simulates each lot that the election does not record. */
  seed?: string;
}

/** An election and its rules, checked once and ready to be counted any number of times. */
export interface Setup extends CheckedElection, ResolvedRules {
  seed: string | undefined;
}

export function setUp(input: unknown, options: Options = {}): Setup {
  const { election: checked, unknownFields, slates } = checkElection(input);
  const election = withNamedCollege(checked);
  requireWeighted(election);
  if (!isFields(options as unknown) || !["string", "undefined"].includes(typeof options.seed)) {
    throw new InputError("invalid-options", {
      place: "options",
      cause: {
        en: "The options are an object, and a seed is text.",
        nl: "De opties zijn een object, en een seed is tekst.",
      },
      remedy: { en: 'Write them as in { seed: "1" }.', nl: 'Schrijf ze zoals { seed: "1" }.' },
    });
  }
  const { seed, ...reform } = options;
  const { rules, changes } = resolveRules(election, reform);
  const setup = { election, unknownFields, slates, rules, changes, seed };
  if (election.possibleBodies?.length === 0 && rules.method === "kieswet") throw noBodyOfSize(election.seats);
  checkBodiesAgree(rivalSetups(setup, options), possibleFacts);
  return setup;
}

/** The name goes before the size. The trace then states the kind, so that an audit need not read names. */
function withNamedCollege(election: Election): Election {
  const { body, college, name = "" } = election;
  return body === "kiescollege" && !college && isNamedAbroad(name) ? { ...election, college: "abroad" } : election;
}

/** Where the body is assumed, the setup for each possible one. None if their rules cannot differ on this election. */
export function rivalSetups(setup: Setup, { seed: _, ...reform }: Options = {}): (Setup & Pick<Election, "body">)[] {
  const rivals = asEachBody(setup.election).map((election) => ({
    ...setup,
    ...resolveRules(election, reform),
    election,
    body: election.body,
  }));
  if (rivals.length === 0) return rivals;
  const hasNames = setup.election.lists.some(({ candidates, districts }) => candidates ?? districts);
  const canRunOut = hasNames || setup.slates.some(({ candidateCount }) => candidateCount < setup.rules.seats);
  const deciding = ({ rules: { ranksEveryList: _, preference, exhaustion, ...rest } }: Setup): string =>
    JSON.stringify([rest, hasNames && preference, canRunOut && exhaustion]);
  return new Set(rivals.map(deciding)).size > 1 ? rivals : [];
}

/** The seats of each list and then its members, with their chances where a lot decides. */
function possibleFacts(setup: Setup): Phrase[] {
  const { election, slates, rules } = setup;
  const chances = [...slates, ...slates].map(() => new Map<string, Ratio>());
  const collect = (lists: readonly ListResult[], chance: Ratio): void => {
    const members = lists.map(({ members }) => (members?.elected ?? []).toSorted().join(", ") || "-");
    [...lists.map(({ list }) => String(list.seats)), ...members].forEach((value, index) => {
      chances[index]?.set(value, addRatios(chances[index].get(value) ?? ratio(0n), chance));
    });
  };
  const countWith = (lots: Lots): ListResult[] => {
    const sitting = openSitting(setup, new RecordedLots(election.lots ?? [], rules, lots));
    return establishResult(slates, election.combinations ?? [], sitting).lists;
  };
  followEveryWay(countWith, collect, mostWays(setup, true));
  return chances.map((values, index) =>
    inBoth((language) => {
      const name = quoted(listName(election, slates[index % slates.length]?.id ?? "", language));
      const each = [...values].map(([value, chance]) =>
        values.size > 1 ? `${value} (${formatRatio(chance)})` : value,
      );
      const what =
        index < slates.length
          ? { en: "seats of", nl: "zetels van" }
          : { en: "candidates elected on", nl: "gekozen kandidaten van" };
      return `${what[language]} ${name} = ${each.sort().join({ en: " or ", nl: " of " }[language])}`;
    }),
  );
}

export function openSitting(
  { rules, election }: Pick<Setup, "rules" | "election">,
  lots: Lots,
  steps?: Step[],
): Sitting {
  const procedure = procedureFor(rules, election);
  return { rules, procedure, lots: procedure.lots(lots), steps, caveats: [] };
}

/** How many ways for the lots to fall are followed: fewer for a larger election. */
export function mostWays({ slates, rules }: Setup, withCandidates: boolean): number {
  let size = Math.floor(rules.seats / 10);
  for (const slate of slates) {
    size += 1;
    if (withCandidates) for (const set of slate.sets ?? [slate]) size += set.candidates?.length ?? 1;
  }
  return Math.min(LIMITS.outcomes, Math.floor(LIMITS.outcomeWork / size));
}
