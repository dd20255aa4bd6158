import { type Phrase, spacedArticle } from "../text/language.ts";
import { NO_DIGEST } from "./faults.ts";
import type { Audit, Finding } from "./types.ts";

/** An audit in a few lines, the verdict first. They hold ids from the trace, so show them as text. */
export function describeAudit(audit: Audit): Phrase[] {
  const { failure, changes, unproved, digest } = audit;
  const changed = changes.join(", ");
  return [
    describeVerdict(audit),
    ...(failure ? [describeFinding(failure)] : []),
    ...(changed
      ? [
          {
            en: `Not the law: these rules were changed: ${changed}.`,
            nl: `Niet de wet: deze regels zijn gewijzigd: ${changed}.`,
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

function describeFinding({ step, article, path, text }: Finding): Phrase {
  const where = `${article ? `${spacedArticle(article)}, ` : ""}${path}`;
  if (!step) return { en: `${where}: ${text.en}`, nl: `${where}: ${text.nl}` };
  return { en: `Step ${step} (${where}): ${text.en}`, nl: `Stap ${step} (${where}): ${text.nl}` };
}
