/* Whether the areas that are added up are together the whole election. */
import { groupBy } from "../../model/collections.ts";
import type { Body } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { warning } from "../../model/notices.ts";
import { keyOf } from "../../model/text/names.ts";
import { isLocal } from "../bodies.ts";
import type { ReadOptions } from "../source.ts";
import { assumeBody, electorateShare } from "../supplied.ts";
import { undecided, way } from "./choices.ts";
import type { Draft } from "./draft.ts";
import { cellOf, figureOf, type Grid, isOpen, type Line, sizeOf, withRole, withTerm } from "./lines.ts";
import { isNational } from "./regions.ts";
import { firstFew } from "./rows.ts";

/** The whole country has some 10,000 polling stations, and no province under 200. */
const FEWEST_STATIONS: Readonly<Record<string, number>> = { "tweede-kamer": 5000, "europees-parlement": 5000 };

/** The country has never had fewer than 342. */
const FEWEST_MUNICIPALITIES: number = 300;

export function partialCount(areas: readonly { name: string }[], body: Body): InputError {
  const names = firstFew(areas.map(({ name }) => name));
  return new InputError("partial-count", {
    cause: {
      en: `This is a partial count: ${names} is not the whole area that elects this body (${body}).`,
      nl: `Dit is een deeltelling: ${names} is niet het hele gebied dat dit orgaan kiest (${body}).`,
    },
    remedy: {
      en: "Seats follow only from all the votes: give the count of the whole election, or ask for a provisional result.",
      nl: "Zetels volgen alleen uit alle stemmen: geef de telling van de hele verkiezing, of vraag om een voorlopige uitkomst.",
    },
    settings: ["provisional"],
  });
}

/** Refuses areas that are not the whole of one election, as far as the table can show that, or says what they cover. */
export function coverageOf(
  { entries, fields, counted }: Grid,
  body: Body | undefined,
  options: ReadOptions,
): Pick<Draft, "provisional" | "notices"> {
  const [areas, totals] = [withRole(counted, "area"), withRole(fields, "total")];
  if (!areas[0]) return { notices: [] };
  const regions = withRole(entries, "name").findLast(({ term }) => term === "region") ?? withTerm(entries, "code");
  const count = new Set(areas.map((area) => cellOf(area, regions)).filter(Boolean)).size;
  // Where nothing names the body, a total or the user may show that the areas belong together.
  const likely =
    body ?? (totals[0] || options.provisional ? undefined : assumeBody(options.seats ?? 0, options.date).body);
  if (likely && isLocal(likely) && regions && count > 1) {
    const cause = {
      en: "The table has rows of several municipalities, and each elects its own council.",
      nl: "De tabel heeft rijen van meer gemeenten, en elke gemeente kiest haar eigen raad.",
    };
    throw undecided("not-a-table", undefined, cause, [way("by", [regions]), way("ignore", [regions])]);
  }
  const [electorate, another] = entries.filter(
    (line) => isOpen(line) && /^(?:aantal|totaal)?(?:(?:kies|stem)gerechtigden|electorate)$/.test(keyOf(line.name)),
  );
  const votersIn = (some: readonly Line[]): number =>
    another || some.some((area) => figureOf(area, electorate) === 0)
      ? 0
      : sumOf(some, (area) => figureOf(area, electorate));
  // Of several totals, none need be that of the whole.
  const whole = totals.length === 1 ? votersIn(totals) : 0;
  const text = {
    en: `The votes of ${count} municipalities or other areas are added up. No total shows whether that is all.`,
    nl: `De stemmen van ${count} gemeenten of andere gebieden zijn opgeteld. Geen totaal laat zien of dat alles is.`,
  };
  const notices = count > 1 && totals.length === 0 ? [warning("rows-added-up", text)] : [];
  if (!options.provisional) {
    const areStations =
      [...entries, ...fields].some(({ term }) => term === "station") ||
      (areas[0].row && !regions && withRole(entries, "election").length === 0);
    const isPart =
      (areas[0].row && options.region !== undefined) ||
      (areStations && areas.length < (FEWEST_STATIONS[body ?? ""] ?? 200));
    if (body && ((isPart && !isLocal(body)) || (votersIn(areas) || whole) < whole)) throw partialCount(areas, body);
    const areMunicipalities = /gemeente|municipality/i.test(regions?.name ?? "");
    if (likely && isNational(likely) && areMunicipalities && !totals[0] && count < FEWEST_MUNICIPALITIES)
      throw partialCount(areas, likely);
    return { notices };
  }
  // An area without a single vote is not in yet.
  const lists = withRole(entries, "list", "candidate");
  const byState = groupBy(areas, (area) => sizeOf(area, lists) > 0);
  const [present = [], missing] = [true, false].map((isIn) =>
    byState.get(isIn)?.map(({ name, index }) => name || String(index)),
  );
  const share = electorateShare(votersIn(byState.get(true) ?? []), whole);
  const partial = { en: `This is a partial count. ${share.en}`, nl: `Dit is een deeltelling. ${share.nl}` };
  return {
    provisional: { counted: present, ...(missing && { missing }) },
    notices: [...(electorate && !another ? [warning("provisional", partial)] : []), ...notices],
  };
}
