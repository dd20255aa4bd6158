import type { Case } from "../../election/types.ts";
import { LotNeededError, unlessTooMany } from "../../engine/lot-needed.ts";
import { sum, sumOf } from "../../exact/sum.ts";
import { warningsAmong } from "../../formats/notices.ts";
import { verdictSentence } from "../../report/answers/verdict.ts";
import { Voice } from "../../report/voice.ts";
import { describeChanges } from "../../rules/describe.ts";
import { resolveRules } from "../../rules/resolve.ts";
import { inBoth, joinNames, type Phrase } from "../../text/language.ts";
import { describeSeats } from "../../text/numbers.ts";
import { describeCaveat } from "../../trace/caveats.ts";
import type { Verification } from "../../verify/types.ts";
import { verify } from "../../verify/verify.ts";
import type { Scenario } from "../state/scenario.ts";
import type { Answer } from "./answer.ts";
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

const SEATS_AGREE: Phrase = {
  en: "Counted again by the Electoral Act (Kieswet), the votes give the official seats. Not all members could be checked.",
  nl: "Opnieuw berekend volgens de Kieswet geven de stemmen de officiële zetels. Niet alle leden waren te controleren.",
};

const LOT_NEEDED: Phrase = {
  en: "A tie: only a lot can decide.",
  nl: "Een gelijke stand: alleen het lot kan beslissen.",
};

const VERDICT_TONES: Readonly<Record<Verification["verdict"], Verdict["tone"]>> = {
  match: "good",
  "match-by-lot": "open",
  mismatch: "bad",
};

export function verdictOf({ election, official }: Case, answered: Answer): Verdict {
  const tie = answered instanceof LotNeededError ? [answered.problem.cause] : [];
  const verification = official && unlessTooMany(() => verify({ election, official }));
  if (!verification) return tie.length > 0 ? { tone: "open", headline: LOT_NEEDED, details: tie } : NOTHING_TO_CHECK;
  const { verdict, differences, step, hints } = verification;
  const isPartial = verification.warnings.some(({ code }) => code === "members-not-checked") || official?.electedNames;
  const findings =
    verdict === "match"
      ? [isPartial ? SEATS_AGREE : AGREES]
      : [...differences, ...(step ? [step] : [])].map(({ text }) => text);
  return {
    tone: VERDICT_TONES[verdict],
    headline: inBoth((language) => verdictSentence(new Voice(language), verification)),
    details: [...findings, ...tie],
    hints: hints.map(({ text }) => text),
  };
}

export function warningsOf({ notices = [] }: Subject, answered: Answer): Phrase[] {
  const caveats = answered instanceof LotNeededError ? [] : answered.trace.caveats;
  return [...warningsAmong(notices).map(({ text }) => text), ...caveats.map(describeCaveat)];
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
  { election, reform }: Question,
  scenario: Scenario,
  answered: Answer,
  rows: readonly ListRow[],
): Verdict {
  const { rules, changes } = resolveRules(election, reform);
  const changed: Phrase[] = [
    ...describeChanges(rules, changes),
    ...(scenario.votes.size > 0 ? [{ en: "other votes", nl: "andere stemmen" }] : []),
    ...(scenario.combinations ? [{ en: "other combinations", nl: "andere combinaties" }] : []),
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
    details: effect,
  };
}
