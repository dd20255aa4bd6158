/* The rules under which a question is asked, and the options that it could only ignore. */
import type { ReadCase } from "../formats/source.ts";
import type { Options } from "../law/index.ts";
import { InputError } from "../model/errors.ts";
import { parseMethod } from "../model/rules/parameters.ts";
import {
  concernsMembers,
  concernsOnlyMembers,
  hasCandidates,
  NAMED_REFORMS,
  noCandidates,
} from "../model/rules/reforms.ts";
import { isRegional, onlySimulated, REFORM_FIELDS, validateReform } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import type { Phrase } from "../model/text/language.ts";
import { unusable } from "./failure.ts";

export const NO_CANDIDATES_COUNTED: Phrase = {
  en: "No candidates are counted here.",
  nl: "Hier worden geen kandidaten geteld.",
};

export function reformOf({ seed: _, ...reform }: Options): Reform {
  return reform;
}

export function namedReform(name: string): Reform {
  const named = NAMED_REFORMS.get(name);
  if (named) return named;
  const names = [...NAMED_REFORMS.keys()].join(", ");
  throw new InputError("unknown-reform", {
    place: name,
    cause: {
      en: "There is no rules file or reform of this name.",
      nl: "Er is geen regelbestand of hervorming met deze naam.",
    },
    remedy: { en: `Check the path, or use one of: ${names}.`, nl: `Controleer het pad, of kies uit: ${names}.` },
  });
}

/** Those of the settings that are rules. */
export function rulesAmong(settings: Reform): Reform {
  return Object.fromEntries(
    REFORM_FIELDS.filter((field) => settings[field] !== undefined).map((field) => [field, settings[field]]),
  );
}

/** A threshold that is set over a reform holds for every body. */
export function overlaid({ thresholdExcept, ...under }: Reform, over: Reform): Reform {
  return { ...under, ...(thresholdExcept && over.threshold === undefined && { thresholdExcept }), ...over };
}

/** The rules among the settings over a reform, with the seed for any lot. They are checked before any election is. */
export function optionsOver(under: Reform, settings: Options): Options {
  const reform = validateReform(overlaid(under, rulesAmong(settings)));
  refuseIdleRules(settings, [reform]);
  if (isRegional(reform)) throw onlySimulated();
  return settings.seed === undefined ? reform : { ...reform, seed: settings.seed };
}

/** A setting that none of these reforms would heed is refused. */
export function refuseIdleRules({ residualSeats, remainderThreshold }: Reform, reforms: readonly Reform[]): void {
  if (residualSeats === undefined && remainderThreshold === undefined) return;
  const byLaw = reforms.filter(({ method = "kieswet" }) => parseMethod(method) === "kieswet");
  if (byLaw.length === 0) {
    throw unusable(residualSeats ? "--residual-seats" : "--remainder-threshold", {
      en: "A named method has no residual seats of its own.",
      nl: "Een andere methode dan die van de wet kent geen restzetels.",
    });
  }
  if (remainderThreshold !== undefined && byLaw.every((reform) => reform.residualSeats === "averages")) {
    throw unusable("--remainder-threshold", {
      en: "Under largest averages no remainders compete.",
      nl: "Bij grootste gemiddelden tellen overschotten niet mee.",
    });
  }
}

/** For a question that counts only the seats of lists. */
export function refuseMemberRules(reform: Reform): void {
  if (!concernsMembers(reform)) return;
  throw unusable(reform.listVotes === undefined ? "--preference-threshold" : "--list-votes", NO_CANDIDATES_COUNTED);
}

/** Rules on candidates alone would change nothing in an election without any. */
export function refuseWithoutCandidates({ election }: ReadCase, reform: Reform): void {
  if (concernsOnlyMembers(election, reform) && !hasCandidates(election)) throw noCandidates();
}

/** For a question that follows every way for a lot to fall. */
export function refuseLots({ seed, lot }: { seed?: string | undefined; lot?: string[] }): void {
  if (seed === undefined && lot === undefined) return;
  throw unusable(lot ? "--lot" : "--seed", {
    en: "Every way for a lot to fall is followed here, so none is drawn.",
    nl: "Hier wordt elke mogelijke uitkomst van een loting gevolgd, dus er wordt niet geloot.",
  });
}
