/* One election from all its files. */
import { ownValue } from "../../model/collections.ts";
import { type Area, areaOf, type BallotOf } from "../../model/counts/areas.ts";
import { settle } from "../../model/counts/corrigenda.ts";
import { addUp, requireFewPlaces } from "../../model/counts/figures.ts";
import type { Identity, Region } from "../../model/counts/statements.ts";
import { treeOf } from "../../model/counts/tree.ts";
import type { Body, District, Election, Id } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { lawFor } from "../../model/rules/statute.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { bodyOfCode, isLocal } from "../bodies.ts";
import type { ReadCase, ReadOptions } from "../source.ts";
import { markedAsAsked } from "../supplied.ts";
import { valuesDoNotApply } from "../vote-values.ts";
import { type Dossier, documentsIn, dossierOf, layoutOf } from "./dossier.ts";
import { evidenceOf } from "./evidence.ts";
import { linkCandidates } from "./link.ts";
import { combinationsOf, listOf } from "./lists.ts";
import { candidateNameNotices, listNameNotices, namesOfOneCode } from "./names.ts";
import { officialOf } from "./official.ts";
import { particularNotices } from "./particulars.ts";
import { fileNames, noCount, someOf, unknownBody } from "./problems.ts";
import { noSeats, seatsOf } from "./seats.ts";
import { type Slate, slatesOf } from "./slates.ts";
import type { EmlDocument } from "./types.ts";
import { type DistrictVotes, figuresOfVotes, votesOfTree } from "./votes.ts";
import { weigh } from "./weights.ts";
import { INDEPENDENT } from "./write-result.ts";

const ISLAND: RegExp = /^(Bonaire|Saba|Sint.?Eustatius)$/i;
const COLLEGES: Readonly<Record<string, Election["college"]>> = { KCCN: "caribbean", KCNI: "abroad" };

/** The colleges on the islands are elected as provincial councils are (Ya 22), and may be filed as such. */
export function bodyOf({ category, id, domain = "" }: Identity): Body | undefined {
  const body = bodyOfCode(category ?? id.slice(0, 2));
  return body === "provinciale-staten" && ISLAND.test(domain) ? "kiescollege" : body;
}

/** The kinds of EML file that did not come with the count. */
export type Lacks = ("definition" | "candidate-lists")[];

export function assemble(
  identity: Identity,
  documents: readonly EmlDocument[],
  options: ReadOptions,
): Omit<ReadCase, "origin"> & { lacks?: Lacks } {
  const notices: Notice[] = [];
  const dossier = dossierOf(identity, documents, notices);
  if (dossier.counts.length === 0) throw noCount(fileNames(documents), identity.date);
  // What the files say decides whether they are complete, whichever rules are then applied.
  const body = bodyOf(identity) ?? options.body;
  if (!body) throw unknownBody(identity);

  const whole = { id: identity.domainId ?? "", name: identity.domain ?? "" };
  const tree = treeOf(dossier.counts, dossier.replaced, layoutOf(dossier, body), whole);
  const byOrder = linkCandidates(tree.root, dossier.candidateLists);
  const settled = settle(tree);
  const { votes: counted, coverage } = votesOfTree(tree, dossier, body, options, notices);
  requireFewPlaces(sumOf(figuresOfVotes(counted), ({ lists }) => sumOf(lists, ({ candidates }) => candidates.length)));
  const date = options.date ?? identity.date;
  if (options.voteValues && body !== "eerste-kamer") throw valuesDoNotApply();
  const votes =
    body === "eerste-kamer" ? weigh(counted, tree.root.accounts[0]?.figures, { ...options, date }, notices) : counted;
  const size = seatsOf(dossier, body, options.seats, notices);
  if (!size && !options.countsOnly) throw noSeats();
  const slates = slatesOf(votes, dossier.candidateLists, notices);
  const { official, members = new Map() } =
    dossier.result && !coverage ? officialOf(dossier.result, slates, notices) : {};
  const combinations = combinationsOf(slates);
  const { blank, invalid, electorate, admitted } = addUp(figuresOfVotes(votes).map((one) => ({ ...one, lists: [] })));
  const area = areaOf(tree.root, options.stationVotes ? ballotsIn(slates) : undefined);
  const municipality = "whole" in votes ? onlyMunicipality(area, dossier, body) : undefined;
  const regionCode = regionCodeOf(identity, body, municipality);
  const college = (options.body ?? body) === "kiescollege" ? ownValue(COLLEGES, identity.subcategory ?? "") : undefined;

  const election: Election = {
    ...(identity.name && { name: identity.name }),
    body: options.body ?? body,
    ...(college && { college }),
    ...(date && { date }),
    seats: size?.seats ?? 1,
    ...("districts" in votes && { districts: votes.districts.map((district) => districtOf(district, body)) }),
    lists: [...slates].map(([id, parts]) =>
      listOf(id, parts, members, body === "eerste-kamer" && "districts" in votes),
    ),
    ...(combinations.length > 0 && { combinations }),
    ...(blank !== undefined && { blankVotes: blank }),
    ...(invalid !== undefined && { invalidVotes: invalid }),
    // Counting software writes 0 where nothing was filled in.
    ...(electorate && { electorate }),
    ...(admitted && { admittedVoters: admitted }),
    ...(regionCode && { regionCode }),
    ...(coverage && { provisional: coverage }),
  };
  const bare = [...slates].filter(([, [first]]) => !first?.candidates.length).map(([id]) => id);
  if (bare.length > 0) notices.push(totalsOnly(bare));
  if (dossier.candidateLists.length === 0 && lawFor(body, 1, date).combinations) notices.push(noCombinations());
  notices.push(...listNameNotices(documentsIn(dossier), slates), ...candidateNameNotices(dossier.counts, slates));
  notices.push(...namesOfOneCode(dossier.counts));
  notices.push(...particularNotices(dossier, slates, members));
  notices.push(...otherThreshold(dossier, election), ...ownCalculation(dossier), ...unlikelyTurnout(election));

  const checked = evidenceOf({ dossier, tree, ...settled, byOrder, election, slates, body }, notices);
  const evidence = { ...(size?.isFromResult && { seatsFromOfficial: true }), ...checked };
  // The count before a corrigendum tells what that changed, which can decide a total or a check.
  const superseded = [...dossier.replaced.values()].flat();
  const read = {
    ...validateCase({ election, official, evidence }),
    files: [...new Set([...documentsIn(dossier), ...superseded].map(({ file }) => file))],
    notices,
    ...(identity.id && { eml: identity, lacks: lackedBy(dossier) }),
    tree: area,
    ...(municipality?.stations && { stations: municipality.stations }),
    ...(!size && { seatsUnknown: true }),
  };
  // The files themselves show whether the count is partial.
  return markedAsAsked(read, { body: bodyOf(identity), date: identity.date }, { ...options, provisional: false });
}

function lackedBy({ definition, candidateLists }: Dossier): Lacks {
  return [
    ...(definition ? [] : ["definition" as const]),
    ...(candidateLists.length > 0 ? [] : ["candidate-lists" as const]),
  ];
}

function ballotsIn(slates: ReadonlyMap<Id, readonly Slate[]>): BallotOf {
  return (district) =>
    [...slates].map(([id, own]) => {
      const slate = own.find((one) => one.district === undefined || one.district === district);
      return { id, places: slate?.candidates.map(({ place }) => place) ?? [] };
    });
}

/** The municipality whose votes are all that was read. */
function onlyMunicipality(whole: Area, { counts }: Dossier, body: Body): Area | undefined {
  if (!isLocal(body) && counts.some(({ level }) => level === "whole" || level === "district")) return undefined;
  const below = (area: Area): Area[] => (area.level === "municipality" ? [area] : area.parts.flatMap(below));
  const [first, ...others] = below(whole).filter(({ figures, stations }) => figures || stations);
  return others.length === 0 ? first : undefined;
}

/** Only in a local election: in a larger one, people from elsewhere may vote here. */
function unlikelyTurnout({ body, electorate, admittedVoters }: Election): Notice[] {
  if (!isLocal(body) || !electorate || !admittedVoters || admittedVoters <= electorate) return [];
  const text = {
    en: `More voters were admitted (${admittedVoters}) than were entitled to vote (${electorate}).`,
    nl: `Er zijn meer kiezers toegelaten (${admittedVoters}) dan er kiesgerechtigd waren (${electorate}).`,
  };
  return [warning("unlikely-turnout", text)];
}

/** The law decides, whatever the definition states. */
function otherThreshold({ definition }: Dossier, { body, seats, date, college }: Election): Notice[] {
  const [stated, share] = [definition?.preferenceThreshold, lawFor(body, seats, date, college).preference?.share];
  if (stated === undefined || !share || stated * share.denominator === 100 * share.numerator) return [];
  const text = {
    en: `${definition?.file.name} states a preference threshold of ${stated}% of the quota. The law has ${formatShare(share, "en")}, which is applied.`,
    nl: `${definition?.file.name} noemt een voorkeurdrempel van ${stated}% van de kiesdeler. De wet kent ${formatShare(share, "nl")}, en die is toegepast.`,
  };
  return [{ ...warning("other-preference-threshold", text), settings: ["preferenceThreshold"] }];
}

function ownCalculation({ result }: Dossier): Notice[] {
  if (result?.authority.name !== INDEPENDENT) return [];
  const text = {
    en: `${result.file.name} is an independent calculation by kieswet, not the official result.`,
    nl: `${result.file.name} is een onafhankelijke berekening van kieswet, niet de officiële uitslag.`,
  };
  return [warning("own-calculation", text)];
}

/** A municipality's code has four digits. */
function regionCodeOf({ domainId }: Identity, body: Body, municipality: Region | undefined): string | undefined {
  const own = municipality && /^\d+$/.test(municipality.id) ? municipality.id : undefined;
  return (isLocal(body) ? (domainId ?? own) : own)?.padStart(4, "0") ?? domainId;
}

function districtOf({ id, name, figures: { voteValue } }: DistrictVotes, body: Body): District {
  return { id, ...(name && { name }), ...(body === "eerste-kamer" && voteValue !== undefined && { voteValue }) };
}

function totalsOnly(lists: readonly string[]): Notice {
  return warning("totals-only", {
    en: `Only the total of list ${someOf(lists, "en")} is used, as if it had enough candidates: the files lack its candidates' votes, or do not say who stood where. Add the full counts and the candidate lists (EML 230b).`,
    nl: `Van lijst ${someOf(lists, "nl")} is alleen het totaal gebruikt, alsof er genoeg kandidaten zijn: de stemmen per kandidaat ontbreken, of de bestanden zeggen niet wie waar stond. Voeg de volledige tellingen en de kandidatenlijsten (EML 230b) toe.`,
  });
}

function noCombinations(): Notice {
  return warning("combinations-unknown", {
    en: "Lists may have been combined, which only the candidate lists (EML 230b) show. None is assumed.",
    nl: "Er kunnen lijstencombinaties zijn geweest; die staan alleen in de kandidatenlijsten (EML 230b). Er is er geen aangenomen.",
  });
}
