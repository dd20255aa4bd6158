import { ownValue, runsOf } from "../model/collections.ts";
import { listName, nameOfList } from "../model/election/names.ts";
import type { Election, Id, List, Projection } from "../model/election/types.ts";
import type { Figure, Fraction } from "../model/exact.ts";
import { inLanguage, joinNames, type Language, type Phrase, spacedArticle } from "../model/text/language.ts";
import { clipped } from "../model/text/names.ts";
import { formatDay, formatMargin, formatMixed, formatPoints, formatVotes, formatWhole } from "../model/text/numbers.ts";
import { type Block, type Heading, type Note, note, paragraph, type Tone } from "./document.ts";
import { NOUNS, type Noun } from "./words.ts";

/** What a trace cites where there is no article. */
const UNNUMBERED: Readonly<Record<string, Phrase>> = {
  reform: { en: "changed rule", nl: "gewijzigde regel" },
  reconstruction: { en: "reconstructed rule", nl: "gereconstrueerde regel" },
};

const PARAGRAPHS: readonly string[] = ["eerste", "tweede", "derde", "vierde", "vijfde"];

/** The most names that a sentence holds. The table beside it has them all. */
const MOST_NAMES: number = 6;

/** A sentence that names a shell's flags or fields for these options of the library. */
type Remedy = (settings: readonly string[]) => Phrase | string;

/** A sentence, or what a condition leaves where it does not apply. */
export type Sentence = Phrase | string | false | null | undefined;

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

  heading(level: Heading["level"], title: Phrase | string): Block {
    return { kind: "heading", level, text: this.say(title) };
  }

  /** A section with nothing to say is left out. */
  section(level: Heading["level"], title: Phrase | string, blocks: readonly Block[]): Block[] {
    return blocks.length > 0 ? [this.heading(level, title), ...blocks] : [];
  }

  note(label: Phrase | string, text: Phrase | string, tone?: Tone): Note {
    return note(this.say(label), this.say(text), tone);
  }

  paragraph(...sentences: Sentence[]): Block {
    return paragraph(this.sentences(...sentences));
  }

  /** Those of the sentences that apply, as one text. */
  sentences(...sentences: Sentence[]): string {
    return sentences.flatMap((sentence) => (sentence ? this.say(sentence) : [])).join(" ");
  }

  whole(value: Figure | bigint): string {
    return formatWhole(value, this.language);
  }

  /** With the word that agrees with it: `v.count(3, "list")`. */
  amount(value: Figure, one: Phrase, many: Phrase): string {
    return `${this.whole(value)} ${this.say(value === 1 ? one : many)}`;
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
    return `${this.whole(value)} ${this.noun(noun, value)}`;
  }

  /** Singular or plural, as suits the number. */
  noun(noun: Noun, count: Figure = 1): string {
    const [one, many] = NOUNS[noun][this.language];
    return count === 1 ? one : many;
  }

  /** Ends an enumeration that was cut short. Nothing where none are left. */
  andMore(left: number): string[] {
    return left > 0 ? [this.say({ en: `And ${this.whole(left)} more.`, nl: `En nog ${this.whole(left)}.` })] : [];
  }

  yesIf(holds: boolean): string {
    return this.say(holds ? { en: "yes", nl: "ja" } : { en: "no", nl: "nee" });
  }

  /** A list's name, short enough for a table or a chart. */
  listLabel(list: Pick<List, "id" | "name" | "number">): string {
    return clipped(nameOfList(list, this.language));
  }

  /** The lists of an election, by name. */
  lists(election: Pick<Election, "lists">, ...ids: Id[]): string {
    return this.join(ids.map((id) => listName(election, id, this.language)));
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
