/* Where the input can be read in two ways, the result stands only if both give it. */
import { type Setup, setUp } from "../../law/index.ts";
import { groupBy } from "../../model/collections.ts";
import { withDeceased } from "../../model/election/amend.ts";
import { candidateIds, nameOfList } from "../../model/election/names.ts";
import type { Election, List, Official, ReaderFinding } from "../../model/election/types.ts";
import { KieswetError } from "../../model/errors.ts";
import { formatRatio } from "../../model/exact.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Result } from "../../model/trace/types.ts";
import { attempt } from "../seats.ts";
import { nearestResult } from "./compare.ts";
import { type Finding, namesInBoth } from "./types.ts";

type Effect = "same" | "same-seats" | "other" | "unknown";

const EFFECTS: Readonly<Record<Effect, Phrase>> = {
  same: {
    en: "Either way the seats and the members are the same.",
    nl: "Voor de zetels en de leden maakt het niet uit.",
  },
  "same-seats": { en: "Either way the seats are the same.", nl: "Voor de zetels maakt het niet uit." },
  other: {
    en: "The other figures give other seats or members.",
    nl: "De andere getallen geven andere zetels of leden.",
  },
  unknown: {
    en: "The other figures cannot be counted, so they may give another result.",
    nl: "Met de andere getallen is geen uitslag te berekenen, dus die kan anders zijn.",
  },
};

/** One difference may allow several readings. If any of them gives another result, those that do not go unsaid. */
export function weighFindings(
  findings: readonly ReaderFinding[],
  setup: Setup,
  reform: Reform,
  result: Result,
): Finding[] {
  return [...groupBy(findings, (one) => (one.otherReading && one.reason?.en) ?? one).values()].flatMap((readings) => {
    const weighed = readings.map((finding) => weighFinding(finding, setup, reform, result));
    return weighed.some(({ contradicts }) => contradicts) ? weighed.filter(({ contradicts }) => contradicts) : weighed;
  });
}

/** Figures that disagree are harmless only if the seats and members are the same whichever is right. */
export function weighFinding(finding: ReaderFinding, setup: Setup, reform: Reform, result: Result): Finding {
  const { otherReading, reason, contradicts } = finding;
  if (!otherReading) return finding;
  const effect = effectOf(amendedLike(setup, otherReading), setup, reform, result);
  return {
    ...finding,
    contradicts: contradicts || !effect.startsWith("same"),
    reason: inBoth((language) => `${reason?.[language] ?? ""} ${EFFECTS[effect][language]}`.trimStart()),
  };
}

/** A row such as "Overige" wins no seat. That is known only if its votes would win none as one list. */
export function weighPooledLists(setup: Setup, reform: Reform, { seats }: Result): Finding[] {
  const { election } = setup;
  const pooled = election.lists.filter((list) => list.pooled);
  const lists = election.lists.map((list) => ({ ...list, pooled: false }));
  if (pooled.length === 0 || effectOf({ ...election, lists }, setup, reform, { seats }).startsWith("same")) return [];
  const names = namesInBoth(pooled, nameOfList);
  const reason = {
    en: `The votes added up as ${names.en} may hold a list that wins a seat.`,
    nl: `Onder de stemmen die als ${names.nl} zijn opgeteld, kan een lijst zijn die een zetel haalt.`,
  };
  return [{ check: "seats", status: "not-checked", reason }];
}

function effectOf(other: Election, setup: Setup, reform: Reform, result: Pick<Result, "seats" | "elected">): Effect {
  const named = new Set(other.lists.filter((list) => candidateIds(list).length > 0).map(({ id }) => id));
  const members = Object.entries(result.elected ?? {}).filter(([id]) => named.has(id));
  const target: Official = { seats: result.seats, elected: Object.fromEntries(members) };
  const chance = (reading: Setup): string => formatRatio(nearestResult(reading, target).probability);
  const isSame = attempt(() => chance(setUp(other, reform)) === chance(setup));
  if (isSame instanceof KieswetError) return "unknown";
  if (!isSame) return "other";
  return members.length > 0 ? "same" : "same-seats";
}

/** Only the votes are in doubt. The law, the lots, the numbers of candidates and the deaths hold for both readings. */
function amendedLike({ election, slates }: Setup, other: Election): Election {
  const { body, date, lots, combinations } = election;
  const withCount = (list: List): List => {
    const candidateCount = slates.find(({ id }) => id === list.id)?.candidateCount;
    return list.candidates || list.districts || !Number.isFinite(candidateCount) ? list : { ...list, candidateCount };
  };
  let amended: Election = { ...other, body, date, lots, combinations, lists: other.lists.map(withCount) };
  for (const list of election.lists) {
    const twin = other.lists.find(({ id }) => id === list.id);
    for (const { id, deceased } of (list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates)) {
      if (deceased && twin && candidateIds(twin).includes(id)) amended = withDeceased(amended, list.id, id);
    }
  }
  return amended;
}
