import { resultDifferences } from "../../analysis/verify/compare.ts";
import type { Case } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Allocation } from "../../model/trace/types.ts";

const MOST_TOLD: number = 4;

const DIFFERS: Phrase = {
  en: "The input holds an official result that differs from this one.",
  nl: "De invoer bevat een officiële uitslag die van deze afwijkt.",
};

/** Says so where the input's own result is another. Under changed rules that is the point, and no news. */
export function officialNotices({ official }: Case, allocation: Allocation): Notice[] {
  const { election, changes } = allocation.trace;
  const differences = official && changes.length === 0 ? resultDifferences(election, official, allocation) : [];
  if (differences.length === 0) return [];
  const more = differences.length - MOST_TOLD;
  const told = [
    DIFFERS,
    ...differences.slice(0, MOST_TOLD).map(({ text }) => text),
    ...(more > 0 ? [{ en: `And ${more} more.`, nl: `En nog ${more}.` }] : []),
  ];
  const text = inBoth((language) => told.map((sentence) => sentence[language]).join(" "));
  return [{ code: "official-differs", level: "warning", text }];
}
