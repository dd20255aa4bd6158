/* The vocabulary that the command and the page share with the layers below. Nothing here calculates. */
export { CSV_START, type CsvRow, csvLine, toCsv } from "../formats/csv-out.ts";
export { failureIn } from "../formats/problems.ts";
export type { ReadCase, ReadFailure, Reading, ReadOptions, Source } from "../formats/source.ts";
export type { Options } from "../law/index.ts";
export { BODIES, type Body, type Election } from "../model/election/types.ts";
export { InputError, KieswetError, type Problem } from "../model/errors.ts";
export { concernsMembers, NAMED_REFORMS } from "../model/rules/reforms.ts";
export { METHODS, type Reform } from "../model/rules/types.ts";
export { escapeControls, type Language, type Phrase, quoted } from "../model/text/language.ts";
export type { Block } from "../report/document.ts";
export { Voice } from "../report/voice.ts";
