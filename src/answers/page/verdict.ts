/* The box above the seats: whether they are the official ones, and what to know before believing them. */
import { asWhatIf } from "../../analysis/simulate/what-if.ts";
import { recountOf } from "../../analysis/stations/question.ts";
import type { Verification } from "../../analysis/verify/types.ts";
import { LotNeededError, unlessTooMany } from "../../law/index.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { warningsAmong } from "../../model/notices.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import { describeCaveats } from "../../model/trace/caveats.ts";
import { marksOf, premiseBlocks } from "../../report/context.ts";
import { type Note, noteText, type Tone } from "../../report/document.ts";
import { CHECK_NAMES, STATUS_NAMES, verdictTone } from "../../report/results/checks.ts";
import { atStakeNotices } from "../../report/results/recount.ts";
import { hintSentences, verdictSentence } from "../../report/results/verdict.ts";
import type { Voice } from "../../report/voice.ts";
import { answerVerify, type VerifyLine } from "../verify.ts";
import type { WhatIf } from "./input.ts";
import { VOICES } from "./problem.ts";
import { type Counted, type Question, seatsOrTie } from "./question.ts";
import type { ListRow, Subject, Summary, Verdict } from "./views.ts";

const BY_THE_LAW: Phrase = {
  en: "These are the seats that the Kieswet gives.",
  nl: "Dit zijn de zetels volgens de Kieswet.",
};

const NOTHING_TO_CHECK: Phrase = {
  en: "No official result came with the votes, so there is nothing to compare them with.",
  nl: "Bij de stemmen zat geen officiële uitslag, dus er valt niets te vergelijken.",
};

const AGREES: Phrase = {
  en: "Counted again by the Electoral Act (Kieswet), the votes give the official result.",
  nl: "Opnieuw berekend volgens de Kieswet geven de stemmen de officiële uitslag.",
};

const LOT_NEEDED: Phrase = {
  en: "A tie: only a lot can decide.",
  nl: "Een gelijke stand: alleen het lot kan beslissen.",
};

const TONES: Readonly<Record<Tone, Verdict["tone"]>> = { good: "good", warning: "open", bad: "bad" };

/** Its notices include the line that says that a recount could change a seat. */
type Checked = Subject & { verification?: Verification };

/** A poll, a partial count and the like have no result to be checked against. */
export function checked(subject: Subject): Checked {
  const { election, official, known, notices } = subject;
  const isResult = official && marksOf(VOICES.en, { election }).length === 0;
  const answer = isResult ? unlessTooMany(() => answerVerify(subject, { known })) : undefined;
  const { recount } = answer ? (answer.json() as VerifyLine) : (recountOf(subject) ?? {});
  return { ...subject, verification: answer?.found, notices: [...atStakeNotices(election, recount), ...notices] };
}

function warningsOf(v: Voice, premises: readonly Note[], { notices, caution }: Subject, counted: Counted): string[] {
  const caveats = counted instanceof LotNeededError ? [] : describeCaveats(counted.trace);
  return [
    ...premises.map(noteText),
    ...(caution ? [v.say(caution)] : []),
    ...warningsAmong(notices).map(({ text, settings }) => v.advise(text, settings)),
    ...caveats.map((text) => v.say(text)),
  ];
}

function checkedVerdict(v: Voice, verification: Verification): Verdict {
  const { verdict, checks, differences, step, warnings } = verification;
  const isConfirmed = verdict === "match" && verdictTone(verification) === "good";
  return {
    tone: verdict === "match-by-lot" ? "open" : TONES[verdictTone(verification)],
    headline: verdictSentence(v, verification),
    checks: checks.map(({ check, status, text }) => {
      return {
        name: v.say(CHECK_NAMES[check]),
        status,
        outcome: v.say(STATUS_NAMES[status]),
        reason: text && v.say(text),
      };
    }),
    warnings: warnings.map(({ text }) => v.say(text)),
    details: isConfirmed ? [v.say(AGREES)] : [...differences, ...(step ? [step] : [])].map(({ text }) => v.say(text)),
    hints: hintSentences(v, verification),
  };
}

/** `mark` says why the seats are no result, as for a poll. */
function uncheckedVerdict(v: Voice, isTied: boolean, mark: Note | undefined): Verdict {
  if (isTied) return { tone: "open", headline: v.say(LOT_NEEDED), details: [] };
  if (mark) return { tone: "plain", headline: `${mark.label}.`, details: [mark.text] };
  return { tone: "plain", headline: v.say(BY_THE_LAW), details: [v.say(NOTHING_TO_CHECK)] };
}

export function verdictOf(v: Voice, subject: Checked, counted: Counted): Verdict {
  const { verification } = subject;
  const tie = counted instanceof LotNeededError ? [v.say(counted.problem.cause)] : [];
  const premises = premiseBlocks(v, subject.election);
  const mark = verification || tie.length > 0 ? undefined : premises.find(({ tone }) => tone);
  const verdict = verification ? checkedVerdict(v, verification) : uncheckedVerdict(v, tie.length > 0, mark);
  const others = premises.filter((premise) => premise !== mark);
  const warnings = new Set([...warningsOf(v, others, subject, counted), ...(verdict.warnings ?? [])]);
  return { ...verdict, warnings: [...warnings], details: [...verdict.details, ...tie] };
}

/** For the list of files. */
export function summaryOf(subject: Checked): Summary {
  const counted = seatsOrTie(subject.election);
  const [en, nl] = [verdictOf(VOICES.en, subject, counted), verdictOf(VOICES.nl, subject, counted)];
  const line = ({ headline, warnings = [] }: Verdict): string => [headline, ...warnings].join(" ");
  return { tone: en.tone, headline: { en: line(en), nl: line(nl) } };
}

function describeEffect(rows: readonly ListRow[]): Phrase {
  const shifts = rows.map(({ seats, byLaw = seats }) => seats.least - byLaw.least);
  const lists = shifts.filter(Boolean).length;
  if (lists === 0) return { en: "No seat changes hands.", nl: "Geen enkele zetel verschuift." };
  const won = sumOf(shifts, (shift) => Math.max(0, shift));
  const lost = won - sum(shifts);
  const [gain, loss] = [describeSeats(won), describeSeats(lost)];
  if (won !== lost) {
    return {
      en: `Compared with the law, lists gain ${gain.en} and lose ${loss.en}.`,
      nl: `Vergeleken met de wet winnen lijsten ${gain.nl} en verliezen ze ${loss.nl}.`,
    };
  }
  return {
    en: `Compared with the law, ${gain.en} ${won === 1 ? "changes" : "change"} hands.`,
    nl: `Vergeleken met de wet ${won === 1 ? "verschuift" : "verschuiven"} er ${gain.nl}.`,
  };
}

export function whatIfVerdict(
  v: Voice,
  { subject, reform }: Question,
  whatIf: WhatIf,
  counted: Counted,
  rows: readonly ListRow[],
): Verdict {
  const election = asWhatIf(subject.election);
  const changed: Phrase[] = [
    ...describeChanges(election, resolveRules(election, reform)),
    ...(whatIf.votes.size > 0 ? [{ en: "other votes", nl: "andere stemmen" }] : []),
    ...(whatIf.combinations ? [{ en: "other combinations", nl: "andere combinaties" }] : []),
  ];
  const what = v.join(changed.map((change) => v.say(change)));
  const isLawOpen = rows.some(({ byLaw }) => !byLaw || byLaw.least !== byLaw.most);
  const effect = counted instanceof LotNeededError ? [counted.problem.cause] : isLawOpen ? [] : [describeEffect(rows)];
  return {
    tone: "what-if",
    headline: what
      ? v.say({
          en: `Not the real result, but a what-if: ${what}.`,
          nl: `Niet de echte uitslag, maar een scenario: ${what}.`,
        })
      : v.say({ en: "This what-if is the same as the law.", nl: "Dit scenario is gelijk aan de wet." }),
    warnings: warningsOf(v, premiseBlocks(v, election), subject, counted),
    details: effect.map((text) => v.say(text)),
  };
}
