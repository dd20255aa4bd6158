/* From what the reader typed to an election and its rules. */
import { asWhatIf, changeVotes } from "../../analysis/simulate/what-if.ts";
import { amendCase } from "../../formats/supplied.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { allocate, isSuccessionLot, LotNeededError } from "../../law/index.ts";
import { listName } from "../../model/election/names.ts";
import type { Election, RecordedLot } from "../../model/election/types.ts";
import { within } from "../../model/errors.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth, type Language } from "../../model/text/language.ts";
import type { Allocation } from "../../model/trace/types.ts";
import { isWhatIf, type WhatIf } from "./input.ts";
import type { Known, Subject } from "./views.ts";

/** The input of a job that words its result. */
export type Worded<Input> = Input & { language: Language };

/** An election and the rules to count it by. */
export interface Question {
  subject: Subject;
  reform: Reform;
}

/** A lot under chapter W has no part in the count. */
export function underTheLaw({ subject, recorded }: Known): Subject {
  const deceased = (recorded.deceased ?? []).map(([list, candidate]) => ({ list, candidate }));
  const lots = (own: RecordedLot[]): RecordedLot[] => (recorded.lots ?? own).filter((lot) => !isSuccessionLot(lot));
  return amendCase(subject, { deceased, lots });
}

/** The page prints figures with separators, so it takes them back with separators. In a poll they are shares and points. */
function amountOf(typed: string, { projection }: Election): string {
  const [, sign = "", figure = ""] = /^\s*([+-]?)\s*(.*?)\s*$/s.exec(typed.replace("−", "-")) ?? [];
  if (figure.includes("%")) return sign + figure;
  if (!projection) return sign + parseCount(figure);
  return /^\d+[.,]?\d*$/.test(figure) ? sign + figure.replace(/[.,]$/, "") + (sign ? "pt" : "%") : sign + figure;
}

function withTypedVotes(real: Election, votes: WhatIf["votes"]): Election {
  let election = real;
  for (const [list, typed] of votes) {
    const field = inBoth((language) => listName(real, list, language));
    election = within(field, () => changeVotes(election, list, amountOf(typed, real), real));
  }
  return election;
}

/** Changed rules are a reform, as the flags of the command are. Other votes or lots make another election. */
export function underWhatIf(real: Subject, whatIf: WhatIf): Question {
  if (!isWhatIf(whatIf)) return { subject: real, reform: {} };
  const [threshold, seats, method] = [whatIf.threshold?.trim(), whatIf.seats?.trim(), whatIf.method];
  const combinations = whatIf.combinations?.filter((members) => members.length > 1);
  const reform: Reform = {
    ...(threshold && { threshold }),
    ...(seats && { seats: within({ en: "Seats", nl: "Zetels" }, () => parseCount(seats)) }),
    ...(method && { method }),
    ...(combinations?.length && { combinations: true }),
  };
  const changed = { ...(combinations && { combinations }), ...(whatIf.lots && { lots: whatIf.lots }) };
  if (whatIf.votes.size === 0 && Object.keys(changed).length === 0) return { subject: real, reform };
  const { id, origin, files, notices, caution } = real;
  const election = asWhatIf({ ...withTypedVotes(real.election, whatIf.votes), ...changed });
  return { subject: { id, origin, files, notices, caution, election }, reform };
}

/** The seats, or the tie that keeps them open. */
export type Counted = Allocation | LotNeededError;

export function seatsOrTie(election: Election, reform: Reform = {}): Counted {
  try {
    return allocate(election, reform);
  } catch (error) {
    if (error instanceof LotNeededError) return error;
    throw error;
  }
}
