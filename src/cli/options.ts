import { existsSync } from "node:fs";
import type { Options } from "../law/index.ts";
import { InputError, within } from "../model/errors.ts";
import { parseMethod } from "../model/rules/parameters.ts";
import { concernsMembers, NAMED_REFORMS } from "../model/rules/reforms.ts";
import { isRegional, onlySimulated, validateReform } from "../model/rules/resolve.ts";
import { REFORM_FIELDS, type Reform } from "../model/rules/types.ts";
import { fileSource } from "./files.ts";
import type { RuleFlags } from "./flags.ts";
import { unusable } from "./refusals.ts";

/** The reform that the flags ask for, with the seed for any lot. */
export async function optionsFrom(flags: RuleFlags): Promise<Options> {
  const reform = await reformFrom(flags);
  return flags.seed === undefined ? reform : { ...reform, seed: flags.seed };
}

export function reformOf({ seed: _, ...reform }: Options): Reform {
  return reform;
}

/** The rule flags over the rules file, checked before any election is read. */
export async function reformFrom(flags: RuleFlags): Promise<Reform> {
  const reform = validateReform(
    overlaid(flags.rules === undefined ? {} : await readReform(flags.rules), flaggedReform(flags)),
  );
  refuseIdleFlags(flags, [reform]);
  if (isRegional(reform)) throw onlySimulated();
  return reform;
}

export function flaggedReform(flags: RuleFlags): Reform {
  const given = REFORM_FIELDS.map((field) => [field, flags[field as keyof RuleFlags]]);
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

/** A threshold that a flag sets holds for every body. */
export function overlaid({ thresholdExcept, ...under }: Reform, over: Reform): Reform {
  return { ...under, ...(thresholdExcept && over.threshold === undefined && { thresholdExcept }), ...over };
}

/** A flag that none of these reforms would heed is refused. */
export function refuseIdleFlags({ residualSeats, remainderThreshold }: RuleFlags, reforms: readonly Reform[]): void {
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

/** For a command that counts only the seats of lists. */
export function refuseMemberRules(reform: Reform): void {
  if (!concernsMembers(reform)) return;
  throw unusable(reform.listVotes === undefined ? "--preference-threshold" : "--list-votes", {
    en: "No candidates are counted here.",
    nl: "Hier worden geen kandidaten geteld.",
  });
}

export async function readReform(nameOrPath: string): Promise<Reform> {
  if (!existsSync(nameOrPath)) {
    const named = NAMED_REFORMS.get(nameOrPath);
    if (named) return named;
    const names = [...NAMED_REFORMS.keys()].join(", ");
    throw new InputError("unknown-reform", {
      place: nameOrPath,
      cause: {
        en: "There is no rules file or reform of this name.",
        nl: "Er is geen regelbestand of hervorming met deze naam.",
      },
      remedy: { en: `Check the path, or use one of: ${names}.`, nl: `Controleer het pad, of kies uit: ${names}.` },
    });
  }
  const { readJsonValues } = await import("../formats/json/values.ts");
  const values: unknown[] = [];
  for await (const item of readJsonValues(fileSource(nameOrPath))) {
    if ("error" in item) throw item.error;
    if (values.push(item.value) > 1) break;
  }
  return within(nameOrPath, () => validateReform(values.length === 1 ? values[0] : values));
}
