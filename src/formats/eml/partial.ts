import { groupBy } from "../../model/collections.ts";
import type { Body, Coverage } from "../../model/election/types.ts";
import { KieswetError } from "../../model/errors.ts";
import type { Notice } from "../../model/notices.ts";
import { warning } from "../../model/notices.ts";
import type { ReadOptions } from "../source.ts";
import { districtLabel, expectedDistricts } from "./districts.ts";
import { someOf } from "./problems.ts";
import { addUp } from "./tally.ts";
import type { DistrictVotes, Dossier, Tally } from "./types.ts";
import { countsOf, districtsIn, gatherVotes, type Votes } from "./votes.ts";

interface Gathered {
  votes: Votes;
  /** Present where the count is partial. */
  coverage?: Coverage;
}

/** A municipality, or a polling station of one that has no count yet. */
interface Part {
  name: string;
  municipality: string;
  district: string;
  tally: Tally;
}

/** All the votes; or, where that is asked for, as many as there are. */
export function gatherOrAddUp(dossier: Dossier, body: Body, options: ReadOptions, notices: Notice[]): Gathered {
  try {
    return { votes: gatherVotes(dossier, body, notices) };
  } catch (error) {
    const isPartial = error instanceof KieswetError && error.problem.settings?.includes("provisional");
    if (!isPartial || !options.provisional) throw error;
    const gathered = addUpPartial(dossier, body);
    notices.push(provisional(gathered.coverage));
    return gathered;
  }
}

function addUpPartial(dossier: Dossier, body: Body): Required<Gathered> {
  const complete = districtsIn(dossier);
  const parts = partsIn(dossier).filter(({ district }) =>
    isNumber(district) ? !complete.has(district) : complete.size === 0,
  );
  const expected = expectedDistricts(dossier, body) ?? [];
  const started = [...groupBy(parts, ({ district }) => district)].map(([id, own]): DistrictVotes => {
    const name = expected.find((district) => district.id === id)?.name ?? "";
    return { id, name, tally: addUp(own.map(({ tally }) => tally)) };
  });
  const districts = [...complete.values(), ...started].sort((a, b) => Number(a.id) - Number(b.id));

  const counted = [
    ...[...complete.values()].map((district) => district.name || district.id),
    ...parts.map(({ name }) => name),
  ];
  const isStarted = (id: string): boolean => districts.some((district) => district.id === id);
  const present = new Set(parts.map(({ municipality }) => municipality));
  const missing = [
    ...(parts.every(({ district }) => isNumber(district))
      ? expected.filter(({ id }) => !isStarted(id)).map(districtLabel)
      : []),
    ...(dossier.definition?.municipalities ?? [])
      .filter(
        ({ id, district }) =>
          !present.has(id) && !complete.has(district) && (isStarted(district) || expected.length === 0),
      )
      .map(({ name }) => name),
  ];
  const coverage = { counted, ...(missing.length > 0 && { missing }) };
  if (body === "eerste-kamer" || (body !== "europees-parlement" && districts.length > 1))
    return { votes: { districts }, coverage };
  const district = districts.find(({ id }) => isNumber(id))?.id;
  return { votes: { whole: addUp(districts.map(({ tally }) => tally)), district }, coverage };
}

/** Those that no count of a district includes. */
function partsIn(dossier: Dossier): Part[] {
  const districts = new Map(dossier.definition?.municipalities.map(({ id, district }) => [id, district]));
  const municipal = countsOf(dossier, "510b");
  const whole = new Set(municipal.map(({ authority }) => authority.id));
  const stations = countsOf(dossier, "510a").filter(({ authority }) => !whole.has(authority.id));
  return [...municipal, ...stations].flatMap(({ type, authority, contest, total, units }) => {
    const district = isNumber(contest.id) ? contest.id : (districts.get(authority.id) ?? contest.id);
    const tallies = type === "510b" && total ? [{ ...total, name: authority.name }] : units;
    return tallies.map((tally) => ({ name: tally.name, municipality: authority.id, district, tally }));
  });
}

function isNumber(id: string): boolean {
  return /^\d+$/.test(id);
}

function provisional({ counted }: Coverage): Notice {
  return warning("provisional", {
    en: `This is a partial count, not the result: it covers only ${someOf(counted, "en")}.`,
    nl: `Dit is een deeltelling, geen uitslag: ze omvat alleen ${someOf(counted, "nl")}.`,
  });
}
