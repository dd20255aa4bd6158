import { Command, CommanderError, Option } from "commander";
import { KieswetError, type Phrase } from "../answers/terms.ts";
import { expanded } from "./files.ts";
import { INPUTS } from "./flags.ts";
import { withForm } from "./form.ts";
import { checkLanguageVariable, say } from "./language.ts";
import { endOnClosedPipe } from "./output.ts";
import { type Declaration, runJob } from "./runner.ts";
import { printMessage, raiseExitCode, reportError } from "./terminal.ts";
import { refuseSecondValues, withOwnWords } from "./usage.ts";

/** Filled in by the build. */
declare const VERSION: string;

/** Filled in by the build: the names of the files in commands/. */
declare const COMMANDS: readonly string[];

/** The help lists these first, and then any others. */
const ORDER: readonly string[] = [
  "allocate",
  "outcomes",
  "verify",
  "explain",
  "audit",
  "margins",
  "stations",
  "succession",
  "senate",
  "simulate",
  "power",
  "paradoxes",
  "study",
  "convert",
  "list",
  "web",
];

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

function addExamples(command: Command, examples: readonly string[]): void {
  const lines = examples.map((line) => `  kieswet ${line}`);
  command.addHelpText("after", ["", say({ en: "Examples:", nl: "Voorbeelden:" }), ...lines].join("\n"));
}

function define(command: Command, declaration: Declaration): void {
  const { summary, argument = ["<inputs...>", INPUTS], flags, examples, checks } = declaration;
  command.description(say(summary));
  if (argument) command.argument(argument[0], say(argument[1]));
  for (const option of [...flags, languageOption()]) command.addOption(option);
  addExamples(command, examples);
  refuseSecondValues(command);
  command.action(async () => {
    if (checks) endOnClosedPipe("cut-short");
    const chosen = withForm(command.opts(), flags, declaration.writes?.(command.opts()));
    const takesFiles = command.registeredArguments[0]?.name() === "inputs";
    const inputs = takesFiles ? (await Promise.all(command.args.map(expanded))).flat() : command.args;
    const job = await declaration.ask(chosen, inputs);
    if (job) await runJob(job, inputs, chosen);
  });
}

async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = withOwnWords(new Command("kieswet").description(say(ABOUT)).exitOverride())
    .enablePositionalOptions()
    .version(VERSION, "-V, --version", say({ en: "show the version", nl: "toon de versie" }))
    .addOption(languageOption());
  addExamples(program, ["allocate tk-2023", 'verify "*"', "explain gr-2022-texel --lang nl", "allocate --help"]);
  program.addHelpText("after", `\n${say(EXIT_CODES)}`);
  endOnClosedPipe("done");
  // Only the command that is named is loaded, unless the help may have to list them all.
  const wanted = args.some((word) => /^(-h|--help)$/.test(word))
    ? undefined
    : args.find((word) => COMMANDS.includes(word));
  for (const name of new Set([...ORDER, ...COMMANDS])) {
    const command = program.command(name);
    if (name === (wanted ?? name)) define(command, (await import(`./commands/${name}.ts`)).COMMAND);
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
    else if (error.exitCode !== 0) raiseExitCode("refused");
  }
}

/** A fault of our own must not pass for a mismatch, which is what Node's exit code 1 would say. */
function reportFault(error: unknown): void {
  printMessage({
    en: "this is a fault in kieswet itself. Please report it, with the input.",
    nl: "dit is een fout in kieswet zelf. Meld die alstublieft, met de invoer erbij.",
  });
  console.error(error);
  raiseExitCode("fault");
}
