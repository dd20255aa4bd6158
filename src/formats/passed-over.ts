/* Every file is accounted for: one that is not used is named, with the reason. */
import { groupBy } from "../model/collections.ts";
import type { Phrase } from "../model/text/language.ts";
import { info } from "./notices.ts";
import type { Notice, PassedOver, ReadCase } from "./source.ts";

/** For one reason. */
const MOST_NAMED: number = 100;

export function describePassedOver(files: readonly PassedOver[]): Phrase[] {
  return [...groupBy(files, ({ reason }) => reason.en).values()].map((alike) => {
    const names = alike.slice(0, MOST_NAMED).map(({ passedOver }) => passedOver);
    const listed = names.join(", ") + (alike.length > MOST_NAMED ? `, … (${alike.length})` : "");
    const { en, nl } = alike[0].reason;
    return { en: `Passed over: ${listed}. ${en}`, nl: `Overgeslagen: ${listed}. ${nl}` };
  });
}

export function withPassedOver(reading: ReadCase, files: readonly PassedOver[]): ReadCase {
  const notices: Notice[] = describePassedOver(files).map((text) => info("file-passed-over", text));
  return notices.length > 0 ? { ...reading, notices: [...reading.notices, ...notices] } : reading;
}
