import { type Language, quoted } from "../model/text/language.ts";
import { accessor, asArray, asClaim, type Claim } from "./compare.ts";
import { concerning, finding, type Namer, type Refutation } from "./faults.ts";
import type { Finding } from "./types.ts";

/* An id need not be the number on the ballot, so people read a list's name and number. Only a path keeps the id. */

/** What a refutation says to people. */
export function worded({ fault, place }: Refutation, trace: Claim): Finding {
  const lists = asArray(asClaim(trace.election).lists).map(asClaim);
  const nameOf: Namer = (id, language) => {
    const withId = (id: string): Claim => lists.find((list) => list.id === id) ?? { id };
    // A combination joins the ids of its lists.
    const parts = id.split("+").filter(Boolean);
    const isCombination = !lists.includes(withId(id)) && parts[1] && parts.every((id) => lists.includes(withId(id)));
    return (isCombination ? parts : [id]).map((id) => labelOf(withId(id), language)).join(" + ");
  };
  const inPath = lists.find(({ id, name, number }) => (name ?? number) && isKeyIn(place.path, String(id)));
  const step = asArray(trace.steps)[(place.step ?? 0) - 1];
  const said = finding(fault, place, holdsLists(place.path, step) ? nameOf : quoted);
  return inPath ? finding(concerning(said, String(inPath.id)), place, nameOf) : said;
}

function labelOf({ id, name, number }: Claim, language: Language): string {
  const numbered = typeof number === "number" ? [`${{ en: "list", nl: "lijst" }[language]} ${number}`] : [];
  const label = [...numbered, ...(typeof name === "string" && name ? [quoted(name)] : [])].join(" ");
  return label || `${/^\d+$/.test(String(id)) ? "id " : ""}${quoted(String(id))}`;
}

/** The fields of a result go by list id. */
function isKeyIn(path: string, id: string): boolean {
  const [, field, key] = /^(\w+)(\.\w+|\[".*?"\])/.exec(path) ?? [];
  return field !== "trace" && key === accessor(id);
}

/** In a step about one list, the other ids are those of its sets and candidates. */
function holdsLists(path: string, step: unknown): boolean {
  if (/\.(list|group|combination)$/.test(path)) return true;
  const { list, within } = asClaim(step);
  return step !== undefined && list === undefined && asClaim(within).group === undefined && !path.includes(".sets");
}
