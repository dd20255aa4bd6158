import { Command, CommanderError, Option } from "commander";
import { KieswetError } from "../model/errors.ts";
import type { Phrase } from "../model/text/language.ts";
import { EXIT, printMessage, raiseExitCode, reportError } from "./exit.ts";
import { withExamples } from "./flags.ts";
import { checkLanguageVariable, say } from "./language.ts";
import { endOnClosedPipe } from "./output.ts";
import { refuseSecondValues, withOwnWords } from "./usage.ts";

/** Filled in by the build. */
declare const VERSION: string;

/** Each is defined in commands/, and loaded only when it is used. */
const COMMANDS: Readonly<Record<string, Phrase>> = {
  allocate: { en: "seats per list, and who is elected", nl: "de zetels per lijst, en wie gekozen zijn" },
  outcomes: {
    en: "every result that the lots allow, with its probability",
    nl: "elke uitslag die het lot toelaat, met de kans daarop",
  },
  verify: { en: "does the official result follow from the votes?", nl: "volgt de officiële uitslag uit de stemmen?" },
  explain: { en: "every step, as text, Markdown or HTML", nl: "elke stap, als tekst, Markdown of HTML" },
  audit: { en: "check a saved result, step by step", nl: "een bewaarde berekening stap voor stap controleren" },
  margins: {
    en: "the fewest votes that would have changed a seat",
    nl: "hoeveel stemmen een zetel hadden kunnen verschuiven",
  },
  stations: {
    en: "which polling stations to look at, and could a recount change a seat?",
    nl: "welke stembureaus vallen op, en kan hertellen een zetel schelen?",
  },
  succession: {
    en: "who is next, and who is appointed in a vacancy",
    nl: "wie is de volgende, en wie wordt in een vacature benoemd",
  },
  senate: {
    en: "the Eerste Kamer that follows from provincial results",
    nl: "de Eerste Kamer die uit provinciale uitslagen volgt",
  },
  simulate: { en: "the law beside other rules", nl: "de wet naast andere regels" },
  power: { en: "voting power by votes and by seats", nl: "stemmacht naar stemmen en naar zetels" },
  paradoxes: {
    en: "find apportionment paradoxes, each with a witness",
    nl: "paradoxen van de zetelverdeling zoeken, elk met een voorbeeld",
  },
  study: {
    en: "rerun the two Dutch studies of Beumer (2010)",
    nl: "de twee Nederlandse onderzoeken van Beumer (2010) herhalen",
  },
  convert: { en: "any input as election JSON, CSV or EML", nl: "elke invoer omzetten naar JSON, CSV of EML" },
  list: { en: "the bundled elections", nl: "de meegeleverde verkiezingen" },
  web: { en: "the page, in your browser or as a file", nl: "de pagina, in uw browser of als bestand" },
};

/** Their exit code 0 says that all agrees, which a run that is cut short cannot say. */
const CHECKING: readonly string[] = ["verify", "audit"];

const ABOUT: Phrase = {
  en: "Dutch election votes to seats, exactly as the Electoral Act (Kieswet) prescribes.",
  nl: "Van stemmen naar zetels, precies zoals de Kieswet het voorschrijft.",
};

const EXIT_CODES: Phrase = {
  en: "Exit codes: 0 done, and all agrees; 1 a mismatch or a failed audit; 2 bad input or usage; 3 a lot is needed.",
  nl: "Afsluitcodes: 0 klaar, en alles klopt; 1 een verschil of een fout; 2 onjuiste invoer; 3 er moet worden geloot.",
};

function languageOption(): Option {
  const description = say({ en: "the language; else KIESWET_LANG", nl: "de taal; anders KIESWET_LANG" });
  return new Option("--lang <code>", description).choices(["en", "nl"]);
}

async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = withOwnWords(new Command("kieswet").description(say(ABOUT)).exitOverride())
    .enablePositionalOptions()
    .version(VERSION, "-V, --version", say({ en: "show the version", nl: "toon de versie" }))
    .addOption(languageOption());
  withExamples(program, ["allocate tk-2023", "verify '*'", "explain gr-2022-texel --lang nl", "allocate --help"]);
  program.addHelpText("after", `\n${say(EXIT_CODES)}`);
  const wanted = args.find((word) => Object.hasOwn(COMMANDS, word));
  endOnClosedPipe(CHECKING.includes(wanted ?? "") ? EXIT.cutShort : EXIT.done);
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(say(summary));
    if (name !== wanted) continue;
    (await import(`./commands/${name}.ts`)).define(command);
    refuseSecondValues(command.addOption(languageOption()));
  }
  return program;
}

export async function run(args: readonly string[]): Promise<void> {
  try {
    checkLanguageVariable();
    await (await buildProgram(args)).parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof KieswetError) reportError(error);
    else if (!(error instanceof CommanderError)) reportFault(error);
    else if (error.exitCode !== 0) raiseExitCode(EXIT.badInput);
  }
}

/** A fault of our own must not pass for a mismatch, which is what Node's exit code 1 would say. */
function reportFault(error: unknown): void {
  printMessage({
    en: "this is a fault in kieswet itself. Please report it, with the input.",
    nl: "dit is een fout in kieswet zelf. Meld die alstublieft, met de invoer erbij.",
  });
  console.error(error);
  raiseExitCode(EXIT.fault);
}
