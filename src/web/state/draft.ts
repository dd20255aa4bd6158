import type { ChosenFile } from "./dropped-files.ts";

export interface TypedList {
  name: string;
  votes: string;
}

/** What the votes may not say themselves. Empty where nothing was filled in. */
export type Facts = Record<"seats" | "body" | "date" | "region", string>;

/** The reader's own votes, exactly as they were given. It outlives any mistake in them. */
export interface Draft extends Facts {
  way: "files" | "paste" | "type";
  files: ChosenFile[];
  pasted: string;
  typed: TypedList[];
}

export const EMPTY_LIST: TypedList = { name: "", votes: "" };

export const NO_FACTS: Facts = { seats: "", body: "", date: "", region: "" };

export const EMPTY_DRAFT: Draft = {
  ...NO_FACTS,
  way: "files",
  files: [],
  pasted: "",
  typed: Array(5).fill(EMPTY_LIST),
};

export function isFilled({ name, votes }: TypedList): boolean {
  return `${name}${votes}`.trim() !== "";
}
