/* The parser's own help and errors, in the language of the run. */
import { type Command, Help, type Option } from "commander";
import { escapeControls } from "../answers/terms.ts";
import { say, voice } from "./language.ts";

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
export function withOwnWords(program: Command): Command {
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
export function refuseSecondValues(command: Command): void {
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
