import { type Command, InvalidArgumentError, Option } from "commander";
import type { WhatIf } from "../../analysis/simulate/types.ts";
import { NAMED_REFORMS } from "../../rules/named-reforms.ts";
import { csvOption, type Flags, wholeNumber } from "../flags.ts";
import { CSV_KINDS, type CsvKind } from "./csv-rows.ts";

export interface SimulateFlags extends Flags {
  reform?: string[];
  coalition?: string[];
  sweep?: string;
  votes?: WhatIf["votes"];
  transfer?: WhatIf["transfers"];
  merge?: WhatIf["merges"];
  split?: WhatIf["splits"];
  combine?: WhatIf["combinations"];
  draws?: number;
  spread?: string;
  workers?: number;
  csv?: boolean;
  rows?: CsvKind;
  chart?: string;
}

export function withSimulation(command: Command): Command {
  const reforms = [...NAMED_REFORMS.keys()].join(", ");
  return command
    .addOption(csvOption("the figures as CSV, for Excel"))
    .addOption(
      new Option("--rows <kind>", "what each row of the CSV holds")
        .choices(CSV_KINDS)
        .implies({ csv: true })
        .conflicts("json"),
    )
    .option("--chart <file>", "also write a chart, as SVG")
    .optionsGroup("Reforms:")
    .option("--reform <name>", `a rules file, or one of ${reforms}; repeat it for more`, repeatable(String))
    .option("--sweep <rule>", "vary one rule: threshold, method, seats=100..250:10, threshold=2%,quota")
    .option("--coalition <lists>", "does it keep its majority? Ids or names, with commas", parseNames)
    .optionsGroup("What-ifs on the lists, each of which can be repeated:")
    .option("--votes <list=amount>", "other votes: 12000, +500, -5% of its own, or 20% of all", repeatable(parseVotes))
    .option("--transfer <from,to=amount>", "move votes: 500, or 10% of the giver's", repeatable(parseTransfer))
    .option("--merge <lists>", "make them one list", repeatable(parseNames))
    .option("--split <list[=weights]>", "into halves, or as in VVD=60:40", repeatable(parseSplit))
    .option("--combine <lists>", "make them a list combination", repeatable(parseNames))
    .optionsGroup("Random draws:")
    .addOption(new Option("--draws <n>", "vary the votes this many times").argParser(wholeNumber(1)).conflicts("sweep"))
    .option("--spread <percent>", "the standard deviation of each list's votes (default: 5%)")
    .option("--workers <n>", "threads; the answer does not depend on it (default: one per core)", wholeNumber(1))
    .optionsGroup("Options:");
}

function repeatable<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text: string, earlier: Value[] = []): Value[] => [...earlier, parse(text)];
}

function parseNames(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}

/** At the last "=", since a name may hold one. */
function aroundEquals(text: string, example: string): [string, string] {
  const at = text.lastIndexOf("=");
  if (at < 1) throw new InvalidArgumentError(`Write it as in ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

function parseVotes(text: string): { list: string; amount: string } {
  const [list, amount] = aroundEquals(text, "VVD=+5%");
  return { list, amount };
}

function parseTransfer(text: string): { from: string; to: string; amount: string } {
  const [lists, amount] = aroundEquals(text, "VVD,D66=10%");
  const [from, to, third] = parseNames(lists);
  if (!from || !to || third !== undefined) throw new InvalidArgumentError("Name two lists, as in VVD,D66=10%.");
  return { from, to, amount };
}

function parseSplit(text: string): { list: string; weights?: number[] } {
  if (!text.includes("=")) return { list: text.trim() };
  const [list, weights] = aroundEquals(text, "VVD=60:40");
  return { list, weights: weights.split(":").map(wholeNumber(1)) };
}
