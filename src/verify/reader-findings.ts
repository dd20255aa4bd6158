import { withDeceased } from "../election/amend.ts";
import { KieswetError } from "../election/errors.ts";
import { candidateIds } from "../election/find-candidate.ts";
import type { Election, Official, ReaderFinding } from "../election/types.ts";
import { type Setup, setUp } from "../engine/setup.ts";
import { formatRatio } from "../exact/ratio.ts";
import type { Reform } from "../rules/types.ts";
import type { Phrase } from "../text/language.ts";
import type { Result } from "../trace/types.ts";
import { nearestResult } from "./nearest.ts";
import type { Finding } from "./types.ts";

type Effect = "same" | "other" | "unknown";

const EFFECTS: Readonly<Record<Effect, Phrase>> = {
  same: {
    en: "Either figure gives the same result.",
    nl: "Beide getallen geven dezelfde uitslag.",
  },
  other: {
    en: "The other figures give other seats or members.",
    nl: "De andere getallen geven andere zetels of leden.",
  },
  unknown: {
    en: "The other figures cannot be counted, so they may give another result.",
    nl: "Met de andere getallen is geen uitslag te berekenen, dus die kan anders zijn.",
  },
};

/** Figures that disagree are harmless only if the seats and members are the same whichever is right. */
export function weighFinding(finding: ReaderFinding, setup: Setup, reform: Reform, result: Result): Finding {
  const { otherReading, reason, contradicts } = finding;
  if (!otherReading) return finding;
  const effect = effectOf(otherReading, setup, reform, { seats: result.seats, elected: result.elected });
  const { en, nl } = EFFECTS[effect];
  return {
    ...finding,
    contradicts: contradicts || effect !== "same",
    reason: reason ? { en: `${reason.en} ${en}`, nl: `${reason.nl} ${nl}` } : { en, nl },
  };
}

function effectOf(other: Election, setup: Setup, reform: Reform, result: Official): Effect {
  const chance = (reading: Setup): string => formatRatio(nearestResult(reading, result).probability);
  try {
    return chance(setUp(amendedLike(setup.election, other), reform)) === chance(setup) ? "same" : "other";
  } catch (error) {
    if (error instanceof KieswetError) return "unknown";
    throw error;
  }
}

/** What was added after the files were read holds for both readings: the law, the lots and the deaths. */
function amendedLike({ body, date, lots, lists }: Election, other: Election): Election {
  let amended: Election = { ...other, body, date, lots };
  for (const list of lists) {
    const died = (list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates.filter((one) => one.deceased));
    for (const { id } of died) {
      const stands = other.lists.some((twin) => twin.id === list.id && candidateIds(twin).includes(id));
      if (stands) amended = withDeceased(amended, list.id, id);
    }
  }
  return amended;
}
