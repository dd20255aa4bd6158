import type { Election } from "../election/types.ts";
import type { Phrase } from "../text/language.ts";
import { describeSeats, formatShare } from "../text/numbers.ts";
import { differences, type ResolvedRules } from "./resolve.ts";
import { lawFor } from "./statute.ts";
import type { Rules, Share, Threshold } from "./types.ts";
import { METHOD_NAMES } from "./types.ts";

function ofQuota(share: Share): Phrase {
  return share.numerator === share.denominator
    ? { en: "the quota", nl: "de kiesdeler" }
    : { en: `${formatShare(share, "en")} of the quota`, nl: `${formatShare(share, "nl")} van de kiesdeler` };
}

export function describeThreshold(threshold: Threshold | null): Phrase {
  if (!threshold) return { en: "no threshold", nl: "geen kiesdrempel" };
  const { share } = threshold;
  const { en, nl } =
    threshold.of === "quota"
      ? ofQuota(share)
      : { en: `${formatShare(share, "en")} of the votes`, nl: `${formatShare(share, "nl")} van de stemmen` };
  return { en: `a threshold of ${en}`, nl: `een kiesdrempel van ${nl}` };
}

const DESCRIPTIONS: Readonly<Partial<Record<keyof Rules, (rules: Rules) => Phrase>>> = {
  chapter: ({ chapter }) => ({ en: `chapter ${chapter}`, nl: `hoofdstuk ${chapter}` }),
  seats: ({ seats }) => describeSeats(seats),
  method: ({ method }) => ({ en: `the ${METHOD_NAMES[method]} method`, nl: `de methode ${METHOD_NAMES[method]}` }),
  divisors: ({ divisors }) => {
    const decimals = (divisors ?? []).map(({ numerator, denominator }) => String(numerator / denominator));
    return {
      en: `divisors that start with ${decimals.join(", ")}`,
      nl: `delers die beginnen met ${decimals.join("; ").replaceAll(".", ",")}`,
    };
  },
  residualSeats: ({ residualSeats }) =>
    residualSeats === "averages"
      ? { en: "residual seats by largest averages", nl: "restzetels volgens grootste gemiddelden" }
      : { en: "residual seats by largest remainders", nl: "restzetels volgens grootste overschotten" },
  threshold: ({ threshold }) => describeThreshold(threshold),
  remainderThreshold: ({ remainderThreshold: share }) =>
    share
      ? { en: `a remainder counts from ${ofQuota(share).en}`, nl: `een overschot telt vanaf ${ofQuota(share).nl}` }
      : { en: "no 75% rule", nl: "geen 75%-regel" },
  combinations: ({ combinations }) =>
    combinations
      ? { en: "list combinations allowed", nl: "lijstencombinaties toegestaan" }
      : { en: "no list combinations", nl: "geen lijstencombinaties" },
  majority: ({ majority }) =>
    majority
      ? { en: "the majority rule (P 9)", nl: "de meerderheidsregel (P 9)" }
      : { en: "no majority rule (P 9)", nl: "geen meerderheidsregel (P 9)" },
  exhaustion: () => ({
    en: "no limit by the number of candidates (P 10)",
    nl: "geen grens aan zetels door het aantal kandidaten (P 10)",
  }),
  preference: ({ preference }) =>
    preference?.share.numerator
      ? {
          en: `a preference threshold of ${ofQuota(preference.share).en}`,
          nl: `een voorkeurdrempel van ${ofQuota(preference.share).nl}`,
        }
      : { en: "no preference threshold", nl: "geen voorkeurdrempel" },
  ranksEveryList: ({ ranksEveryList }) =>
    ranksEveryList
      ? { en: "a ranking for lists without seats (P 19.5)", nl: "een rangschikking van lijsten zonder zetels (P 19.5)" }
      : {
          en: "no ranking for lists without seats (P 19.5)",
          nl: "geen rangschikking van lijsten zonder zetels (P 19.5)",
        },
  rankingShare: ({ rankingShare: share }) =>
    share
      ? {
          en: `candidates move up from ${ofQuota(share).en} (P 19.2)`,
          nl: `kandidaten schuiven op vanaf ${ofQuota(share).nl} (P 19.2)`,
        }
      : { en: "no lower threshold for moving up (P 19.2)", nl: "geen lagere drempel om op te schuiven (P 19.2)" },
  reconstruction: ({ method }) =>
    method === "kieswet"
      ? { en: "today's stages for the residual seats", nl: "de huidige regels voor restzetels" }
      : { en: "none of the stages of 1918 to 1933", nl: "geen van de stappen van 1918 tot 1933" },
  listVotes: ({ listVotes = { numerator: 1, denominator: 1 } }) => ({
    en: `a list vote, for which ${formatShare(listVotes, "en")} of the first candidate's votes count`,
    nl: `een lijststem, waarvoor ${formatShare(listVotes, "nl")} van de stemmen op de lijsttrekker telt`,
  }),
};

/**
 * Every rule that changes, asked for or not, and what a named method keeps only on request. `changes` is taken against
 * the law for the new number of seats, so what that number brings with it shows only beside the real `law`.
 */
export function changedRules(law: Rules, { rules, changes }: ResolvedRules): { rule: keyof Rules; text: Phrase }[] {
  const bySize = changes.includes("seats") ? differences(law, rules) : [];
  const named = rules.method !== "kieswet";
  const kept = (["threshold", "combinations", "majority"] as const).filter((rule) => named && rules[rule]);
  // A named method has no residual seats, whatever the size of the house.
  const changed = [...bySize, ...changes].filter((rule) => !named || rule !== "residualSeats");
  return [...new Set([...changed, ...kept])].flatMap((rule) => {
    const text = DESCRIPTIONS[rule]?.(rules);
    return text ? { rule, text } : [];
  });
}

/** A few words for each change, without a capital or a full stop. */
export function describeChanges({ body, seats, date, college }: Election, resolved: ResolvedRules): Phrase[] {
  return changedRules(lawFor(body, seats, date, college), resolved).map(({ text }) => text);
}

/** A rule that a reform changes, and in how many elections it changes it so. */
export interface ChangedRule {
  rule: keyof Rules;
  text: Phrase;
  elections: number;
}

/** The changes with those of one more election. */
export function changesWith(earlier: readonly ChangedRule[], law: ResolvedRules, reform: ResolvedRules): ChangedRule[] {
  const all = new Map(earlier.map((change) => [change.text.en, change]));
  for (const change of changedRules(law.rules, reform))
    all.set(change.text.en, { ...change, elections: (all.get(change.text.en)?.elections ?? 0) + 1 });
  return [...all.values()];
}
