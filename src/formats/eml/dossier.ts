/* The files of one election by their role, and what they say of its body, its seats and its areas. */
import { groupBy } from "../../model/collections.ts";
import { standing } from "../../model/counts/corrigenda.ts";
import { districtCounted } from "../../model/counts/places.ts";
import type { Dispatch, Heading, Identity, Region } from "../../model/counts/statements.ts";
import type { Layout } from "../../model/counts/tree.ts";
import type { Body } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { info, type Notice, warning } from "../../model/notices.ts";
import { isPostalCountApart, nationalDistricts, seatsFixedByLaw } from "../../model/rules/bodies.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { bodyOfCode, isLocal } from "../bodies.ts";
import { checkSize, unlessCorrected } from "../supplied.ts";
import { conflict, fileNames, noCount, someOf, unknownBody } from "./problems.ts";
import type { DefinitionMessage, EmlDocument, RollMessage } from "./types.ts";

export interface Dossier {
  election: Identity;
  /** What the files say decides whether they are complete, whichever rules are then applied. */
  body: Body;
  definition?: DefinitionMessage;
  candidateLists: RollMessage[];
  /** Versions of one count that differ are all here, unless a corrigendum settles it. */
  counts: Dispatch[];
  /** By corrigendum, the versions before it. */
  replaced: Map<Dispatch, Dispatch[]>;
  result?: RollMessage;
  /** Each step from the files to the election adds its own. */
  notices: Notice[];
}

const ISLAND: RegExp = /^(Bonaire|Saba|Sint.?Eustatius)$/i;

/** The colleges on the islands are elected as provincial councils are (Ya 22), and may be filed as such. */
export function bodyOf({ category, id, domain = "" }: Identity): Body | undefined {
  const body = bodyOfCode(category ?? id.slice(0, 2));
  return body === "provinciale-staten" && ISLAND.test(domain) ? "kiescollege" : body;
}

/** A copy counts once, and a corrigendum replaces what it corrects. Of anything but a count, two versions are refused. */
export function dossierOf(election: Identity, documents: readonly EmlDocument[], givenBody: Body | undefined): Dossier {
  const notices: Notice[] = [];
  const dossier: Omit<Dossier, "body"> = { election, candidateLists: [], counts: [], replaced: new Map(), notices };
  for (const versions of groupBy(documents, roleOf).values()) {
    const current = standing(versions);
    const before = versions.filter((version) => !current.includes(version));
    const alike = byContent(current);
    const distinct = alike.map(([first]) => first);
    const isOneFile = new Set(current.map(({ file }) => file)).size < current.length;
    if (isOneFile || (distinct.length > 1 && !("parts" in versions[0]))) {
      throw conflict((isOneFile ? current : distinct).map(({ file }) => file.name));
    }
    for (const [document, ...copies] of alike) {
      if (copies.length > 0) notices.push(copied(document, fileNames(copies)));
      if (document.isCorrection && before.length > 0) notices.push(corrected(document, fileNames(before)));
      if ("parts" in document) {
        dossier.counts.push(document);
        dossier.replaced.set(document, document.isCorrection ? before.filter((version) => "parts" in version) : []);
      } else if (document.type === "110a") dossier.definition = document;
      else if (document.type === "230b") dossier.candidateLists.push(document);
      else dossier.result = document;
    }
    // A table beside the EML is the same count in another form, and only its figures are compared.
    const rivals = distinct.filter((version) => version.election.id);
    if (rivals.length > 1) notices.push(warning("conflicting-files", conflict(fileNames(rivals)).problem.cause));
  }
  if (dossier.counts.length === 0) throw noCount(fileNames(documents), election.date);
  const body = bodyOf(election) ?? givenBody;
  if (!body) throw unknownBody(election);
  return { ...dossier, body };
}

export function documentsIn({ definition, candidateLists, counts, result }: Dossier): EmlDocument[] {
  return [definition, ...candidateLists, ...counts, result].filter((document) => document !== undefined);
}

/** For each role its versions that differ, and for each of those its copies. */
export function versionsIn(documents: readonly EmlDocument[]): EmlDocument[][][] {
  return [...groupBy(documents, roleOf).values()].map(byContent);
}

function byContent(versions: readonly EmlDocument[]): [EmlDocument, ...EmlDocument[]][] {
  return [...groupBy(versions, (version) => versions.length > 1 && contentOf(version)).values()];
}

function roleOf(document: EmlDocument): string {
  if (!("parts" in document)) return document.type === "230b" ? `230b ${document.contest.id}` : document.type;
  const { level, authority, parts } = document;
  if (level === "station") return `${level} ${authority.id} ${parts[0]?.id}`;
  if (level === "municipality") return `${level} ${authority.id}`;
  return level === "district" ? `${level} ${districtCounted(document).id}` : level;
}

/** What a file says, whatever its encoding, layout or time of export. */
function contentOf({ file, created, election, authority, contest, ...content }: EmlDocument): string {
  return JSON.stringify(content, (key, value) => (key === "candidateVotes" ? Array.from(value) : value));
}

function copied({ file }: Heading, others: readonly string[]): Notice {
  return info("duplicate-file", {
    en: `Left out as a copy of ${file.name}: ${someOf(others, "en")}.`,
    nl: `Weggelaten als kopie van ${file.name}: ${someOf(others, "nl")}.`,
  });
}

export function corrected({ file }: Heading, others: readonly string[]): Notice {
  return info("corrected-file", {
    en: `The correction ${file.name} is used in place of ${someOf(others, "en")}.`,
    nl: `Het corrigendum ${file.name} is gebruikt in plaats van ${someOf(others, "nl")}.`,
  });
}

export function layoutOf(dossier: Dossier): Layout {
  return {
    isLocal: isLocal(dossier.body),
    districts: expectedDistricts(dossier),
    municipalities: dossier.definition?.municipalities ?? [],
    definedIn: dossier.definition?.file.name,
    isPostalApart: isPostalCountApart(dossier.election.date),
  };
}

/** The districts that the election is known to have: none if it is not divided, undefined if no file tells. */
function expectedDistricts({ election, body, definition, counts }: Dossier): Region[] | undefined {
  if (isLocal(body)) return [];
  if (definition && definition.districts.length > 0) return definition.districts.length > 1 ? definition.districts : [];
  if (body === "tweede-kamer" || body === "europees-parlement") {
    return nationalDistricts(election.date).map((name, index) => ({ id: String(index + 1), name }));
  }
  if (body === "eerste-kamer" || election.subcategory === "PS2") return undefined;
  const isUndivided = election.subcategory === "PS1" || counts.some(({ contest }) => contest.id === "geen");
  return body === "waterschap" || isUndivided ? [] : undefined;
}

interface Size {
  seats: number;
  /** It is only the number of members in the result. */
  isFromResult: boolean;
}

/** The number of seats from the first that gives it: the 110a, the law, the 520, the user. A notice says which. */
export function seatsOf({ definition, result, election, body, notices }: Dossier, given?: number): Size | undefined {
  const members = result && sumOf(result.rolls, ({ seats, people }) => seats ?? people.length);
  const inResult = {
    en: `the members in ${result?.file.name} (EML 520)`,
    nl: `de leden in ${result?.file.name} (EML 520)`,
  };
  const sources: [number | undefined, Phrase][] = [
    [definition?.seats, inBoth(() => `${definition?.file.name} (EML 110a)`)],
    [
      seatsFixedByLaw(body, election.date),
      { en: "the law (Grondwet, article 51)", nl: "de wet (artikel 51 van de Grondwet)" },
    ],
    [unlessCorrected(members, given, body, election.date), inResult],
    [given, { en: "your own setting", nl: "uw eigen opgave" }],
  ];
  const [seats, from] = sources.find(([count]) => count) ?? [];
  if (!seats || !from) return undefined;
  const text = {
    en: `The number of seats, ${seats}, comes from ${from.en}.`,
    nl: `Het aantal zetels, ${seats}, volgt uit ${from.nl}.`,
  };
  notices.push(info("seats-source", text), ...checkSize(seats, body, election.date));
  return { seats, isFromResult: from === inResult };
}
