import { flagsFor } from "../answers/answer.ts";
import { InputError, type Phrase, quoted, Voice } from "../answers/terms.ts";

/** Read before the flags are parsed, since the help and the parser's own errors need it too. */
function languageFlag(args: readonly string[]): string | undefined {
  const flags = args.slice(0, args.includes("--") ? args.indexOf("--") : undefined);
  const at = flags.findLastIndex((word) => /^--lang(=|$)/.test(word));
  return at < 0 ? undefined : (flags[at]?.split("=")[1] ?? flags[at + 1]);
}

const FLAG: string | undefined = languageFlag(process.argv.slice(2));

/** The variable may hold a locale, such as nl_NL.UTF-8. */
const VARIABLE: string = (process.env.KIESWET_LANG || "en").toLowerCase().split(/[-_.]/)[0] as string;

export function checkLanguageVariable(): void {
  if (FLAG !== undefined || VARIABLE === "en" || VARIABLE === "nl") return;
  throw new InputError("unknown-language", {
    place: "KIESWET_LANG",
    cause: { en: `There is no language ${quoted(VARIABLE)}.`, nl: `Er is geen taal ${quoted(VARIABLE)}.` },
    remedy: { en: "Set it to en or nl.", nl: "Kies en of nl." },
  });
}

/** The language of this run: `--lang`, else KIESWET_LANG, else English. */
export const voice: Voice = new Voice((FLAG ?? VARIABLE) === "nl" ? "nl" : "en", flagsFor);

export function say(text: Phrase | string): string {
  return voice.say(text);
}
