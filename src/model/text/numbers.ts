import Big from "big.js";
import type { Projection } from "../election/types.ts";
import type { Figure, Fraction } from "../exact.ts";
import type { Language, Phrase } from "./language.ts";

/** 12,345 in English and 12.345 in Dutch. */
export function formatWhole(value: Figure | bigint, language: Language): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, language === "nl" ? "." : ",");
}

/** An unreduced mixed fraction, as the official record prints it: 8900/15 is "593 5/15". */
export function formatMixed({ numerator, denominator }: Fraction, language: Language): string {
  const whole = BigInt(numerator) / BigInt(denominator);
  const rest = BigInt(numerator) % BigInt(denominator);
  if (rest === 0n) return formatWhole(whole, language);
  return `${whole === 0n ? "" : `${formatWhole(whole, language)} `}${rest}/${denominator}`;
}

/** A rounded decimal, for reading only: it decides nothing. */
export function formatDecimal({ numerator, denominator }: Fraction, decimals: number, language: Language): string {
  const [above, below] = [BigInt(numerator) * 10n ** BigInt(decimals), BigInt(denominator)];
  // Half a unit is added away from 0, since the division cuts off.
  const units = (2n * above + (above < 0n ? -below : below)) / (2n * below);
  const [whole = "0", rest] = new Big(`${units}e-${decimals}`).toFixed(decimals).split(".");
  return formatWhole(whole, language) + (rest ? (language === "nl" ? "," : ".") + rest : "");
}

/** A share as a rounded percentage, for reading only. */
export function formatPercent({ numerator, denominator }: Fraction, decimals: number, language: Language): string {
  return `${formatDecimal({ numerator: `${numerator}00`, denominator }, decimals, language)}%`;
}

/** A parameter of a rule, with the decimals that it has: 1/40 is "2.5%". */
export function formatShare({ numerator, denominator }: Fraction, language: Language): string {
  const percent = new Big(numerator).times(100).div(denominator).toFixed();
  return `${language === "nl" ? percent.replace(".", ",") : percent}%`;
}

/** The votes of a poll only stand for its shares. This gives a figure in them as percentage points, to `power`. */
export function formatPoints(
  { numerator, denominator }: Fraction,
  { whole }: Projection,
  language: Language,
  power: number = 1,
): string {
  const points = new Big(numerator).times(100 ** power).div(new Big(whole).pow(power).times(denominator));
  return points
    .round(5 * power)
    .toFixed()
    .replace(".", language === "nl" ? "," : ".");
}

/** "4,130", or for a poll "41.3%". */
export function formatVotes(votes: Figure | bigint, poll: Projection | undefined, language: Language): string {
  return poll
    ? `${formatPoints({ numerator: String(votes), denominator: 1 }, poll, language)}%`
    : formatWhole(votes, language);
}

/** "+120" or "−120", or for a poll in percentage points. It is rounded away from 0, so that it is still enough. */
export function formatMargin(votes: number, poll: Projection | undefined, language: Language): string {
  const size = Math.abs(votes);
  const sign = votes < 0 ? "−" : "+";
  if (!poll) return sign + formatWhole(size, language);
  const points = new Big(size).times(100).div(poll.whole).toFixed(3, Big.roundUp);
  return sign + points.replace(".", language === "nl" ? "," : ".");
}

export function describeSeats(seats: number): Phrase {
  return {
    en: `${formatWhole(seats, "en")} ${seats === 1 ? "seat" : "seats"}`,
    nl: `${formatWhole(seats, "nl")} ${seats === 1 ? "zetel" : "zetels"}`,
  };
}

/** Written out, since starting Intl takes longer than reading, counting and printing an election. */
const MONTHS: Phrase = {
  en: "January February March April May June July August September October November December",
  nl: "januari februari maart april mei juni juli augustus september oktober november december",
};

/** "16 March 2022". What is no date stays as it is. */
export function formatDay(date: string, language: Language): string {
  const day = new Date(`${date}T00:00:00Z`);
  if (Number.isNaN(day.getTime())) return date;
  return `${day.getUTCDate()} ${MONTHS[language].split(" ")[day.getUTCMonth()]} ${day.getUTCFullYear()}`;
}
