import { fileSource } from "./files.ts";

/** The vote values in a JSON file or a table, by the name of the province or college. */
export async function readVoteValues(path: string): Promise<Record<string, number>> {
  const { readVoteValuesFrom } = await import("../formats/vote-values.ts");
  return readVoteValuesFrom(fileSource(path));
}
