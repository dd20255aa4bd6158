// The entry `kieswet/report`. Every name here is a promise to keep.
export { type ExplainOptions, explain } from "./answers/report.ts";
