export interface TypedList {
  name: string;
  votes: string;
}

/** What the votes may not say themselves, as typed. Empty where nothing was filled in. */
export interface Facts extends Record<"seats" | "body" | "date" | "region", string> {
  /** Adds up a partial count. */
  provisional: boolean;
}

/** Votes that are pasted or typed, exactly as they were given. The form outlives any mistake in them. */
export interface Form extends Facts {
  way: "paste" | "type";
  name: string;
  pasted: string;
  typed: TypedList[];
}

export const EMPTY_LIST: TypedList = { name: "", votes: "" };

export const NO_FACTS: Facts = { seats: "", body: "", date: "", region: "", provisional: false };

export const EMPTY_FORM: Form = { ...NO_FACTS, way: "type", name: "", pasted: "", typed: Array(5).fill(EMPTY_LIST) };

export function isFilled({ name, votes }: TypedList): boolean {
  return `${name}${votes}`.trim() !== "";
}

/** The votes of the way that is not in use are left out: an address holds only what is on show. */
export function shownPart(form: Form): Form {
  return { ...form, ...(form.way === "type" ? { pasted: "" } : { typed: EMPTY_FORM.typed }) };
}

/** The other way round: the form of an address, with what `kept` holds for the other way. */
export function withHiddenPart(shown: Form, kept: Form): Form {
  return { ...shown, ...(shown.way === "type" ? { pasted: kept.pasted } : { typed: kept.typed }) };
}

/** An address may hold anything. */
export function isForm(value: unknown): value is Form {
  const { way, name, seats, body, date, region, provisional, pasted, typed } = Object(value);
  if (!["paste", "type"].includes(way) || !Array.isArray(typed) || typed.length === 0) return false;
  const cells = typed.flatMap((list) => [list?.name, list?.votes]);
  const texts = [name, seats, body, date, region, pasted, ...cells];
  return typeof provisional === "boolean" && texts.every((text) => typeof text === "string");
}
