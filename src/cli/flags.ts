import { type Command, InvalidArgumentError, Option } from "commander";
import { BODIES, type Body } from "../election/types.ts";
import { METHODS } from "../rules/types.ts";
import type { Phrase } from "../text/language.ts";
import { say } from "./language.ts";

export interface InputFlags {
  seats?: number;
  body?: Body;
  date?: string;
  region?: string;
  ignoreLots?: boolean;
  provisional?: boolean;
  voteValues?: string;
}

export interface RuleFlags {
  seats?: number;
  method?: string;
  divisors?: string;
  threshold?: string;
  residualSeats?: "averages" | "remainders";
  remainderThreshold?: string;
  preferenceThreshold?: string;
  combinations?: boolean;
  majority?: boolean;
  rules?: string;
  seed?: string;
}

export interface OutputFlags {
  json?: boolean;
  out?: string;
  csv?: boolean;
}

export type Flags = InputFlags & RuleFlags & OutputFlags;

/** A parser for a flag that takes a whole number. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number of ${least} or more, in digits only.`);
  };
}

const INPUTS: string =
  "bundled ids or patterns; JSON, EML, zip, CSV or xlsx files; folders; NAME=VOTES; - for standard input";

/** A command that can do without inputs passes "[inputs...]". */
export function withInputs(command: Command, argument: string = "<inputs...>"): Command {
  return command
    .argument(argument, INPUTS)
    .optionsGroup("Input:")
    .option("--seats <n>", "the number of seats", wholeNumber(1))
    .addOption(new Option("--body <name>", "the body that is elected").choices(BODIES))
    .option("--date <yyyy-mm-dd>", "the election day, which picks the law in force")
    .option("--region <name>", "one region, by name or code, from a table with many")
    .option("--ignore-lots", "leave out the lots that the election records")
    .optionsGroup("Options:");
}

export function withRules(command: Command): Command {
  return command
    .optionsGroup("Rules and lots:")
    .option("--method <name>", `${METHODS.join(", ")}; also dhondt, sainte-lague, hare`)
    .option("--divisors <list>", "the first divisors of a divisor method, such as 1.4,3,5")
    .option("--threshold <share>", "what a list needs for any seat: 2%, quota, 0.75quota or none")
    .addOption(new Option("--residual-seats <by>", "P 7 or P 8, at any size").choices(["averages", "remainders"]))
    .option("--remainder-threshold <share>", "the 75% rule: a percentage of the quota, or none")
    .option("--preference-threshold <share>", "for candidates: a percentage of the quota, or none")
    .option("--combinations", "count list combinations, whatever the date or method")
    .option("--no-combinations", "ignore list combinations")
    .option("--majority", "apply the majority rule (P 9), whatever the body or method")
    .option("--no-majority", "leave out the majority rule")
    .option("--rules <file>", "a rules file, or the name of a bundled reform; flags go over it")
    .option("--seed <text>", "simulate any lot that is needed")
    .optionsGroup("Options:");
}

export function withOut(command: Command): Command {
  return command.option("-o, --out <file>", "write to this file, whole or not at all");
}

export function withOutput(command: Command): Command {
  return withOut(command.option("--json", "one line of JSON for each election"));
}

/** Each example is what follows `kieswet`. */
export function withExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${examples.map((line) => `  kieswet ${line}`).join("\n")}`);
}

export function csvOption(description: Phrase | string): Option {
  return new Option("--csv", say(description)).conflicts("json");
}
