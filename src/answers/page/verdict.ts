/* The box above the seats: whether they are the official ones, and what to know before believing them. */
import { asWhatIf } from "../../analysis/simulate/what-if.ts";
import { recountOf } from "../../analysis/stations/question.ts";
import { LotNeededError, unlessTooMany } from "../../law/index.ts";
import { KieswetError } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { type Notice, warning, warningsAmong } from "../../model/notices.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import type { Phrase } from "../../model/text/language.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import { describeCaveats } from "../../model/trace/caveats.ts";
import { marksOf, premiseBlocks } from "../../report/context.ts";
import { type Note, noteText, type Tone } from "../../report/document.ts";
import { CHECK_NAMES, type Judged, STATUS_NAMES, verdictTone } from "../../report/results/checks.ts";
import { atStakeNotices } from "../../report/results/recount.ts";
import { hintSentences, verdictSentence } from "../../report/results/verdict.ts";
import type { Voice } from "../../report/voice.ts";
import type { Answer } from "../answer.ts";
import { answerVerify, answerVerifyCounts, type VerifyLine } from "../verify.ts";
import type { WhatIf } from "./input.ts";
import { describeTie } from "./open-seats.ts";
import { VOICES } from "./problem.ts";
import { type Counted, type Question, seatsOrTie, type Worded } from "./question.ts";
import { hasAreas, type ListRow, type Subject, type Summary, type Verdict } from "./views.ts";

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

const NO_SEATS: Phrase = { en: "No seats are shown.", nl: "Er worden geen zetels getoond." };

const IN_PROGRESS: Phrase = { en: "The count is not complete yet.", nl: "De telling is nog niet compleet." };

const NO_CANDIDATE_LISTS: Phrase = {
  en: "The candidate lists (Kandidatenlijsten, EML 230b) are missing. They give the names of the candidates and say who stood where, which checking the members takes.",
  nl: "De kandidatenlijsten (EML 230b) ontbreken. Die geven de namen van de kandidaten en zeggen wie waar stond; dat is nodig om de leden te controleren.",
};

const TONES: Readonly<Record<Tone, Verdict["tone"]>> = { good: "good", warning: "open", bad: "bad" };

/** Its notices also say that a recount could change a seat, and that the candidate lists are missing. */
type Checked = Subject & { verification?: Judged };

/** Undefined where the input has no counts to hold against each other. */
function countsAnswer(subject: Subject): Answer<Judged> | undefined {
  try {
    return subject.evidence?.depth && answerVerifyCounts(subject);
  } catch (error) {
    if (error instanceof KieswetError && error.code === "nothing-to-compare") return undefined;
    throw error;
  }
}

/** A poll, a partial count and the like have no result to be checked against, but their counts may still be. */
export function checked(subject: Subject): Checked {
  const { election, official, known, notices, lacks } = subject;
  const isResult = official && marksOf(VOICES.en, { election }).length === 0;
  const answer = unlessTooMany(() => (isResult ? answerVerify(subject, { known }) : countsAnswer(subject)));
  const { recount } = answer ? (answer.json() as VerifyLine) : (recountOf(subject) ?? {});
  const lacking = lacks?.includes("candidate-lists") ? [warning("no-candidate-lists", NO_CANDIDATE_LISTS)] : [];
  return {
    ...subject,
    verification: answer?.found,
    notices: [...atStakeNotices(election, recount), ...lacking, ...notices],
  };
}

function warningsOf(v: Voice, premises: readonly Note[], subject: Subject, counted?: Counted): string[] {
  const { caution } = subject;
  const caveats = !counted || counted instanceof LotNeededError ? [] : describeCaveats(counted.trace);
  // That lists are taken to have enough candidates matters only to their seats.
  const notices = subject.notices.filter(({ code }) => counted || code !== "totals-only");
  return [
    ...premises.map(noteText),
    ...(caution ? [v.say(caution)] : []),
    ...warningsAmong(notices).map(({ text, settings }) => v.advise(text, settings)),
    ...caveats.map((text) => v.say(text)),
  ];
}

function checkedVerdict(v: Voice, verification: Judged): Verdict {
  const { verdict, checks } = verification;
  const ofResult = "seats" in verification ? verification : undefined;
  const { differences = [], step, warnings = [] } = ofResult ?? {};
  const isConfirmed = verdict === "match" && verdictTone(verification) === "good";
  return {
    tone: verdict === "match-by-lot" ? "open" : TONES[verdictTone(verification)],
    headline: verdictSentence(v, verification),
    checks: checks.map(({ check, status, text }) => ({
      name: v.say(CHECK_NAMES[check]),
      status,
      outcome: v.say(STATUS_NAMES[status]),
      reason: text && v.say(text),
    })),
    warnings: warnings.map(({ text }) => v.say(text)),
    details: isConfirmed ? [v.say(AGREES)] : [...differences, ...(step ? [step] : [])].map(({ text }) => v.say(text)),
    hints: ofResult && hintSentences(v, ofResult),
  };
}

/** `mark` says why the seats are no result, as for a poll. */
function uncheckedVerdict(v: Voice, isTied: boolean, mark: Note | undefined): Verdict {
  if (mark) return { tone: isTied ? "open" : "plain", headline: `${mark.label}.`, details: [mark.text] };
  if (isTied) return { tone: "open", headline: v.say(LOT_NEEDED), details: [] };
  return { tone: "plain", headline: v.say(BY_THE_LAW), details: [v.say(NOTHING_TO_CHECK)] };
}

/** A copy, a version that was not chosen, and whatever holds no election. A corrected count still has its effect. */
export function isAboutUnusedFiles({ code, level }: Notice): boolean {
  return level === "info" && ["duplicate-file", "file-passed-over"].includes(code);
}

function filesOf(v: Voice, { files, notices }: Subject): Verdict["files"] {
  const unused = notices.filter(isAboutUnusedFiles).map(({ text }) => v.say(text));
  return files.length > 0 ? { used: files, unused } : undefined;
}

/** Counts that agree so far get no tick: they confirm no result. */
function withheldVerdict(v: Voice, subject: Checked, why: Phrase): Verdict {
  const { verification, election } = subject;
  const found = verification && checkedVerdict(v, verification);
  const ofResult = [CHECK_NAMES.seats, CHECK_NAMES.members, CHECK_NAMES.preference].map((name) => v.say(name));
  const isUnsaid = (text: string): boolean => !found?.checks?.some(({ reason }) => reason?.includes(text));
  const warnings = [...warningsOf(v, [], subject), ...(found?.warnings ?? [])].filter(isUnsaid);
  return {
    ...found,
    tone: found?.tone === "bad" ? "bad" : "open",
    headline: v.sentences(election.provisional && IN_PROGRESS, found?.headline) || v.say(NO_SEATS),
    // The result may follow from one of the files, but a tick would say that it stands.
    checks: found?.checks?.filter(({ name, status }) => status !== "passed" || !ofResult.includes(name)),
    warnings: [...new Set([v.sentences(NO_SEATS, why), ...warnings])],
    details: found?.details ?? [],
    files: filesOf(v, subject),
  };
}

/** For a subject whose seats are withheld. */
export function countsVerdict({ subject, language }: Worded<{ subject: Subject }>): Verdict {
  return withheldVerdict(VOICES[language], checked(subject), subject.withheld ?? NO_SEATS);
}

export function verdictOf(v: Voice, subject: Checked, counted: Counted): Verdict {
  // That the counts agree is no verdict on the seats, so it comes second.
  const agreeing = subject.verification?.verdict === "counts-agree" ? subject.verification : undefined;
  const verification = agreeing ? undefined : subject.verification;
  const tie = counted instanceof LotNeededError ? [v.say(describeTie(v, subject.election, counted))] : [];
  const premises = premiseBlocks(v, subject.election);
  const mark =
    verification || (tie.length > 0 && !subject.election.projection) ? undefined : premises.find(({ tone }) => tone);
  const verdict = verification ? checkedVerdict(v, verification) : uncheckedVerdict(v, tie.length > 0, mark);
  const others = premises.filter((premise) => premise !== mark);
  const warnings = new Set([...warningsOf(v, others, subject, counted), ...(verdict.warnings ?? [])]);
  const counts = agreeing && hasAreas(subject) ? checkedVerdict(v, agreeing) : undefined;
  return {
    ...verdict,
    ...(counts && { checks: counts.checks }),
    warnings: [...warnings],
    details: [...verdict.details, ...tie, ...(counts ? [counts.headline] : [])],
    files: filesOf(v, subject),
  };
}

/** For the list of files. */
export function summaryOf(subject: Checked): Summary {
  const { withheld, election } = subject;
  const voices = [VOICES.en, VOICES.nl];
  const inVoices = (counted: Counted): Verdict[] => voices.map((v) => verdictOf(v, subject, counted));
  const verdicts = withheld ? voices.map((v) => withheldVerdict(v, subject, withheld)) : inVoices(seatsOrTie(election));
  const [en, nl] = verdicts as [Verdict, Verdict];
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
  const effect =
    counted instanceof LotNeededError ? [describeTie(v, election, counted)] : isLawOpen ? [] : [describeEffect(rows)];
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
    files: filesOf(v, subject),
  };
}
