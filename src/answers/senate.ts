/* The Eerste Kamer that follows from provincial results. */
import { countSenate, type SenateElection, senateElection } from "../analysis/senate/senate.ts";
import type { SenateCount, SenateOptions } from "../analysis/senate/types.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Options } from "../law/index.ts";
import { essentialsAmong } from "../model/notices.ts";
import { inBoth, inLanguage } from "../model/text/language.ts";
import { senateBlocks, withHeadline } from "../report/results/senate.ts";
import { answerOfAllocation } from "./allocate.ts";
import { type Answer, answerOn, type Provenance } from "./answer.ts";

/** @schema senate */
export type SenateLine = Provenance & SenateCount;

/** The election that the provinces would hold, and how their lists were matched. */
export type SenateCase = ReadCase & Pick<SenateElection, "parties">;

/** It keeps the files of the provinces, their warnings, and how their tables were read. */
export function senateCase(provinces: readonly ReadCase[], options: SenateOptions = {}): SenateCase {
  const { election, parties, notices } = senateElection(provinces, options);
  const warnings = provinces.flatMap(({ origin, notices }) =>
    essentialsAmong(notices).map(({ code, level, text }) => {
      return { code, level, text: inBoth((language) => `${inLanguage(origin, language)}: ${text[language]}`) };
    }),
  );
  const files = provinces.flatMap(({ files }) => files);
  return { election, parties, origin: "Eerste Kamer", files, notices: [...warnings, ...notices] };
}

/** What a reader must know before the seats. */
const IN_HEADLINE: readonly string[] = ["lists-joined", "lists-split", "colleges-missing"];

export function answerSenate(item: SenateCase, options: Options = {}): Answer<SenateCount> {
  const found = countSenate(item.election, item.parties, options);
  const seats = answerOfAllocation(item, found, options);
  const headline = item.notices.filter(({ code }) => IN_HEADLINE.includes(code));
  const rest = { ...item, notices: item.notices.filter((notice) => !headline.includes(notice)) };
  const { json, blocks } = answerOn(item, {
    found,
    blocks: (v) => [
      ...withHeadline(v, answerOfAllocation(rest, found, options).blocks(v), headline),
      ...senateBlocks(v, found),
    ],
  });
  return { ...seats, json, blocks };
}
