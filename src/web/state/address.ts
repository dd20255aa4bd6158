import type { RecordedLot } from "../../election/types.ts";
import type { Language } from "../../text/language.ts";
import { RULE_FIELDS, type Scenario, UNCHANGED } from "./scenario.ts";

/** What the address holds. It all sits after the "#", which a browser sends to no server. */
export interface Address {
  language?: Language;
  /** The id of a bundled election. */
  election?: string;
  /** An election of the reader's own, packed. */
  data?: string;
  /** Stands for the files that were opened last, which only this tab knows. */
  opened?: string;
  /** Which of the elections in those files, counting from 1. Absent for the list of them. */
  item?: string;
  scenario: Scenario;
}

const VOTES: string = "votes.";

/** Any text can be an id, so the separator is escaped. */
function joinParts(parts: readonly string[]): string {
  return parts.map((part) => part.replaceAll("~", "~0").replaceAll("_", "~1")).join("_");
}

function splitParts(text: string): string[] {
  return text.split("_").map((part) => part.replaceAll("~1", "_").replaceAll("~0", "~"));
}

/** One parameter for each row. A single empty one says "none", which is not the same as "unchanged". */
function writeRows(parameters: URLSearchParams, name: string, rows: string[][] | undefined): void {
  if (rows?.length === 0) parameters.append(name, "");
  for (const row of rows ?? []) parameters.append(name, joinParts(row));
}

function readRows(parameters: URLSearchParams, name: string): string[][] | undefined {
  return parameters.has(name) ? parameters.getAll(name).filter(Boolean).map(splitParts) : undefined;
}

function lotToRow({ article, list, district = "", candidate = "" }: RecordedLot): string[] {
  return district || candidate ? [article, list, district, candidate] : [article, list];
}

function rowToLot([article = "", list = "", district, candidate]: string[]): RecordedLot {
  return { article, list, ...(district && { district }), ...(candidate && { candidate }) };
}

export function writeAddress({ language, election, data, opened, item, scenario }: Address): string {
  const parameters = new URLSearchParams();
  if (election) parameters.set("election", election);
  if (opened) parameters.set("opened", opened);
  if (item) parameters.set("item", item);
  for (const field of RULE_FIELDS) if (scenario[field]) parameters.set(field, scenario[field]);
  for (const [list, votes] of scenario.votes) parameters.set(VOTES + list, votes);
  writeRows(parameters, "combination", scenario.combinations);
  writeRows(parameters, "lot", scenario.lots?.map(lotToRow));
  if (language) parameters.set("lang", language);
  if (data) parameters.set("data", data);
  return `#${parameters}`;
}

export function readAddress(hash: string): Address {
  const parameters = new URLSearchParams(hash.replace(/^#/, ""));
  const votes = [...parameters].filter(([name]) => name.startsWith(VOTES));
  const scenario: Scenario = {
    ...UNCHANGED,
    votes: new Map(votes.map(([name, typed]) => [name.slice(VOTES.length), typed])),
    combinations: readRows(parameters, "combination"),
    lots: readRows(parameters, "lot")?.map(rowToLot),
  };
  for (const field of RULE_FIELDS) scenario[field] = parameters.get(field) ?? "";
  const language = parameters.get("lang");
  return {
    language: language === "nl" || language === "en" ? language : undefined,
    election: parameters.get("election") ?? undefined,
    data: parameters.get("data") ?? undefined,
    opened: parameters.get("opened") ?? undefined,
    item: parameters.get("item") ?? undefined,
    scenario,
  };
}
