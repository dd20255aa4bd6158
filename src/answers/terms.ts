/* The vocabulary that the command and the page share with the layers below. Nothing here calculates. */

export type { ListMargins } from "../analysis/margins/types.ts";
export { readMerge, readSplit, type Split, writeMerge, writeSplit } from "../analysis/senate/regrouping.ts";
export { CSV_START, csvLine } from "../formats/csv-out.ts";
export { failureIn, needsTable } from "../formats/problems.ts";
export type { ReadCase, ReadFailure, Reading, ReadOptions, Source } from "../formats/source.ts";
export type { Options, Person } from "../law/index.ts";
export { ownValue } from "../model/collections.ts";
export { candidateIds, candidateNames, nameOfDrawn, nameOfList } from "../model/election/names.ts";
export {
  type AreaStatus,
  BODIES,
  type Case,
  type Election,
  type Id,
  type List,
  type Projection,
  type RecordedLot,
  type SuccessionEvent,
} from "../model/election/types.ts";
export { InputError, KieswetError, type TableOptions } from "../model/errors.ts";
export { type Fraction, fraction, sumOf } from "../model/exact.ts";
export { concernsMembers, NAMED_REFORMS } from "../model/rules/reforms.ts";
export { METHOD_NAMES, METHODS, type Reform } from "../model/rules/types.ts";
export {
  capitalised,
  escapeControls,
  inLanguage,
  type Language,
  type Phrase,
  quoted,
} from "../model/text/language.ts";
export { folded } from "../model/text/names.ts";
export {
  describeSeats,
  formatDay,
  formatMargin,
  formatMixed,
  formatPercent,
  formatPoints,
  formatVotes,
  formatWhole,
} from "../model/text/numbers.ts";
export { warningBlocks } from "../report/context.ts";
export type { Block } from "../report/document.ts";
export { Voice } from "../report/voice.ts";
export { BODY_NAMES, CANDIDATE, LIST, SEATS, SHARE, VOTES } from "../report/words.ts";
