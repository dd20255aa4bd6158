import { InvalidArgumentError, Option } from "commander";
import { BODIES, METHODS, type Options, type Phrase, type ReadOptions, type TableOptions } from "../answers/terms.ts";
import { FORMATS, type Format } from "../report/render/formats.ts";
import { say } from "./language.ts";

export interface InputFlags extends TableOptions, Pick<ReadOptions, "seats" | "body" | "date" | "region"> {
  ignoreLots?: boolean;
  provisional?: boolean;
  voteValues?: string;
  lot?: string[];
  deceased?: string[];
}

export interface RuleFlags extends Options {
  rules?: string;
}

export interface OutputFlags {
  json?: boolean;
  out?: string;
  csv?: boolean;
  /** Set for a document, and absent for the terminal. */
  format?: Format | undefined;
  chart?: string;
}

export type Flags = InputFlags & RuleFlags & OutputFlags;

/** A parser for a flag that takes a whole number. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(
      say({
        en: `Give a whole number of ${least} or more, in digits only.`,
        nl: `Geef een geheel getal van ${least} of meer, alleen in cijfers.`,
      }),
    );
  };
}

/** A parser for a flag that may be repeated. */
export function repeatable<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text: string, earlier: Value[] = []): Value[] => [...earlier, parse(text)];
}

/** `flag("--seats <n>", { en, nl })`. */
export function flag(flags: string, description: Phrase): Option {
  return new Option(flags, say(description));
}

export function repeatedFlag(flags: string, { en, nl }: Phrase): Option {
  return flag(flags, { en: `${en}; may be repeated`, nl: `${nl}; mag vaker voorkomen` }).argParser(repeatable(String));
}

/** The help shows them under a title of their own. */
export function group(title: Phrase, options: readonly Option[]): Option[] {
  return options.map((option) => option.helpGroup(say(title)));
}

export const INPUTS: Phrase = {
  en: "bundled ids or patterns; JSON, EML, zip, CSV or xlsx files; folders; NAME=VOTES or NAME=16.7%; - for standard input",
  nl: "meegeleverde id's of patronen; bestanden (JSON, EML, zip, CSV, xlsx); mappen; NAAM=STEMMEN of NAAM=16,7%; - voor standaardinvoer",
};

export const INPUT_FLAGS: readonly Option[] = group({ en: "Input:", nl: "Invoer:" }, [
  flag("--seats <n>", { en: "the number of seats", nl: "het aantal zetels" }).argParser(wholeNumber(1)),
  flag("--body <name>", { en: "the body that is elected", nl: "het orgaan dat wordt gekozen" }).choices(BODIES),
  flag("--date <yyyy-mm-dd>", {
    en: "the election day, which picks the law in force",
    nl: "de dag van stemming, die bepaalt welke wet geldt",
  }),
  flag("--region <name>", {
    en: "one region, by name or code, from a table with many",
    nl: "één gebied, op naam of code, uit een tabel met meer gebieden",
  }),
  flag("--votes-column <name>", {
    en: "the column of a table that holds the votes",
    nl: "de kolom van een tabel waarin de stemmen staan",
  }),
  repeatedFlag("--ignore <name>", { en: "leave out this row or column", nl: "laat deze rij of kolom weg" }),
  repeatedFlag("--keep <name>", { en: "this row or column is a list", nl: "deze rij of kolom is een lijst" }),
  flag("--by <column>", {
    en: "an election for each value in this column",
    nl: "een verkiezing voor elke waarde in deze kolom",
  }),
  flag("--provisional", { en: "add up a partial count", nl: "tel een onvolledige telling op" }),
  flag("--vote-values <file>", {
    en: "Eerste Kamer: the vote value of each province",
    nl: "Eerste Kamer: de stemwaarde per provincie",
  }),
  repeatedFlag("--deceased <list:candidate>", {
    en: "a candidate who has died (P 19a)",
    nl: "een overleden kandidaat (P 19a)",
  }),
  repeatedFlag("--lot <article:list[:candidate]>", {
    en: "who was drawn in a lot, as in P7:VVD",
    nl: "wie bij een loting is getrokken, zoals P7:VVD",
  }),
  flag("--ignore-lots", {
    en: "leave out the lots that the election records",
    nl: "laat de vastgelegde lotingen weg",
  }),
]);

export function seedFlag(): Option {
  return flag("--seed <text>", { en: "simulate any lot that is needed", nl: "simuleer elke loting die nodig is" });
}

const RULE_FLAGS: readonly Option[] = group({ en: "Rules and lots:", nl: "Regels en lotingen:" }, [
  flag("--method <name>", {
    en: `${METHODS.join(", ")}; also dhondt, sainte-lague, hare`,
    nl: `${METHODS.join(", ")}; ook dhondt, sainte-lague, hare`,
  }),
  flag("--divisors <list>", {
    en: "the first divisors of a divisor method, such as 1.4,3,5",
    nl: "de eerste delers van een delermethode, zoals 1.4,3,5",
  }),
  flag("--threshold <share>", {
    en: "what a list needs for any seat: 2%, quota, 0.75quota or none",
    nl: "de kiesdrempel: 2%, kiesdeler, 0,75kiesdeler of geen",
  }),
  flag("--residual-seats <by>", { en: "P 7 or P 8, at any size", nl: "P 7 of P 8, bij elk aantal zetels" }).choices([
    "averages",
    "remainders",
  ]),
  flag("--remainder-threshold <share>", {
    en: "the 75% rule: a percentage of the quota, or none",
    nl: "de 75%-regel: een percentage van de kiesdeler, of geen",
  }),
  flag("--preference-threshold <share>", {
    en: "for candidates: a percentage of the quota, or none",
    nl: "de voorkeurdrempel: een percentage van de kiesdeler, of geen",
  }),
  flag("--list-votes <share>", {
    en: "the proposed list vote: the share of the first candidate's votes that counts for the list",
    nl: "de voorgestelde lijststem: het deel van de stemmen op de lijsttrekker dat voor de lijst telt",
  }),
  flag("--combinations", {
    en: "count list combinations, whatever the date or method",
    nl: "tel lijstencombinaties mee, ongeacht datum of methode",
  }),
  flag("--no-combinations", { en: "ignore list combinations", nl: "negeer lijstencombinaties" }),
  flag("--majority", {
    en: "apply the majority rule (P 9), whatever the body or method",
    nl: "pas de meerderheidsregel (P 9) toe, ongeacht orgaan of methode",
  }),
  flag("--no-majority", { en: "leave out the majority rule", nl: "laat de meerderheidsregel weg" }),
  flag("--rules <file>", {
    en: "a rules file, or the name of a bundled reform; flags go over it",
    nl: "een regelbestand, of de naam van een meegeleverde hervorming; opties gaan voor",
  }),
  seedFlag(),
]);

export const OUT: Option = flag("-o, --out <file>", {
  en: "write to this file, whole or not at all",
  nl: "schrijf naar dit bestand, volledig of helemaal niet",
});

export const FORMAT: Option = flag("--format <name>", {
  en: "a document; by default what the name after --out says, or text",
  nl: "een document; standaard wat de naam na --out aangeeft, of tekst",
})
  .choices(FORMATS)
  .conflicts(["json", "csv"]);

export const OUTPUT_FLAGS: readonly Option[] = [
  flag("--json", { en: "one line of JSON for each election", nl: "één regel JSON per verkiezing" }),
  FORMAT,
  OUT,
];

export const CHART: Option = flag("--chart <file>", {
  en: "also write a chart, as SVG",
  nl: "schrijf ook een grafiek, als SVG",
});

/** Those of a command that counts elections under rules that the user may change. */
export const COUNTING_FLAGS: readonly Option[] = [...INPUT_FLAGS, ...RULE_FLAGS];

/** Those of a command that also gives its answer as JSON or as a document. */
export const ANSWERING_FLAGS: readonly Option[] = [...COUNTING_FLAGS, ...OUTPUT_FLAGS];

export function csvFlag(description: Phrase): Option {
  return flag("--csv", description).conflicts("json");
}
