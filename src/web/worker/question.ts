import { asWhatIf, changeVotes } from "../../analysis/simulate/what-if.ts";
import { amendCase } from "../../formats/supplied.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { isSuccessionLot } from "../../law/index.ts";
import { listName } from "../../model/election/names.ts";
import type { Election, RecordedLot } from "../../model/election/types.ts";
import { within } from "../../model/errors.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth } from "../../model/text/language.ts";
import { TERMS } from "../phrases.ts";
import { isWhatIf, type Recorded, type WhatIf } from "../state/scenario.ts";
import type { Question, Subject } from "./views.ts";

/** The real election, and what the reader knows about it. */
export interface Known {
  subject: Subject;
  recorded: Recorded;
}

/** A lot under chapter W has no part in the count. */
export function underTheLaw({ subject, recorded }: Known): Subject {
  const deceased = (recorded.deceased ?? []).map(([list, candidate]) => ({ list, candidate }));
  const lots = (own: RecordedLot[]): RecordedLot[] => (recorded.lots ?? own).filter((lot) => !isSuccessionLot(lot));
  return amendCase(subject, { deceased, lots });
}

/** The page prints figures with separators, so it takes them back with separators. */
function withoutSeparators(typed: string): string {
  const [, sign = "", figure = ""] = /^\s*([+-]?)(.*)$/s.exec(typed.replace("−", "-")) ?? [];
  return figure.includes("%") ? sign + figure : sign + parseCount(figure);
}

function withTypedVotes(real: Election, votes: WhatIf["votes"]): Election {
  let election = real;
  for (const [list, typed] of votes) {
    const field = inBoth((language) => listName(real, list, language));
    election = within(field, () => changeVotes(election, list, withoutSeparators(typed), real));
  }
  return election;
}

export function underWhatIf(real: Election, whatIf: WhatIf): Question {
  if (!isWhatIf(whatIf)) return { election: real, reform: {} };
  const [threshold, seats, method] = [whatIf.threshold?.trim(), whatIf.seats?.trim(), whatIf.method];
  const combinations = whatIf.combinations?.filter((members) => members.length > 1);
  const reform: Reform = {
    ...(threshold && { threshold }),
    ...(seats && { seats: within(TERMS.seats, () => parseCount(seats)) }),
    ...(method && { method }),
    ...(combinations?.length && { combinations: true }),
  };
  const changed = { ...(combinations && { combinations }), ...(whatIf.lots && { lots: whatIf.lots }) };
  const election = { ...withTypedVotes(real, whatIf.votes), ...changed };
  return { election: asWhatIf(election), reform };
}
