import type { Setup } from "../../law/index.ts";
import { InputError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { METHOD_NAMES } from "../../model/rules/describe.ts";
import type { Phrase } from "../../model/text/language.ts";
import { MARGIN_LIMITS } from "./limits.ts";

/** Refuses what the search cannot answer exactly, or not in reasonable time. */
export function checkSupported(setup: Setup): void {
  const { rules, slates } = setup;
  if (slates.length > MARGIN_LIMITS.lists) {
    throw pastLimit({ en: "lists for margins", nl: "lijsten voor marges" }, MARGIN_LIMITS.lists, slates.length);
  }
  const [name, reason] = [METHOD_NAMES[rules.method], obstacle(setup)];
  if (!reason) return;
  throw new InputError("unsupported-method", {
    place: "method",
    cause: {
      en: `Margins cannot be exact under the ${name} method${reason.en}.`,
      nl: `Marges kunnen niet exact zijn onder de methode ${name}${reason.nl}.`,
    },
    remedy: { en: "Choose another method.", nl: "Kies een andere methode." },
  });
}

function obstacle({ rules, election }: Setup): Phrase | undefined {
  if (rules.method.startsWith("minimax")) {
    return {
      en: ": it compares voting power, which is not linear in the votes",
      nl: ": die vergelijkt stemmacht, en die is niet lineair in de stemmen",
    };
  }
  // The trial of P 4.2 does not show the turns of a quota method.
  const combined = rules.combinations && election.combinations?.length;
  return rules.method.startsWith("quota") && combined
    ? { en: " with list combinations", nl: " met lijstencombinaties" }
    : undefined;
}
