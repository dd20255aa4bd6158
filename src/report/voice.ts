import { ownValue, runsOf } from "../model/collections.ts";
import type { Election, Projection } from "../model/election/types.ts";
import type { Figure, Fraction } from "../model/exact.ts";
import { inLanguage, joinNames, type Language, type Phrase, spacedArticle } from "../model/text/language.ts";
import { formatDay, formatMargin, formatMixed, formatPoints, formatVotes, formatWhole } from "../model/text/numbers.ts";

type Noun = "seat" | "fullSeat" | "residualSeat" | "vote" | "election";

/** Singular and plural, in English and then in Dutch. */
const NOUNS: Readonly<Record<Noun, readonly [string, string, string, string]>> = {
  seat: ["seat", "seats", "zetel", "zetels"],
  fullSeat: ["full seat", "full seats", "volle zetel", "volle zetels"],
  residualSeat: ["residual seat", "residual seats", "restzetel", "restzetels"],
  vote: ["vote", "votes", "stem", "stemmen"],
  election: ["election", "elections", "verkiezing", "verkiezingen"],
};

/** What a trace cites where there is no article. */
const UNNUMBERED: Readonly<Record<string, Phrase>> = {
  reform: { en: "changed rule", nl: "gewijzigde regel" },
  reconstruction: { en: "reconstructed rule", nl: "gereconstrueerde regel" },
};

const PARAGRAPHS: readonly string[] = ["eerste", "tweede", "derde", "vierde", "vijfde"];

/** The most names that a sentence holds. The table beside it has them all. */
const MOST_NAMES: number = 6;

/** A sentence that names a shell's flags or fields for these options of the library. */
export type Remedy = (settings: readonly string[]) => Phrase | string;

/** How a report words things, in one language. */
export class Voice {
  readonly language: Language;

  /** Present where it speaks of a poll: all figures in votes are then worded as shares. */
  readonly poll: Projection | undefined;

  readonly #remedy: Remedy;

  constructor(language: Language, remedy: Remedy = () => "", poll?: Projection) {
    this.language = language;
    this.#remedy = remedy;
    this.poll = poll;
  }

  /** The same voice, for the votes of this election. */
  about({ projection }: Pick<Election, "projection">): Voice {
    return new Voice(this.language, this.#remedy, projection);
  }

  /** A message, followed by the shell's own way to change the settings that would mend it. */
  advise(text: Phrase | string, settings: readonly string[] = []): string {
    return settings.length > 0 ? `${this.say(text)} ${this.say(this.#remedy(settings))}`.trimEnd() : this.say(text);
  }

  say(text: Phrase | string): string {
    return inLanguage(text, this.language);
  }

  whole(value: Figure | bigint): string {
    return formatWhole(value, this.language);
  }

  /** With the word that agrees with it: `v.amount(3, { en: "list", nl: "lijst" }, { en: "lists", nl: "lijsten" })`. */
  amount(value: Figure, one: Phrase, many: Phrase): string {
    return `${this.whole(value)} ${this.say(value === 1 ? one : many)}`;
  }

  /** Nothing for a number that is not known. */
  known(value: number | null | undefined): string {
    return typeof value === "number" ? this.whole(value) : "";
  }

  /** "+2", "−1", or nothing for 0. */
  signed(value: number): string {
    return value === 0 ? "" : (value > 0 ? "+" : "−") + this.whole(Math.abs(value));
  }

  day(date: string): string {
    return formatDay(date, this.language);
  }

  votes(value: Figure | bigint): string {
    return formatVotes(value, this.poll, this.language);
  }

  /** For a CSV. A share is text with its sign, so that no sum takes it for votes. */
  votesCell(value: number | null | undefined): string | number {
    return typeof value === "number" ? (this.poll ? this.votes(value) : value) : "";
  }

  /** Votes more or fewer, or nothing for 0. */
  margin(value: number): string {
    return value === 0 ? "" : formatMargin(value, this.poll, this.language);
  }

  /** A figure in votes that need not be whole: a quota, an average or a remainder. */
  mixed(value: Fraction): string {
    return this.poll ? `${formatPoints(value, this.poll, this.language)}%` : formatMixed(value, this.language);
  }

  /** "1 seat", "2 seats". */
  count(value: Figure, noun: Noun): string {
    if (noun === "vote" && this.poll)
      return `${this.votes(value)} ${this.say({ en: "of the votes", nl: "van de stemmen" })}`;
    const [one, many, een, meer] = NOUNS[noun];
    return this.amount(value, { en: one, nl: een }, { en: many, nl: meer });
  }

  yesIf(holds: boolean): string {
    return this.say(holds ? { en: "yes", nl: "ja" } : { en: "no", nl: "nee" });
  }

  join(names: readonly string[]): string {
    return joinNames(names, this.language);
  }

  /** Joins the names of the items, or the first few and how many others. */
  some<Item>(items: readonly Item[], name: (item: Item) => string): string {
    if (items.length <= MOST_NAMES) return this.join(items.map(name));
    const rest = this.whole(items.length - MOST_NAMES + 1);
    return this.join([
      ...items.slice(0, MOST_NAMES - 1).map(name),
      this.say({ en: `${rest} others`, nl: `${rest} andere` }),
    ]);
  }

  /** For a table: "P 7.1". */
  shortArticle(article: string): string {
    return this.say(ownValue(UNNUMBERED, article) ?? spacedArticle(article));
  }

  /** For a sentence: "article P 7.1", "artikel P 7, eerste lid". */
  article(article: string): string {
    const short = this.shortArticle(article);
    if (ownValue(UNNUMBERED, article)) return short;
    const [number, paragraph] = short.split(".");
    const ordinal = PARAGRAPHS[Number(paragraph) - 1];
    return this.say({ en: `article ${short}`, nl: ordinal ? `artikel ${number}, ${ordinal} lid` : `artikel ${short}` });
  }
}

/** Ids in their order, with each run of three or more consecutive numbers as a range: "1", "9", "2–8". */
export function ranges(ids: readonly string[]): string[] {
  const runs = runsOf(ids, (earlier, id) => /^\d{1,9}$/.test(id) && earlier === String(Number(id) - 1));
  return runs.flatMap((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run));
}
