/* What the checks of the tree found, as findings for `verify` and as notices for every command. */
import { groupBy } from "../../model/collections.ts";
import { depthOf, statusesIn } from "../../model/counts/areas.ts";
import type { Settled } from "../../model/counts/corrigenda.ts";
import { addUp } from "../../model/counts/figures.ts";
import { areaMisfits, electionMisfits, lostLists, lostParts, type Misfit } from "../../model/counts/identity.ts";
import { LEVELS } from "../../model/counts/places.ts";
import { type Discrepancy, discrepanciesIn } from "../../model/counts/rules.ts";
import type { Figures } from "../../model/counts/statements.ts";
import { figuresIn, type Node, nodesIn, type Tree } from "../../model/counts/tree.ts";
import { standsAlone, uncheckedIn } from "../../model/counts/unchecked.ts";
import type { Election, Evidence, ReaderFinding } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { info, type Notice, warning } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import { FILE_LIMITS } from "../limits.ts";
import { corrected, type Dossier, documentsIn } from "./dossier.ts";
import { readingsOf, shiftsOf } from "./other-readings.ts";
import { someOf } from "./problems.ts";
import type { Slates } from "./slates.ts";
import { isWeighted } from "./weights.ts";

interface Read extends Settled {
  dossier: Dossier;
  tree: Tree;
  /** The areas whose candidates are linked by their order alone. */
  byOrder: Node[];
  election: Election;
  slates: Slates;
}

const WEIGHTED_TOTAL: Phrase = {
  en: "The total is weighted and its parts are not, so they were not added up.",
  nl: "Het totaal is gewogen en de delen niet, dus die zijn niet opgeteld.",
};
const MOST_MISFITS: number = 10;
const ABOUT_NAMES: readonly string[] = [
  "list-name-differs",
  "other-list",
  "member-name-differs",
  "unknown-member",
  "candidate-lists-differ",
  "candidate-name-differs",
  "area-name-differs",
  "particular-differs",
];

/** Adds a notice for each thing that is amiss. */
export function evidenceOf(read: Read): Evidence {
  const { dossier, tree } = read;
  const { body, notices } = dossier;
  const documents = documentsIn(dossier);
  const misfits = [
    ...electionMisfits(documents, dossier.election),
    ...areaMisfits(tree, body === "waterschap"),
    ...lostParts(tree),
    ...lostLists(tree),
  ];
  const isComparable = (one: Figures, other: Figures): boolean =>
    body !== "eerste-kamer" || isWeighted(one) === isWeighted(other);
  const found = discrepanciesIn(tree, isComparable);
  const discrepancies = found.filter(({ isRevision }) => !isRevision);
  const stale = outdatedFiles(read);
  const findings = [...fileFindings(misfits, dossier), ...stale, ...sumFindings(discrepancies, read)];
  const outdated = [...read.outdated].map(([count, by]) => ({
    count,
    below: LEVELS.indexOf(count.level) - LEVELS.indexOf(by.level),
  }));
  const overruled = new Set(outdated.filter(({ below }) => below > 0).map(({ count }) => count));
  const unchecked = uncheckedIn(tree, read.byOrder, overruled);
  for (const { reason, nodes } of unchecked.gaps) {
    const names = nodes.map(({ name, id }) => name || id || dossier.election.name || "?");
    const text = inBoth((language) => `${reason[language]} ${someOf(names, language)}.`);
    findings.push({ check: "sums", status: "not-checked", reason: text });
    if (body === "waterschap" && nodes.some(({ figures }) => !figures)) notices.push(warning("no-count", text));
  }
  const { figures, parts } = tree.root;
  const isMixed =
    figures && parts.some((part) => part.figures) && !isComparable(figures, addUp(parts.flatMap(figuresIn)));
  if (isMixed) findings.push({ check: "sums", status: "not-checked", reason: WEIGHTED_TOTAL });
  if (!findings.some(({ check }) => check === "files")) findings.push({ check: "files", status: "passed" });
  const names = nameFindings(notices);
  if (new Set(documents.map(({ file }) => file)).size > 1 || names[0]?.status === "failed") findings.push(...names);
  notices.push(...differenceNotices([...discrepancies, ...found.filter(({ isRevision }) => isRevision)]));

  const doubted = [
    ...discrepancies.flatMap(({ nodes }) => nodes),
    ...misfits.flatMap(({ node }) => node ?? []),
    ...[...outdated.filter(({ below }) => below < 0).map(({ count }) => count), ...read.beyondRepair.keys()].flatMap(
      (count) => tree.counts.get(count)?.total?.node ?? [],
    ),
  ];
  const areas = statusesIn(tree.root, doubted, overruled);
  return {
    findings,
    ...(areas.length > 0 && { areas }),
    depth: depthOf(tree.root, unchecked.limits),
  };
}

function fileFindings(misfits: readonly Misfit[], { body, notices }: Dossier): ReaderFinding[] {
  const findings = notices.flatMap(({ code, text }): ReaderFinding[] => {
    if (code === "postal-votes-unknown") return [{ check: "files", status: "not-checked", reason: text }];
    return code === "conflicting-files" ? [{ check: "files", status: "failed", reason: text }] : [];
  });
  for (const [about, alike] of groupBy(misfits, (misfit) => misfit.about)) {
    const texts = alike.slice(0, MOST_MISFITS).map(({ text }) => text);
    notices.push(
      ...texts.map((text) => warning(about === "area-name" ? "area-name-differs" : "identity-differs", text)),
    );
    // The body decides which law applies, and so does the kind of college.
    const decisive = alike.find(({ isDecisive }) => isDecisive);
    const contradicts =
      decisive !== undefined || about === "category" || (about === "subcategory" && body === "kiescollege");
    const reason = firstOf((decisive ?? alike[0]).text, alike.length);
    if (about !== "area-name" || contradicts)
      findings.push({ check: "files", status: "failed", reason, ...(contradicts && { contradicts }) });
  }
  return findings;
}

/** A count below a corrigendum is what it corrects. One above it should have been made again. */
function outdatedFiles({ outdated, beyondRepair, dossier: { notices } }: Read): ReaderFinding[] {
  const lost = [...beyondRepair].map(([{ file }, by]): ReaderFinding => {
    const reason = {
      en: `${file.name} was not made after the correction ${by.file.name}, and no file tells what that changed. Add the count before the correction, or a new total.`,
      nl: `${file.name} is niet gemaakt na het corrigendum ${by.file.name}, en geen bestand zegt wat dat veranderde. Voeg de telling van vóór het corrigendum toe, of een nieuw totaal.`,
    };
    notices.push(warning("outdated-file", reason));
    return { check: "files", status: "failed", reason, contradicts: true };
  });
  const repaired = [...outdated].flatMap(([{ file, level }, by]): ReaderFinding[] => {
    if (LEVELS.indexOf(level) >= LEVELS.indexOf(by.level)) {
      notices.push(corrected(by, [file.name]));
      return [];
    }
    const reason = {
      en: `${file.name} is outdated: it has the figures from before the correction ${by.file.name}. Its totals have been worked out again.`,
      nl: `${file.name} is verouderd: het heeft de cijfers van vóór het corrigendum ${by.file.name}. De totalen zijn opnieuw berekend.`,
    };
    notices.push(warning("outdated-file", reason));
    return [{ check: "files", status: "failed", reason }];
  });
  return [...lost, ...repaired];
}

function nameFindings(notices: readonly Notice[]): ReaderFinding[] {
  const amiss = notices.filter(({ code }) => ABOUT_NAMES.includes(code));
  if (amiss.length === 0) return [{ check: "names", status: "passed" }];
  return amiss
    .sort((a, b) => Number(b.code === "other-list") - Number(a.code === "other-list"))
    .slice(0, MOST_MISFITS)
    .map(({ code, text }) => ({
      check: "names",
      status: "failed",
      reason: text,
      ...(code === "other-list" && { contradicts: true }),
    }));
}

function firstOf(first: Phrase, all: number): Phrase {
  const more = { en: ` And ${formatWhole(all - 1, "en")} more.`, nl: ` En nog ${formatWhole(all - 1, "nl")}.` };
  return inBoth((language) => first[language] + (all > 1 ? more[language] : ""));
}

function failed(discrepancies: readonly Discrepancy[]): ReaderFinding {
  const [first] = discrepancies[0]?.sentences() ?? [];
  const all = sumOf(discrepancies, ({ size }) => size);
  return { check: "sums", status: "failed", ...(first && { reason: firstOf(first, all) }) };
}

/** One finding for each way to believe a file over the others, or all the files of a level, however much differs. */
function sumFindings(
  discrepancies: readonly Discrepancy[],
  { tree, election, slates, dossier }: Read,
): ReaderFinding[] {
  const isCompared = nodesIn(tree.root).some((node) => node.accounts.length > 0 && !standsAlone(node));
  if (discrepancies.length === 0) return isCompared ? [{ check: "sums", status: "passed" }] : [];
  const inVotes = discrepancies.filter(({ isAboutVotes }) => isAboutVotes);
  const others = discrepancies.filter(({ isAboutVotes }) => !isAboutVotes);
  const findings: ReaderFinding[] = others.length > 0 ? [{ ...failed(others), noVoteDiffers: true }] : [];
  if (inVotes.length === 0) return findings;
  // Votes as they were cast for the Eerste Kamer cannot be moved without the value of their province.
  const asCast = dossier.body === "eerste-kamer" && !isWeighted(addUp(tree.root.parts.flatMap(figuresIn)));
  if (asCast) return [{ ...failed(inVotes), contradicts: true }, ...findings];

  const beliefs = inVotes.flatMap((source) => source.beliefs.map((belief) => ({ ...belief, source })));
  const ways = [
    ...groupBy(beliefs, ({ count, by }) => `${count.level} ${by} ${Boolean(count.election.id)}`).values(),
    ...[...groupBy(beliefs, ({ count }) => count).values()].flatMap((own) => [
      ...groupBy(own, ({ by }) => by).values(),
    ]),
  ];
  const seen = new Set<string>();
  const weighed = new Set<Discrepancy>();
  const readings = ways.flatMap((way) => {
    const shifts = shiftsOf(tree.root, new Map(way.map(({ node, figures }) => [node, figures])), election);
    if (shifts.length === 0) return [];
    const sources = [...new Set(way.map(({ source }) => source))];
    for (const source of sources) weighed.add(source);
    if (seen.size === seen.add(JSON.stringify(shifts)).size) return [];
    return readingsOf(election, shifts, slates).map((otherReading) => ({ ...failed(sources), otherReading }));
  });
  const rest = readings.length > 0 ? inVotes.filter((one) => !weighed.has(one)) : inVotes;
  return [...readings, ...(rest.length > 0 ? [failed(rest)] : []), ...findings];
}

/** Every difference is weighed, but only so many are put into words. */
function differenceNotices(discrepancies: readonly Discrepancy[]): Notice[] {
  const limit = FILE_LIMITS.differences;
  const more = {
    en: `There are more differences than these ${formatWhole(limit, "en")}.`,
    nl: `Er zijn meer verschillen dan deze ${formatWhole(limit, "nl")}.`,
  };
  const notices: Notice[] = [];
  for (const { code, sentences, isRevision } of discrepancies) {
    for (const text of sentences()) {
      if (notices.length === limit) return [...notices, warning("more-differences", more)];
      notices.push((isRevision ? info : warning)(code, text));
    }
  }
  return notices;
}
