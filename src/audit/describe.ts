import { inBoth, joinNames, type Language, type Phrase, quoted, spacedArticle } from "../model/text/language.ts";
import { accessor, asArray, asClaim, type Claim } from "./compare.ts";
import { concerning, finding, type Namer, NO_DIGEST, type Refutation } from "./faults.ts";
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
  const listed = (names: string, en: string, nl: string): Phrase[] =>
    names ? [{ en: `${en}: ${names}.`, nl: `${nl}: ${names}.` }] : [];
  // The id only heads these lines.
  const uncovered = unchecked.filter((field) => field !== "id").join(", ");
  return [
    withMarks(describeVerdict(audit), audit.marks),
    ...(failure ? [describeFinding(failure)] : []),
    ...listed(changes.join(", "), "Not the law: these rules were changed", "Niet de wet: deze regels zijn gewijzigd"),
    ...listed(uncovered, "The verdict does not cover", "Het oordeel geldt niet voor"),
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

/* An id need not be the number on the ballot, so people read a list's name and number. Only a path keeps the id. */

/** What a refutation says to people. */
export function worded({ fault, place }: Refutation, trace: Claim): Finding {
  const lists = asArray(asClaim(trace.election).lists).map(asClaim);
  const nameOf: Namer = (id, language) => {
    const withId = (id: string): Claim => lists.find((list) => list.id === id) ?? { id };
    // A combination joins the ids of its lists.
    const parts = id.split("+").filter(Boolean);
    const isCombination = !lists.includes(withId(id)) && parts[1] && parts.every((id) => lists.includes(withId(id)));
    return (isCombination ? parts : [id]).map((id) => labelOf(withId(id), language)).join(" + ");
  };
  const inPath = lists.find(({ id, name, number }) => (name ?? number) && isKeyIn(place.path, String(id)));
  const step = asArray(trace.steps)[(place.step ?? 0) - 1];
  const told = asClaim(trace.election).projection ? (fault.withoutVotes ?? fault) : fault;
  const said = finding(told, place, holdsLists(place.path, step) ? nameOf : quoted);
  return inPath ? finding(concerning(said, String(inPath.id)), place, nameOf) : said;
}

function labelOf({ id, name, number }: Claim, language: Language): string {
  const numbered = typeof number === "number" ? [`${{ en: "list", nl: "lijst" }[language]} ${number}`] : [];
  const label = [...numbered, ...(typeof name === "string" && name ? [quoted(name)] : [])].join(" ");
  return label || `${/^\d+$/.test(String(id)) ? "id " : ""}${quoted(String(id))}`;
}

/** The fields of a result go by list id. */
function isKeyIn(path: string, id: string): boolean {
  const [, field, key] = /^(\w+)(\.\w+|\[".*?"\])/.exec(path) ?? [];
  return field !== "trace" && key === accessor(id);
}

/** In a step about one list, the other ids are those of its sets and candidates. */
function holdsLists(path: string, step: unknown): boolean {
  if (/\.(list|group|combination)$/.test(path)) return true;
  const { list, within } = asClaim(step);
  return step !== undefined && list === undefined && asClaim(within).group === undefined && !path.includes(".sets");
}
