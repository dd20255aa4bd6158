import type { Body } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { isLocal } from "../bodies.ts";
import { districtCounted, districtOf, isDistrict } from "./districts.ts";
import type { SumNotice } from "./sums.ts";
import { differencesBetween, type Spot, UNITS_DIFFER } from "./sums.ts";
import type { CountMessage, Dossier, Tally } from "./types.ts";
import { regionNumber } from "./values.ts";
import { isWeighted } from "./votes.ts";

interface Figures {
  spot: Spot;
  tally: Tally;
}

/** Every sum that does not add up: within each count, and between an area's own count and the one above it. */
export function* differencesIn({ counts }: Dossier, body: Body): Generator<Notice> {
  const seen = new Map<string, Figures>();
  for (const count of counts.toSorted((a, b) => b.type.localeCompare(a.type))) {
    // A weighted total is not the sum of the votes as they were cast.
    const isMixed = body === "eerste-kamer" && count.total && isWeighted(count.total) && !count.units.some(isWeighted);
    const own = count.differences.filter(({ code }) => !(isMixed && code === UNITS_DIFFER));
    yield* count.type === "510d" && count.units.some(isDistrict) ? own.map(asSeenFromUnits) : own;

    for (const [area, figures] of areasOf(count, body)) {
      const above = seen.get(area);
      if (!above) seen.set(area, figures);
      else if (above.spot.file !== figures.spot.file && areComparable(above.tally, figures.tally, body)) {
        yield* differencesBetween(above.spot, above.tally, figures.spot, figures.tally);
      }
    }
  }
}

/** Of a count of the whole election, the districts are used rather than the total. */
function asSeenFromUnits(notice: SumNotice): SumNotice {
  const { code, shift } = notice;
  return code === UNITS_DIFFER && shift ? { ...notice, shift: { ...shift, votes: -shift.votes } } : notice;
}

function areComparable(one: Tally, other: Tally, body: Body): boolean {
  return body !== "eerste-kamer" || isWeighted(one) === isWeighted(other);
}

/** The tallies in a count, each under a name for its area that is the same in every file. */
function* areasOf(count: CountMessage, body: Body): Generator<[string, Figures]> {
  const { file, total, units, authority } = count;
  if (total) yield [areaOfTotal(count, body), { spot: { file: file.name }, tally: total }];
  for (const unit of units) {
    const [last = "", before = authority.id] = unit.id.split("::").reverse().map(regionNumber);
    const area = last.startsWith("SB") ? `station ${before} ${last}` : `municipality ${last}`;
    yield [
      isDistrict(unit) ? `district ${districtOf(unit).id}` : area,
      { spot: { file: file.name, unit }, tally: unit },
    ];
  }
}

function areaOfTotal(count: CountMessage, body: Body): string {
  if (count.type === "510d" || isLocal(body)) return "whole";
  if (count.type !== "510c") return `municipality ${count.authority.id}`;
  return count.contest.id === "geen" ? "whole" : `district ${districtCounted(count).id}`;
}
