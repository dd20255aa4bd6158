/* One election from all its files. */
import { ownValue } from "../../model/collections.ts";
import { type Area, areaOf, type BallotOf } from "../../model/counts/areas.ts";
import { settle } from "../../model/counts/corrigenda.ts";
import { addUp, requireFewPlaces } from "../../model/counts/figures.ts";
import type { Identity, Region } from "../../model/counts/statements.ts";
import { treeOf } from "../../model/counts/tree.ts";
import type { Body, District, Election } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { lawFor } from "../../model/rules/statute.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { isLocal } from "../bodies.ts";
import type { ReadCase, ReadOptions } from "../source.ts";
import { markedAsAsked } from "../supplied.ts";
import { valuesDoNotApply } from "../vote-values.ts";
import { bodyOf, type Dossier, documentsIn, dossierOf, layoutOf, seatsOf } from "./dossier.ts";
import { evidenceOf } from "./evidence.ts";
import { linkCandidates } from "./link.ts";
import { officialOf } from "./official.ts";
import { disagreementNotices } from "./particulars.ts";
import { noSeats, someOf } from "./problems.ts";
import { combinationsOf, listOf, type Slates, slatesOf } from "./slates.ts";
import type { EmlDocument } from "./types.ts";
import { type DistrictVotes, figuresOfVotes, votesOfTree } from "./votes.ts";
import { weigh } from "./weights.ts";
import { INDEPENDENT } from "./write-result.ts";

const COLLEGES: Readonly<Record<string, Election["college"]>> = { KCCN: "caribbean", KCNI: "abroad" };

/** The kinds of EML file that did not come with the count. */
export type Lacks = ("definition" | "candidate-lists")[];

export function assemble(
  identity: Identity,
  documents: readonly EmlDocument[],
  options: ReadOptions,
): Omit<ReadCase, "origin"> & { lacks?: Lacks } {
  const dossier = dossierOf(identity, documents, options.body);
  const { body, notices } = dossier;
  const whole = { id: identity.domainId ?? "", name: identity.domain ?? "" };
  const tree = treeOf(dossier.counts, dossier.replaced, layoutOf(dossier), whole);
  const byOrder = linkCandidates(tree.root, dossier.candidateLists);
  const settled = settle(tree);
  const { votes: counted, coverage } = votesOfTree(tree, dossier, options.provisional);
  requireFewPlaces(sumOf(figuresOfVotes(counted), ({ lists }) => sumOf(lists, ({ candidates }) => candidates.length)));
  const date = options.date ?? identity.date;
  if (options.voteValues && body !== "eerste-kamer") throw valuesDoNotApply();
  const votes =
    body === "eerste-kamer" ? weigh(counted, tree.root.accounts[0]?.figures, { ...options, date }, notices) : counted;
  const size = seatsOf(dossier, options.seats);
  if (!size && !options.countsOnly) throw noSeats();
  const slates = slatesOf(votes, dossier);
  const { official, members = new Map() } = coverage ? {} : officialOf(dossier, slates);
  const combinations = combinationsOf(slates);
  const { blank, invalid, electorate, admitted } = addUp(figuresOfVotes(votes).map((one) => ({ ...one, lists: [] })));
  const area = areaOf(tree.root, options.stationVotes ? ballotsIn(slates) : undefined);
  const municipality = "whole" in votes ? onlyMunicipality(area, dossier) : undefined;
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
  notices.push(...disagreementNotices(dossier, slates, members), ...doubtsAbout(election, dossier));

  const checked = evidenceOf({ dossier, tree, ...settled, byOrder, election, slates });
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

function ballotsIn(slates: Slates): BallotOf {
  return (district) =>
    [...slates].map(([id, own]) => {
      const slate = own.find((one) => one.district === undefined || one.district === district);
      return { id, places: slate?.candidates.map(({ place }) => place) ?? [] };
    });
}

/** The municipality whose votes are all that was read. */
function onlyMunicipality(whole: Area, { counts, body }: Dossier): Area | undefined {
  if (!isLocal(body) && counts.some(({ level }) => level === "whole" || level === "district")) return undefined;
  const below = (area: Area): Area[] => (area.level === "municipality" ? [area] : area.parts.flatMap(below));
  const [first, ...others] = below(whole).filter(({ figures, stations }) => figures || stations);
  return others.length === 0 ? first : undefined;
}

function* doubtsAbout(election: Election, { definition, result }: Dossier): Generator<Notice> {
  const { body, seats, date, college, electorate, admittedVoters } = election;
  // The law decides, whatever the definition states.
  const [stated, share] = [definition?.preferenceThreshold, lawFor(body, seats, date, college).preference?.share];
  if (stated !== undefined && share && stated * share.denominator !== 100 * share.numerator) {
    const text = {
      en: `${definition?.file.name} states a preference threshold of ${stated}% of the quota. The law has ${formatShare(share, "en")}, which is applied.`,
      nl: `${definition?.file.name} noemt een voorkeurdrempel van ${stated}% van de kiesdeler. De wet kent ${formatShare(share, "nl")}, en die is toegepast.`,
    };
    yield { ...warning("other-preference-threshold", text), settings: ["preferenceThreshold"] };
  }
  if (result?.authority.name === INDEPENDENT) {
    yield warning("own-calculation", {
      en: `${result.file.name} is an independent calculation by kieswet, not the official result.`,
      nl: `${result.file.name} is een onafhankelijke berekening van kieswet, niet de officiële uitslag.`,
    });
  }
  // Only in a local election: in a larger one, people from elsewhere may vote here.
  if (isLocal(body) && electorate && admittedVoters && admittedVoters > electorate) {
    yield warning("unlikely-turnout", {
      en: `More voters were admitted (${admittedVoters}) than were entitled to vote (${electorate}).`,
      nl: `Er zijn meer kiezers toegelaten (${admittedVoters}) dan er kiesgerechtigd waren (${electorate}).`,
    });
  }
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
