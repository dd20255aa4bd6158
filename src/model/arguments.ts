/* The types of the library's arguments. Inside, a method is any text, as in a rules file, and is checked when it is read. */

import type { Method, MethodAlias } from "./rules/types.ts";

/** What a function only reads, so that it also takes a value declared `as const`. */
export type Frozen<Value> = Value extends (...parts: never[]) => unknown
  ? Value
  : { readonly [Key in keyof Value]: Frozen<Value[Key]> };

type Spelling = Method | MethodAlias | "d'hondt" | "sainte-laguë";

/** A method or one of its aliases. */
export type MethodName = Spelling | Capitalize<Spelling> | "D'Hondt" | "Sainte-Laguë";

/** A name that is written out must be known. A plain `string`, as from a file or a form, is checked when the program runs. */
export type Known<Name extends string> = string extends Name
  ? Name
  : Lowercase<Name> extends Spelling
    ? Name
    : MethodName;

type MethodField = "method" | "districtMethod";

/** Options in which a method has a name of this type. */
export type Naming<Asked, Name = MethodName> = {
  [Key in keyof Asked]: Key extends MethodField ? Name : Asked[Key];
};

/** The same as an argument. The names stand apart from the rest, so that the compiler can infer them. */
export type Given<Asked, Name extends string> = Frozen<Omit<Asked, MethodField>> & {
  /** A method or one of its aliases. A named method has no threshold, majority rule or combinations unless asked for. */
  readonly method?: Known<Name>;
  /** The method by which each province divides its seats. Absent means D'Hondt. */
  readonly districtMethod?: Known<Name>;
};

/** The public type of a function that takes its input and then options. */
export type Counting<Inner> = Inner extends (input: infer Input, options?: infer Asked) => infer Answer
  ? <const Name extends string = MethodName>(input: Frozen<Input>, options?: Given<Asked, Name>) => Answer
  : never;
