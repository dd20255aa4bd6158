import { changeVotes } from "../../analysis/simulate/what-if.ts";
import { within } from "../../election/errors.ts";
import { listName } from "../../election/names.ts";
import type { Election } from "../../election/types.ts";
import { parseCount } from "../../formats/tables/count.ts";
import type { Reform } from "../../rules/types.ts";
import { inBoth } from "../../text/language.ts";
import { TERMS } from "../phrases.ts";
import type { Scenario } from "../state/scenario.ts";
import type { Question } from "./views.ts";

/** The page prints figures with separators, so it takes them back with separators. */
function withoutSeparators(typed: string): string {
  const [, sign = "", figure = ""] = /^\s*([+-]?)(.*)$/s.exec(typed.replace("−", "-")) ?? [];
  return figure.includes("%") ? sign + figure : sign + parseCount(figure);
}

function withTypedVotes(real: Election, votes: Scenario["votes"]): Election {
  let election = real;
  for (const [list, typed] of votes) {
    const field = inBoth((language) => listName(real, list, language));
    election = within(field, () => changeVotes(election, list, withoutSeparators(typed), real));
  }
  return election;
}

/** The real election, with the lots that the reader recorded. */
export function underTheLaw(election: Election, { lots }: Scenario): Question {
  if (!lots) return { election, reform: {} };
  const { lots: _, ...rest } = election;
  return { election: lots.length > 0 ? { ...rest, lots } : rest, reform: {} };
}

export function underScenario(real: Election, scenario: Scenario): Question {
  const [threshold, seats, method] = [scenario.threshold.trim(), scenario.seats.trim(), scenario.method];
  const election = withTypedVotes(underTheLaw(real, scenario).election, scenario.votes);
  const combinations = scenario.combinations?.filter((members) => members.length > 1);
  const reform: Reform = {
    ...(threshold && { threshold }),
    ...(seats && { seats: within(TERMS.seats, () => parseCount(seats)) }),
    ...(method && { method }),
    ...(combinations?.length && { combinations: true }),
  };
  return { election: combinations ? { ...election, combinations } : election, reform };
}
