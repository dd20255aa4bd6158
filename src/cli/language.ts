import { Voice } from "../report/voice.ts";
import type { Language, Phrase } from "../text/language.ts";

/** Read before the flags are parsed, since the help and the parser's own errors need it too. */
function chosenLanguage(args: readonly string[]): Language {
  const flags = args.slice(0, args.includes("--") ? args.indexOf("--") : undefined);
  const named = flags.flatMap((word, at) =>
    word === "--lang" ? (flags[at + 1] ?? []) : (/^--lang=(.*)/.exec(word)?.[1] ?? []),
  );
  return /^nl(?![a-z])/i.test(named.at(-1) ?? process.env.KIESWET_LANG ?? "") ? "nl" : "en";
}

/** The library's "voteValues" is the command's `--vote-values`. */
function flagsFor(settings: readonly string[]): Phrase {
  const flags = settings.map((name) => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`);
  return { en: `Use ${flags.join(" or ")}.`, nl: `Gebruik ${flags.join(" of ")}.` };
}

/** The language of this run: `--lang`, else KIESWET_LANG, else English. */
export const voice: Voice = new Voice(chosenLanguage(process.argv.slice(2)), flagsFor);

export function say(text: Phrase | string): string {
  return voice.say(text);
}
