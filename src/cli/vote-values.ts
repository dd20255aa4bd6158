import type { FigureKind } from "../formats/vote-values.ts";
import { fileSource } from "./files.ts";

/** The vote values or the populations in a JSON file or a table, by the name of the province or college. */
export async function readVoteValues(path: string, kind?: FigureKind): Promise<Record<string, number>> {
  const { readVoteValuesFrom } = await import("../formats/vote-values.ts");
  return readVoteValuesFrom(fileSource(path), kind);
}
