import { inLanguage, type Language, type Phrase } from "./text/language.ts";

/**
 * What settles a table that can be read in two ways. A name is a heading or the label of a row; "row 7" and "column 3"
 * name one that has none, or shares one.
 */
export interface TableOptions {
  /** The column that holds the votes. */
  votesColumn?: string;
  /** Rows and columns to leave out. */
  ignore?: readonly string[];
  /** Rows and columns that are lists, whatever they look like. */
  keep?: readonly string[];
  /** The column with an election for each of its values. */
  by?: string;
}

/** One way out of a refusal: what it takes the table to mean, and the options to add to those that were given. */
export interface Choice {
  label: Phrase;
  options: TableOptions;
}

/** Where it went wrong, why, and what to do. Cause and remedy are whole sentences. */
export interface Problem {
  place?: Phrase | string;
  cause: Phrase;
  remedy: Phrase;
  /** Options that would mend it, such as "seats". The words name no flag or field: each shell adds its own. */
  settings?: readonly string[];
  /** For a table that can be read in more ways than one. */
  choices?: readonly Choice[];
}

function describeProblem({ place, cause, remedy }: Problem, language: Language): string {
  return `${place ? `${inLanguage(place, language)}: ` : ""}${cause[language]} ${remedy[language]}`;
}

/** Every error that kieswet throws on purpose. `code` is stable; `message` is English. */
export class KieswetError extends Error {
  override name: string = "KieswetError";
  readonly code: string;
  problem: Problem;

  constructor(code: string, problem: Problem) {
    super(describeProblem(problem, "en"));
    this.code = code;
    this.problem = problem;
  }

  describe(language: Language): string {
    return describeProblem(this.problem, language);
  }

  /** Puts a wider place, such as the file, in front of the place. */
  within(wider: Phrase | string): this {
    const { place } = this.problem;
    const join = (language: Language): string =>
      inLanguage(wider, language) + (place ? `, ${inLanguage(place, language)}` : "");
    this.problem = { ...this.problem, place: { en: join("en"), nl: join("nl") } };
    this.message = this.describe("en");
    return this;
  }
}

/** The input or the options are wrong, or ambiguous. */
export class InputError extends KieswetError {
  override name: string = "InputError";
}

/** The input is past one of the stated limits. */
export class LimitError extends KieswetError {
  override name: string = "LimitError";
}

/** Runs `read`, and names the place in any error of ours. */
export function within<Value>(place: Phrase | string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof KieswetError ? error.within(place) : error;
  }
}
