import { ownValue } from "../../model/collections.ts";
import type { Body, District, Election, ReaderFinding } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { lawFor } from "../../model/rules/statute.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { bodyOfCode, isLocal } from "../bodies.ts";
import type { ReadCase, ReadOptions } from "../source.ts";
import { overridden } from "../supplied.ts";
import { valuesDoNotApply } from "../vote-values.ts";
import { differencesIn } from "./cross-check.ts";
import { dossierOf, messagesIn } from "./dossier.ts";
import { combinationsOf, listOf } from "./lists.ts";
import { listNameNotices, nameFindings } from "./names.ts";
import { officialOf } from "./official.ts";
import { sumFindings } from "./other-readings.ts";
import { gatherOrAddUp } from "./partial.ts";
import { fileNames, noCount, someOf, unknownBody } from "./problems.ts";
import { noSeats, seatsOf } from "./seats.ts";
import { slatesOf } from "./slates.ts";
import { stationsOf } from "./stations.ts";
import { addDifferences, type SumNotice } from "./sums.ts";
import { placesIn, requireFewPlaces, turnoutIn } from "./tally.ts";
import { turnoutNotices } from "./turnout.ts";
import type { DistrictVotes, Dossier, Identity, Message } from "./types.ts";
import { countsOf, talliesOf } from "./votes.ts";
import { weigh } from "./weights.ts";
import { INDEPENDENT } from "./write-result.ts";

const ISLAND: RegExp = /^(Bonaire|Saba|Sint.?Eustatius)$/i;
const COLLEGES: Readonly<Record<string, Election["college"]>> = { KCCN: "caribbean", KCNI: "abroad" };

/** The colleges on the islands are elected as provincial councils are (Ya 22), and may be filed as such. */
export function bodyOf({ category, id, domain = "" }: Identity): Body | undefined {
  const body = bodyOfCode(category ?? id.slice(0, 2));
  return body === "provinciale-staten" && ISLAND.test(domain) ? "kiescollege" : body;
}

/** One election from all its messages. */
export function assemble(
  identity: Identity,
  messages: readonly Message[],
  options: ReadOptions,
): Omit<ReadCase, "origin"> {
  const notices: Notice[] = [];
  const dossier = dossierOf(identity, messages, notices);
  if (dossier.counts.length === 0) throw noCount(fileNames(messages), identity.date);
  // What the files say decides whether they are complete, whichever rules are then applied.
  const body = bodyOf(identity) ?? options.body;
  if (!body) throw unknownBody(identity);

  const { votes: counted, coverage } = gatherOrAddUp(dossier, body, options, notices);
  requireFewPlaces(placesIn(talliesOf(counted)));
  const date = options.date ?? identity.date;
  if (options.voteValues && body !== "eerste-kamer") throw valuesDoNotApply();
  const votes =
    body === "eerste-kamer"
      ? weigh(counted, countsOf(dossier, "510d")[0]?.total, { ...options, date }, notices)
      : counted;
  const size = seatsOf(dossier, body, options.seats, notices);
  if (!size && !options.byMunicipality) throw noSeats();
  const slates = slatesOf(votes, dossier.candidateLists, notices);
  const { official, members = new Map() } =
    dossier.result && !coverage ? officialOf(dossier.result, slates, notices) : {};
  const combinations = combinationsOf(slates);
  const { blank, invalid, electorate, admitted } = turnoutIn(talliesOf(votes));
  const [municipal, ...otherMunicipalities] = countsOf(dossier, "510b");
  const isOneMunicipality =
    otherMunicipalities.length === 0 && "whole" in votes && (isLocal(body) || dossier.counts.length === 1);
  const regionCode = regionCodeOf(identity, body, isOneMunicipality ? municipal : undefined);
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
  notices.push(...listNameNotices(dossier, slates), ...otherThreshold(dossier, election), ...ownCalculation(dossier));
  notices.push(...overridden({ body: bodyOf(identity), date: identity.date }, options));
  const differences: SumNotice[] = [];
  addDifferences(differences, differencesIn(dossier, body));

  const files = [...new Set(messagesIn(dossier).map(({ file }) => file))];
  const findings = [
    fileFinding(notices),
    ...sumFindings(differences, election, slates),
    ...(files.length > 1 ? nameFindings(notices) : []),
  ];
  const evidence = { ...(size?.isFromResult && { seatsFromOfficial: true }), findings };
  const stations = isOneMunicipality && municipal ? stationsOf(municipal, election) : [];
  return {
    ...validateCase({ election, official, evidence }),
    files,
    notices: [
      ...notices,
      ...turnoutNotices(election, stations),
      ...differences.map(({ shift: _, ...notice }) => notice),
    ],
    eml: identity,
    ...(stations.length > 0 && { stations }),
    ...(!size && { seatsUnknown: true }),
  };
}

function fileFinding(notices: readonly Notice[]): ReaderFinding {
  const amiss = notices.find(({ code }) => ["conflicting-files", "postal-votes-unknown"].includes(code));
  return amiss
    ? { check: "files", status: amiss.code === "conflicting-files" ? "failed" : "not-checked", reason: amiss.text }
    : { check: "files", status: "passed" };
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
function regionCodeOf({ domainId }: Identity, body: Body, municipal: Message | undefined): string | undefined {
  const own = municipal && /^\d+$/.test(municipal.authority.id) ? municipal.authority.id : undefined;
  return (isLocal(body) ? (domainId ?? own) : own)?.padStart(4, "0") ?? domainId;
}

function districtOf({ id, name, tally: { voteValue } }: DistrictVotes, body: Body): District {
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
