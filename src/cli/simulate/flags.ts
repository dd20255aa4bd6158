import { type Command, InvalidArgumentError, Option } from "commander";
import type { WhatIf } from "../../analysis/simulate/types.ts";
import { NAMED_REFORMS } from "../../rules/named-reforms.ts";
import { type Flags, wholeNumber } from "../flags.ts";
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
    .addOption(new Option("--csv", "the figures as CSV, for Excel").conflicts("json"))
    .addOption(
      new Option("--rows <kind>", "what each row of the CSV holds")
        .choices(CSV_KINDS)
        .implies({ csv: true })
        .conflicts("json"),
    )
    .option("--chart <file>", "also write a chart, as SVG")
    .addOption(new Option("--lang <code>", "the language of tables, charts, CSV and errors").choices(["en", "nl"]))
    .optionsGroup("Reforms:")
    .option("--reform <name>", `a rules file, or one of ${reforms}; repeat it for more`, each(String))
    .option("--sweep <rule>", "vary one rule: threshold, method, seats=100..250:10, threshold=2%,quota")
    .option("--coalition <lists>", "does it keep its majority? Ids or names, with commas", names)
    .optionsGroup("What-ifs on the lists, each of which can be repeated:")
    .option("--votes <list=amount>", "other votes: 12000, +500, -5% of its own, or 20% of all", each(votes))
    .option("--transfer <from,to=amount>", "move votes: 500, or 10% of the giver's", each(transfer))
    .option("--merge <lists>", "make them one list", each(names))
    .option("--split <list[=weights]>", "into halves, or as in VVD=60:40", each(split))
    .option("--combine <lists>", "make them a list combination", each(names))
    .optionsGroup("Random draws:")
    .addOption(new Option("--draws <n>", "vary the votes this many times").argParser(wholeNumber(1)).conflicts("sweep"))
    .option("--spread <percent>", "the standard deviation of each list's votes (default: 5%)")
    .option("--workers <n>", "threads; the answer does not depend on it (default: one per core)", wholeNumber(1))
    .optionsGroup("Options:");
}

function each<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text: string, earlier: Value[] = []): Value[] => [...earlier, parse(text)];
}

function names(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}

/** At the last "=", since a name may hold one. */
function sides(text: string, example: string): [string, string] {
  const at = text.lastIndexOf("=");
  if (at < 1) throw new InvalidArgumentError(`Write it as in ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

function votes(text: string): { list: string; amount: string } {
  const [list, amount] = sides(text, "VVD=+5%");
  return { list, amount };
}

function transfer(text: string): { from: string; to: string; amount: string } {
  const [lists, amount] = sides(text, "VVD,D66=10%");
  const [from, to, third] = names(lists);
  if (!from || !to || third !== undefined) throw new InvalidArgumentError("Name two lists, as in VVD,D66=10%.");
  return { from, to, amount };
}

function split(text: string): { list: string; weights?: number[] } {
  if (!text.includes("=")) return { list: text.trim() };
  const [list, weights] = sides(text, "VVD=60:40");
  return { list, weights: weights.split(":").map(wholeNumber(1)) };
}
