import { recountOf } from "../../analysis/stations/stations.ts";
import type { Verification } from "../../analysis/verify/types.ts";
import { verify } from "../../analysis/verify/verify.ts";
import { LotNeededError, unlessTooMany } from "../../law/index.ts";
import type { Election } from "../../model/election/types.ts";
import { sum, sumOf } from "../../model/exact.ts";
import type { Notice } from "../../model/notices.ts";
import { warningsAmong } from "../../model/notices.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import { inBoth, joinNames, type Phrase } from "../../model/text/language.ts";
import { describeSeats } from "../../model/text/numbers.ts";
import { describeCaveats } from "../../model/trace/caveats.ts";
import { marksOf, premiseBlocks } from "../../report/context.ts";
import type { Tone } from "../../report/document.ts";
import { atStakeNotices } from "../../report/results/stations.ts";
import {
  CHECK_NAMES,
  hintSentences,
  STATUS_NAMES,
  verdictSentence,
  verdictTone,
} from "../../report/results/verdict.ts";
import type { WhatIf } from "./input.ts";
import { advised, VOICES } from "./problem.ts";
import type { Answer } from "./question.ts";
import type { ListRow, Question, Subject, Verdict } from "./views.ts";

const NOTHING_TO_CHECK: Verdict = {
  tone: "plain",
  headline: { en: "These are the seats that the Kieswet gives.", nl: "Dit zijn de zetels volgens de Kieswet." },
  details: [
    {
      en: "No official result came with the votes, so there is nothing to compare them with.",
      nl: "Bij de stemmen zat geen officiële uitslag, dus er valt niets te vergelijken.",
    },
  ],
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

/** With the line that says that a recount could change a seat. */
export function noticesOf(subject: Subject): Notice[] {
  return [...atStakeNotices(subject.election, recountOf(subject)?.recount), ...(subject.notices ?? [])];
}

function premisesOf(election: Election): { label: Phrase; text: Phrase; isWarning: boolean }[] {
  const dutch = premiseBlocks(VOICES.nl, election);
  return premiseBlocks(VOICES.en, election).map((en, index) => {
    const nl = dutch[index] ?? en;
    return { label: { en: en.label, nl: nl.label }, text: { en: en.text, nl: nl.text }, isWarning: !!en.tone };
  });
}

function joined(label: Phrase, text: Phrase): Phrase {
  return inBoth((language) => `${label[language]}: ${text[language]}`);
}

function warningsOf(notices: readonly Notice[], answered: Answer): Phrase[] {
  const caveats = answered instanceof LotNeededError ? [] : describeCaveats(answered.trace);
  return [...warningsAmong(notices).map(({ text, settings }) => advised(text, settings)), ...caveats];
}

function checkedVerdict(verification: Verification): Verdict {
  const { verdict, checks, differences, step, warnings } = verification;
  const [en, nl] = [hintSentences(VOICES.en, verification), hintSentences(VOICES.nl, verification)];
  const isConfirmed = verdict === "match" && verdictTone(verification) === "good";
  return {
    tone: verdict === "match-by-lot" ? "open" : TONES[verdictTone(verification)],
    headline: inBoth((language) => verdictSentence(VOICES[language], verification)),
    checks: checks.map(({ check, status, text }) => {
      return { name: CHECK_NAMES[check], status, outcome: STATUS_NAMES[status], reason: text };
    }),
    warnings: warnings.map(({ text }) => text),
    details: isConfirmed ? [AGREES] : [...differences, ...(step ? [step] : [])].map(({ text }) => text),
    hints: en.map((text, index) => ({ en: text, nl: nl[index] ?? text })),
  };
}

export function verdictOf(subject: Subject, answered: Answer): Verdict {
  const { election, official, known } = subject;
  const tie = answered instanceof LotNeededError ? [answered.problem.cause] : [];
  const verification =
    official && marksOf(VOICES.en, { election }).length === 0 && unlessTooMany(() => verify(subject, { known }));
  const premises = premisesOf(election);
  const main = verification || tie.length > 0 ? undefined : premises.find(({ isWarning }) => isWarning);
  const unchecked: Verdict = main
    ? { tone: "plain", headline: inBoth((language) => `${main.label[language]}.`), details: [main.text] }
    : NOTHING_TO_CHECK;
  const open: Verdict = tie.length > 0 ? { tone: "open", headline: LOT_NEEDED, details: [] } : unchecked;
  const verdict = verification ? checkedVerdict(verification) : open;
  const warnings = [
    ...premises.flatMap((premise) => (premise === main ? [] : joined(premise.label, premise.text))),
    ...warningsOf(noticesOf(subject), answered),
    ...(verdict.warnings ?? []),
  ];
  const distinct = [...new Map(warnings.map((text) => [text.en, text])).values()].filter(
    (text) => text !== verdict.headline,
  );
  return { ...verdict, warnings: distinct, details: [...verdict.details, ...tie] };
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
  { notices = [] }: Subject,
  { election, reform }: Question,
  whatIf: WhatIf,
  answered: Answer,
  rows: readonly ListRow[],
): Verdict {
  const changed: Phrase[] = [
    ...describeChanges(election, resolveRules(election, reform)),
    ...(whatIf.votes.size > 0 ? [{ en: "other votes", nl: "andere stemmen" }] : []),
    ...(whatIf.combinations ? [{ en: "other combinations", nl: "andere combinaties" }] : []),
  ];
  const what = inBoth((language) =>
    joinNames(
      changed.map((change) => change[language]),
      language,
    ),
  );
  const isLawOpen = rows.some(({ byLaw }) => !byLaw || byLaw.least !== byLaw.most);
  const effect =
    answered instanceof LotNeededError ? [answered.problem.cause] : isLawOpen ? [] : [describeEffect(rows)];
  return {
    tone: "what-if",
    headline:
      changed.length > 0
        ? {
            en: `Not the real result, but a what-if: ${what.en}.`,
            nl: `Niet de echte uitslag, maar een scenario: ${what.nl}.`,
          }
        : { en: "This what-if is the same as the law.", nl: "Dit scenario is gelijk aan de wet." },
    warnings: [...premisesOf(election).map(({ label, text }) => joined(label, text)), ...warningsOf(notices, answered)],
    details: effect,
  };
}
