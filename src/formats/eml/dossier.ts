/* The files of one election by their role, and what they say of its areas. */
import { groupBy } from "../../model/collections.ts";
import { standing } from "../../model/counts/corrigenda.ts";
import { districtCounted } from "../../model/counts/places.ts";
import type { Dispatch, Heading, Identity, Region } from "../../model/counts/statements.ts";
import type { Layout } from "../../model/counts/tree.ts";
import type { Body } from "../../model/election/types.ts";
import { info, type Notice, warning } from "../../model/notices.ts";
import { isPostalCountApart, nationalDistricts } from "../../model/rules/bodies.ts";
import { isLocal } from "../bodies.ts";
import { conflict, fileNames, someOf } from "./problems.ts";
import type { DefinitionMessage, EmlDocument, RollMessage } from "./types.ts";

export interface Dossier {
  election: Identity;
  definition?: DefinitionMessage;
  candidateLists: RollMessage[];
  /** Versions of one count that differ are all here, unless a corrigendum settles it. */
  counts: Dispatch[];
  /** By corrigendum, the versions before it. */
  replaced: Map<Dispatch, Dispatch[]>;
  result?: RollMessage;
}

/** A copy counts once, and a corrigendum replaces what it corrects. Of anything but a count, two versions are refused. */
export function dossierOf(election: Identity, documents: readonly EmlDocument[], notices: Notice[]): Dossier {
  const dossier: Dossier = { election, candidateLists: [], counts: [], replaced: new Map() };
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
  return dossier;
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

export function layoutOf(dossier: Dossier, body: Body): Layout {
  return {
    isLocal: isLocal(body),
    districts: expectedDistricts(dossier, body),
    municipalities: dossier.definition?.municipalities ?? [],
    definedIn: dossier.definition?.file.name,
    isPostalApart: isPostalCountApart(dossier.election.date),
  };
}

/** The districts that the election is known to have: none if it is not divided, undefined if no file tells. */
function expectedDistricts({ election, definition, counts }: Dossier, body: Body): Region[] | undefined {
  if (isLocal(body)) return [];
  if (definition && definition.districts.length > 0) return definition.districts.length > 1 ? definition.districts : [];
  if (body === "tweede-kamer" || body === "europees-parlement") {
    return nationalDistricts(election.date).map((name, index) => ({ id: String(index + 1), name }));
  }
  if (body === "eerste-kamer" || election.subcategory === "PS2") return undefined;
  const isUndivided = election.subcategory === "PS1" || counts.some(({ contest }) => contest.id === "geen");
  return body === "waterschap" || isUndivided ? [] : undefined;
}
