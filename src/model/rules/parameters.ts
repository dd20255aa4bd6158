/* Reads the parameters of a reform, and lays them over the law. */
import Big from "big.js";
import { notOneOf } from "../election/shape.ts";
import { InputError } from "../errors.ts";
import { compareFractions, ratio } from "../exact.ts";
import { type Phrase, quoted } from "../text/language.ts";
import { wordsOf } from "../text/names.ts";
import { REMAINDER_THRESHOLD } from "./statute.ts";
import type { Method, MethodAlias, Reform, Rules, Share, Threshold } from "./types.ts";
import { DIVISOR_METHODS, METHODS } from "./types.ts";

const ALIASES: ReadonlyMap<string, Method> = new Map<Method | MethodAlias, Method>([
  ...METHODS.map((method): [Method, Method] => [method, method]),
  ["dhondt", "jefferson"],
  ["d-hondt", "jefferson"],
  ["sainte-lague", "webster"],
  ["saint-lague", "webster"],
  ["hare", "hamilton"],
  ["hare-niemeyer", "hamilton"],
  ["huntington-hill", "hill"],
]);

export function parseMethod(text: string, place: string = "method"): Method {
  const name = wordsOf(text).join("-");
  const method = ALIASES.get(name);
  if (!method) throw new InputError("invalid-rules", { place, ...notOneOf(text, [...ALIASES.keys()]) });
  return method;
}

function unreadable(field: string, text: string, remedy: Phrase): InputError {
  const cause = { en: `${quoted(text)} cannot be used here.`, nl: `${quoted(text)} is hier niet bruikbaar.` };
  return new InputError("invalid-rules", { place: field, cause, remedy });
}

/** A decimal, exactly, with a point or a comma. */
function decimal(text: string | undefined, per: bigint = 1n): Share | undefined {
  if (!text || !/^(\d{1,6}([.,]\d{1,8})?|[.,]\d{1,8})$/.test(text)) return undefined;
  const { numerator, denominator } = ratio(
    BigInt(new Big(text.replace(",", ".")).times(1e8).toFixed()),
    10n ** 8n * per,
  );
  return { numerator: Number(numerator), denominator: Number(denominator) };
}

function percentage(text: string): Share | undefined {
  return decimal(/^(\S+?)\s*%$/.exec(text)?.[1], 100n);
}

function quotas(text: string): Share | undefined {
  const match = /^([\d.,]*)\s*(?:quota|kiesdeler)$/.exec(text);
  return match ? decimal(match[1] || "1") : undefined;
}

const NOTHING: readonly string[] = ["none", "geen", "0"];

function parseThreshold(text: string): Threshold | null {
  const word = text.trim().toLowerCase();
  if (NOTHING.includes(word)) return null;
  const [ofVotes, ofQuota] = [percentage(word), quotas(word)];
  if (ofVotes && ofVotes.numerator <= ofVotes.denominator) return { share: ofVotes, of: "votes" };
  if (ofQuota) return { share: ofQuota, of: "quota" };
  throw unreadable("threshold", text, {
    en: "Write a percentage of the votes up to 100, as in 2%, or quota, 0.75quota or none.",
    nl: "Schrijf een percentage van de stemmen tot 100, zoals 2%, of kiesdeler, 0,75kiesdeler of geen.",
  });
}

function parseShareOfQuota(field: string, text: string): Share | null {
  const word = text.trim().toLowerCase();
  const share = NOTHING.includes(word) ? null : (percentage(word) ?? quotas(word));
  if (share !== undefined) return share;
  throw unreadable(field, text, {
    en: "Write a percentage of the quota, as in 50%, or none.",
    nl: "Schrijf een percentage van de kiesdeler, zoals 50%, of geen.",
  });
}

function parseListVotes(text: string): Share {
  const share = percentage(text.trim() === "0" ? "0%" : text.trim());
  if (share && share.numerator <= share.denominator) return share;
  throw unreadable("listVotes", text, {
    en: "Write a percentage up to 100, as in 75%.",
    nl: "Schrijf een percentage tot 100, zoals 75%.",
  });
}

const MOST_DIVISORS: number = 1000;

function parseDivisors(text: string): Share[] {
  const divisors: Share[] = [];
  for (const part of text.split(",")) {
    const divisor = decimal(part.trim());
    const previous = divisors.at(-1);
    if (!divisor || (previous && compareFractions(previous, divisor) >= 0) || divisors.length === MOST_DIVISORS) {
      throw unreadable("divisors", text, {
        en: `Write up to ${MOST_DIVISORS} rising numbers with commas between them, as in 1.4,3,5.`,
        nl: `Schrijf tot ${MOST_DIVISORS} oplopende getallen met komma's ertussen, zoals 1.4,3,5.`,
      });
    }
    divisors.push(divisor);
  }
  return divisors;
}

/** A named method is the pure method on list totals. */
const PURE: Partial<Rules> = { threshold: null, combinations: false, majority: false, exhaustion: "ignore" };

export function layOver(law: Rules, reform: Reform): Rules {
  const method = parseMethod(reform.method ?? "kieswet");
  const rules: Rules = { ...law, ...(method !== "kieswet" && PURE), method };
  rules.residualSeats = reform.residualSeats ?? rules.residualSeats;
  rules.combinations = reform.combinations ?? rules.combinations;
  rules.majority = reform.majority ?? rules.majority;
  if (method !== "kieswet" || reform.residualSeats) delete rules.reconstruction;
  if (!rules.reconstruction) rules.remainderThreshold = REMAINDER_THRESHOLD;
  if (reform.threshold !== undefined) {
    rules.threshold = parseThreshold(reform.threshold);
    if (rules.threshold?.of !== "votes") rules.remainderThreshold = null;
  }
  if (reform.remainderThreshold !== undefined) {
    rules.remainderThreshold = parseShareOfQuota("remainderThreshold", reform.remainderThreshold);
  }
  if (method !== "kieswet" || rules.residualSeats === "averages") rules.remainderThreshold = null;
  if (reform.listVotes !== undefined) rules.listVotes = parseListVotes(reform.listVotes);
  if (reform.preferenceThreshold !== undefined || rules.listVotes) {
    const share = parseShareOfQuota("preferenceThreshold", reform.preferenceThreshold ?? "none");
    const { inclusive = false, reranks = true } = law.preference ?? {};
    rules.preference = { share: share ?? { numerator: 0, denominator: 1 }, inclusive, reranks };
    delete rules.rankingShare;
  }
  if (reform.divisors !== undefined) {
    rules.divisors = parseDivisors(reform.divisors);
    if (!DIVISOR_METHODS.includes(method)) {
      throw unreadable("divisors", reform.divisors, {
        en: `Also give a divisor method: ${DIVISOR_METHODS.join(", ")}.`,
        nl: `Geef ook een delermethode op: ${DIVISOR_METHODS.join(", ")}.`,
      });
    }
  }
  return rules;
}
