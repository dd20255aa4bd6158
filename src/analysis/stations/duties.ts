/* What the law requires about a difference at a polling station, whatever the seats. */
import { groupBy } from "../../model/collections.ts";
import type { Area } from "../../model/counts/areas.ts";
import type { Election, Station } from "../../model/election/types.ts";
import { REVISED_2023 } from "../../model/rules/dates.ts";
import type { Duty, Located } from "./types.ts";
import { differenceAt, statedUnexplainedAt } from "./unexplained.ts";

type Method = NonNullable<Area["countingMethod"]>;

/** The article for each way of counting, and the investigation by which EML says that it was followed. */
const RECOUNTS: Readonly<Record<Method, { article: Duty["article"]; investigation: string }>> = {
  decentral: { article: "Na12", investigation: "onderzocht vanwege onverklaard verschil" },
  central: { article: "Na20", investigation: "toegelaten kiezers opnieuw vastgesteld" },
};

/** The code of the national postal committee, which stands where a municipality would (O 14, O 15). */
const POSTAL_COMMITTEE: string = "9010";

/** Where the count does not say how it was made, the investigation that it reports tells. */
function recountAt({ investigations = {} }: Station, { id, countingMethod: method }: Area): Located["recount"] {
  const own = method ? RECOUNTS[method] : Object.values(RECOUNTS).find((one) => one.investigation in investigations);
  const article = id === POSTAL_COMMITTEE ? "O15" : (own?.article ?? "Na12-or-Na20");
  return { article, isDone: !!own && investigations[own.investigation] === true };
}

/** The stations of an area and of all its parts. */
export function locatedIn(area: Area): Located[] {
  const own = (area.stations ?? []).map((station) => ({
    station,
    recount: recountAt(station, area),
    label: { station: station.id, name: station.name, ...(area.name && { municipality: area.name }) },
  }));
  return own.length > 0 ? own : area.parts.flatMap(locatedIn);
}

/**
 * Since 2023 the municipal committee must recount a station whose difference is not explained: its ballots (Na 12) or,
 * in a central count, its passes (Na 20). Where that is not shown, the central committee's check finds the difference,
 * and it must order an inquiry if it then suspects an error (P 1d, P 1e).
 */
export function dutiesOf({ date = REVISED_2023, college }: Election, tree: Area): Duty[] {
  // The college of voters abroad has no municipal committee (Pa 1).
  if (date < REVISED_2023 || college === "abroad") return [];
  const open = locatedIn(tree).flatMap(({ station, recount: { article, isDone }, label }) => {
    const { surplus = 0, missing = 0, explained } = differenceAt(station) ?? {};
    const stated = statedUnexplainedAt(station);
    return surplus + missing + stated.surplus + stated.missing > 0 && !isDone
      ? [{ article, certain: explained !== undefined, label }]
      : [];
  });
  const recounts = [...groupBy(open, ({ article, certain }) => `${article} ${certain}`).values()].map(
    (own): Duty => ({ article: own[0].article, certain: own[0].certain, stations: own.map(({ label }) => label) }),
  );
  const inquiry: Duty = { article: "P1e", certain: false, stations: open.map(({ label }) => label) };
  return open.length > 0 ? [...recounts, inquiry] : [];
}
