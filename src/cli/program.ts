/* The parser of the command line, with its own help and errors in the language of the run. */
import { Command, CommanderError, Help, Option } from "commander";
import { escapeControls, KieswetError, type Phrase } from "../answers/terms.ts";
import { expanded } from "./files.ts";
import { INPUTS } from "./flags.ts";
import { withForm } from "./form.ts";
import { checkLanguageVariable, say, voice } from "./language.ts";
import { endOnClosedPipe } from "./output.ts";
import { type Declaration, runJob } from "./runner.ts";
import { printMessage, raiseExitCode, reportError } from "./terminal.ts";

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

type Translations = readonly (readonly [RegExp, string])[];

const HELP: Translations = [
  [/^Usage:/, "Gebruik:"],
  [/^Arguments:/, "Argumenten:"],
  [/^Options:/, "Opties:"],
  [/^Commands:/, "Opdrachten:"],
  [/(?<=\(|, )choices: /, "keuze uit: "],
  [/(?<=\(|, )default: /, "standaard: "],
];

const PLACEHOLDERS: Readonly<Record<string, string>> = {
  options: "opties",
  command: "opdracht",
  inputs: "invoer",
  input: "invoer",
  rule: "regel",
  percent: "procent",
  "list=amount": "lijst=aantal",
  "from,to=amount": "van,naar=aantal",
  "list[=weights]": "lijst[=gewichten]",
  words: "woorden",
  file: "bestand",
  name: "naam",
  text: "tekst",
  list: "lijst",
  lists: "lijsten",
  share: "aandeel",
  by: "stelsel",
  kind: "soort",
  column: "kolom",
  what: "wat",
  "yyyy-mm-dd": "jjjj-mm-dd",
  "article:list[:candidate]": "artikel:lijst[:kandidaat]",
  "list:candidate": "lijst:kandidaat",
};

const ERRORS: Translations = [
  [/option '(.+?)' argument '(.*)' is invalid\./s, "de waarde '$2' van optie '$1' is ongeldig."],
  [/command-argument value '(.*)' is invalid for argument '.+?'\./s, "de waarde '$1' is ongeldig."],
  [/Allowed choices are /, "Kies uit "],
  [/missing required argument '.+?'/, "de invoer ontbreekt"],
  [/option '(.+?)' argument missing/, "optie '$1' mist een waarde"],
  [/option '(.+?)' cannot be used with option /, "optie '$1' gaat niet samen met optie "],
  [/unknown option /, "onbekende optie "],
  [/unknown command /, "onbekende opdracht "],
  [/too many arguments.*/, "te veel argumenten."],
  [/Did you mean one of /, "Bedoelt u een van "],
  [/Did you mean /, "Bedoelt u "],
];

function translated(text: string, translations: Translations): string {
  if (voice.language === "en") return text;
  return translations
    .reduce((done, [english, dutch]) => done.replace(english, dutch), text)
    .replace(/(?<=<)[^<>]+?(?=(?:\.\.\.)?>)|(?<=\[)[a-z]+(?=(?:\.\.\.)?\])/g, (word) =>
      Object.hasOwn(PLACEHOLDERS, word) ? (PLACEHOLDERS[word] as string) : word,
    );
}

/** Subcommands that are added afterwards inherit this. */
function withOwnWords(program: Command): Command {
  const usual = new Help();
  const help = say({ en: "show this help", nl: "toon deze uitleg" });
  return program
    .helpOption("-h, --help", help)
    .helpCommand("help [command]", say({ en: "show the help of a command", nl: "toon de uitleg van een opdracht" }))
    .configureHelp({
      styleTitle: (title) => translated(title, HELP),
      commandUsage: (command) => translated(usual.commandUsage(command), []),
      subcommandTerm: (command) => command.name(),
      argumentTerm: (argument) => translated(`<${argument.name()}>`, []).slice(1, -1),
      optionTerm: (option) => translated(option.flags, []),
      optionDescription: (option) => translated(usual.optionDescription(option), HELP),
    })
    .configureOutput({
      outputError: (text, write) =>
        write(
          translated(text, ERRORS)
            .replace(/[^\n]+/g, escapeControls)
            .replace(/^error/, "kieswet"),
        ),
    })
    .showHelpAfterError(
      say({ en: "Add --help for the flags and examples.", nl: "Met --help ziet u de opties en voorbeelden." }),
    );
}

/** A flag that holds one value is refused where a second would silently replace it. */
function refuseSecondValues(command: Command): void {
  const first = new Map<string, string>();
  const check = (option: Option, value: string | undefined): void => {
    const [field, written] = [option.attributeName(), `${option.long}${value === undefined ? "" : ` ${value}`}`];
    const earlier = first.get(field) ?? written;
    first.set(field, earlier);
    if (earlier === written || Array.isArray(command.getOptionValue(field))) return;
    const text = say({
      en: `'${earlier}' and '${written}' cannot both hold. Give one of them.`,
      nl: `'${earlier}' en '${written}' kunnen niet allebei gelden. Geef er één op.`,
    });
    command.error(`error: ${text}`);
  };
  for (const option of command.options) command.on(`option:${option.name()}`, (value) => check(option, value));
}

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
