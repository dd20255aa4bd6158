/* A reform that the data cannot show has no result. It must never pass for one that changes nothing. */

import type { Election } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { hasCandidates, membersUnknown, noCandidates } from "../../model/rules/needs.ts";
import { isRegional, resolveRules } from "../../model/rules/resolve.ts";
import type { Scenario, Setting } from "./types.ts";

const CODES: readonly string[] = ["no-candidates", "no-combinations-recorded", "no-district-votes", "no-such-list"];

export function isUnshown(scenario: Scenario): boolean {
  return scenario.status === "failed" && CODES.includes(scenario.error.code);
}

/** Why the members of the real election cannot be set beside those of the imagined one, if they cannot. */
export function membersUnshown(real: Election, imagined: Election): InputError | undefined {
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
export function combinationsUnshown(real: Election, imagined: Election, setting: Setting): InputError | undefined {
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

export function noSuchList(): InputError {
  return new InputError("no-such-list", {
    cause: { en: "A list that the what-if names does not take part.", nl: "Een genoemde lijst doet niet mee." },
    remedy: { en: "Check the names of the lists.", nl: "Controleer de namen van de lijsten." },
  });
}
