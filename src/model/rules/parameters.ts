import Big from "big.js";
import { notOneOf } from "../election/shape.ts";
import { InputError } from "../errors.ts";
import { compareFractions, ratio } from "../exact.ts";
import { type Phrase, quoted } from "../text/language.ts";
import { wordsOf } from "../text/names.ts";
import { METHODS, type Method, type MethodAlias, type Share, type Threshold } from "./types.ts";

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

export function unreadable(field: string, text: string, remedy: Phrase): InputError {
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

export function parseThreshold(text: string): Threshold | null {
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

export function parseShareOfQuota(field: string, text: string): Share | null {
  const word = text.trim().toLowerCase();
  const share = NOTHING.includes(word) ? null : (percentage(word) ?? quotas(word));
  if (share !== undefined) return share;
  throw unreadable(field, text, {
    en: "Write a percentage of the quota, as in 50%, or none.",
    nl: "Schrijf een percentage van de kiesdeler, zoals 50%, of geen.",
  });
}

export function parseListVotes(text: string): Share {
  const share = percentage(text.trim() === "0" ? "0%" : text.trim());
  if (share && share.numerator <= share.denominator) return share;
  throw unreadable("listVotes", text, {
    en: "Write a percentage up to 100, as in 75%.",
    nl: "Schrijf een percentage tot 100, zoals 75%.",
  });
}

const MOST_DIVISORS: number = 1000;

export function parseDivisors(text: string): Share[] {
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
