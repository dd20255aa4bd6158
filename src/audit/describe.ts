import { inBoth, joinNames, type Phrase, spacedArticle } from "../model/text/language.ts";
import { NO_DIGEST } from "./faults.ts";
import type { Audit, Finding, Mark } from "./types.ts";

const MARKS: Readonly<Record<Mark, Phrase>> = {
  poll: { en: "a poll", nl: "een peiling" },
  provisional: { en: "a provisional count", nl: "een voorlopige telling" },
  "what-if": { en: "a what-if", nl: "een wat-als" },
  "senate-projection": { en: "a projection of the Eerste Kamer", nl: "een prognose van de Eerste Kamer" },
  "changed-rules": { en: "changed rules", nl: "gewijzigde regels" },
  "simulated-lot": { en: "a simulated lot", nl: "een gesimuleerde loting" },
};

/** An audit in a few lines, the verdict first. They hold ids from the trace, so show them as text. */
export function describeAudit(audit: Audit): Phrase[] {
  const { failure, changes, unproved, unchecked = [], digest } = audit;
  const changed = changes.join(", ");
  // The id only heads these lines.
  const uncovered = unchecked.filter((field) => field !== "id").join(", ");
  return [
    withMarks(describeVerdict(audit), audit.marks),
    ...(failure ? [describeFinding(failure)] : []),
    ...(changed
      ? [
          {
            en: `Not the law: these rules were changed: ${changed}.`,
            nl: `Niet de wet: deze regels zijn gewijzigd: ${changed}.`,
          },
        ]
      : []),
    ...(uncovered
      ? [
          {
            en: `The verdict does not cover: ${uncovered}.`,
            nl: `Het oordeel geldt niet voor: ${uncovered}.`,
          },
        ]
      : []),
    ...unproved.filter(({ code }) => !failure || code === NO_DIGEST.code).map(describeFinding),
    // The prefix tells it from the hash of a file.
    ...(digest ? [{ en: `Digest: trace-sha256:${digest}`, nl: `Controlegetal: trace-sha256:${digest}` }] : []),
  ];
}

function describeVerdict({ verdict, steps }: Audit): Phrase {
  return {
    valid: {
      en: `Valid: all ${steps} steps follow from the votes.`,
      nl: `Juist: alle ${steps} stappen volgen uit de stemmen.`,
    },
    partial: {
      en: `Partly proved: nothing is wrong in the ${steps} steps, but not all could be checked.`,
      nl: `Deels bewezen: in de ${steps} stappen is niets onjuist, maar niet alles was na te gaan.`,
    },
    invalid: { en: "Invalid: this result is not proved.", nl: "Onjuist: deze uitslag is niet bewezen." },
  }[verdict];
}

/** In the line of the verdict, since that is the one that gets quoted. */
function withMarks(verdict: Phrase, marks?: Mark[]): Phrase {
  if (!marks) return verdict;
  const what = inBoth((language) =>
    joinNames(
      marks.map((mark) => MARKS[mark][language]),
      language,
    ),
  );
  return {
    en: `${verdict.en} Not a real result: it rests on ${what.en}.`,
    nl: `${verdict.nl} Geen echte uitslag: dit berust op ${what.nl}.`,
  };
}

function describeFinding({ step, article, path, text }: Finding): Phrase {
  const where = `${article ? `${spacedArticle(article)}, ` : ""}${path}`;
  if (!step) return { en: `${where}: ${text.en}`, nl: `${where}: ${text.nl}` };
  return { en: `Step ${step} (${where}): ${text.en}`, nl: `Stap ${step} (${where}): ${text.nl}` };
}
