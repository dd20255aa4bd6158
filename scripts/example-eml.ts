/* A made-up election as the text of its EML files. It uses nothing from src/, so that the examples can test that. */

/** A member's place on the list, with Ranking 1 for preference votes and 2 for the order of the list. */
export type Member = readonly [place: number, ranking: 1 | 2];

export interface Station {
  name: string;
  /** For each list, its candidates' votes. */
  votes: readonly (readonly number[])[];
  blank: number;
  invalid: number;
  /** How many more ballots were counted than voters admitted. No reason was found for any. */
  surplus: number;
}

export interface Municipality {
  code: string;
  name: string;
  method?: "centrale" | "decentrale";
  stations: readonly Station[];
}

export interface District {
  number: 1 | 2;
  name: string;
  municipalities: readonly Municipality[];
}

export interface Example {
  id: string;
  title: string;
  subcategory: "GR1" | "PS2";
  domain: string;
  /** A council has its municipality's code, and a province has none. */
  domainId?: string;
  date: string;
  nominationDate: string;
  seats: number;
  threshold: 25 | 50;
  /** A council has none. */
  districts: readonly District[];
  lists: readonly { name: string; candidates: number; members: readonly Member[] }[];
  residences: readonly string[];
}

/** What a count says of one of its parts. */
interface Unit {
  id: string;
  name: string;
  stations: readonly Station[];
  investigations?: string;
}

const SURNAMES: readonly string[] = (
  "Akker Berg Cuijpers Dekker Esser Fokker Groen Hoek IJzer Jutte Kamp Linde Molen Noord Olde Plas Riet Smid Terp Veld " +
  "Wind Zand Anker Boei Dijk Eb Getij Helm Kust Meeuw Baken Branding Fuik Golf Haven Kade Kiel Kreek Mast Polder Roer " +
  "Schelp Sluis Steiger Vloed Wad"
).split(" ");

const NAMESPACES: string =
  'xmlns="urn:oasis:names:tc:evs:schema:eml" xmlns:kr="http://www.kiesraad.nl/extensions" xmlns:xal="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0" xmlns:xnl="urn:oasis:names:tc:ciq:xsdschema:xNL:2.0"';

const REESTABLISHED: string =
  '<kr:ReportingUnitInvestigations><kr:Investigation ReasonCode="toegelaten kiezers opnieuw vastgesteld">true</kr:Investigation></kr:ReportingUnitInvestigations>';

export function total(figures: readonly number[]): number {
  return figures.reduce((sum, figure) => sum + figure, 0);
}

function file(example: Example, type: string, author: [id: string, name: string], day: number, body: string[]): string {
  const issued = type === "230b" ? `<IssueDate>${example.nominationDate}</IssueDate>` : "";
  const created = new Date(Date.parse(example.date) + day * 86_400_000).toISOString().slice(0, 10);
  return [
    `<EML ${NAMESPACES} Id="${type}" SchemaVersion="5">`,
    "<!-- Made up: no such places, parties or people. -->",
    `<TransactionId>1</TransactionId><ManagingAuthority><AuthorityIdentifier Id="${author[0]}">${author[1]}</AuthorityIdentifier><AuthorityAddress/></ManagingAuthority>`,
    `${issued}<kr:Schema Version="1.3"/><kr:CreationDateTime>${created}T10:00:00</kr:CreationDateTime>`,
    ...body,
    "</EML>\n",
  ].join("\n");
}

function committee({ domain, domainId }: Example): [id: string, name: string] {
  return [domainId ?? "CSB", domain];
}

function election(example: Example, withNomination: boolean = false): string {
  const { id, title, subcategory, domain, domainId, date, nominationDate } = example;
  return [
    `<Election><ElectionIdentifier Id="${id}"><ElectionName>${title}</ElectionName>`,
    `<ElectionCategory>${subcategory.slice(0, 2)}</ElectionCategory><kr:ElectionSubcategory>${subcategory}</kr:ElectionSubcategory>`,
    `<kr:ElectionDomain${domainId ? ` Id="${domainId}"` : ""}>${domain}</kr:ElectionDomain><kr:ElectionDate>${date}</kr:ElectionDate>`,
    withNomination ? `<kr:NominationDate>${nominationDate}</kr:NominationDate>` : "",
    "</ElectionIdentifier>",
  ].join("");
}

function contest({ districts }: Example, district?: District): string {
  if (!district) return `<Contest><ContestIdentifier Id="${districts.length > 0 ? "alle" : "geen"}"/>`;
  return `<Contest><ContestIdentifier Id="${"I".repeat(district.number)}"><ContestName>${district.name}</ContestName></ContestIdentifier>`;
}

function listTag({ lists }: Example, list: number): string {
  return `<AffiliationIdentifier Id="${list + 1}"><RegisteredName>${lists[list]?.name}</RegisteredName></AffiliationIdentifier>`;
}

function personAt({ lists, residences }: Example, list: number, place: number): { code: string; details: string } {
  const index = total(lists.slice(0, list).map(({ candidates }) => candidates)) + place - 1;
  const initial = String.fromCharCode(65 + (index % 20));
  const name = `<xnl:NameLine NameType="Initials">${initial}.</xnl:NameLine><xnl:LastName>${SURNAMES[index]}</xnl:LastName>`;
  const locality = `<xal:LocalityName>${residences[index % residences.length]}</xal:LocalityName>`;
  return {
    code: `${SURNAMES[index]}${initial}`,
    details: `<CandidateFullName><xnl:PersonName>${name}</xnl:PersonName></CandidateFullName><QualifyingAddress><xal:Locality>${locality}</xal:Locality></QualifyingAddress>`,
  };
}

function region(category: string, number: string | number, name: string, above?: [string, number]): string {
  const superior = above ? ` SuperiorRegionNumber="${above[1]}" SuperiorRegionCategory="${above[0]}"` : "";
  const roman = category === "KIESKRING" ? ' RomanNumerals="true"' : "";
  return `<kr:Region RegionNumber="${number}" RegionCategory="${category}"${roman}${superior}><kr:RegionName>${name}</kr:RegionName></kr:Region>`;
}

/** EML 110a. */
export function definition(example: Example): string {
  const { domain, domainId, districts, seats, threshold } = example;
  return file(example, "110a", committee(example), -60, [
    `<ElectionEvent><EventIdentifier/>${election(example, true)}${contest(example)}<VotingMethod>SPV</VotingMethod><MaxVotes/></Contest>`,
    `<kr:NumberOfSeats>${seats}</kr:NumberOfSeats><kr:PreferenceThreshold>${threshold}</kr:PreferenceThreshold><kr:ElectionTree>`,
    domainId ? region("GEMEENTE", domainId, domain) : region("PROVINCIE", 13, domain),
    ...districts.flatMap(({ number, name, municipalities }) => [
      region("KIESKRING", number, name, ["PROVINCIE", 13]),
      ...municipalities.map(({ code, name }) => region("GEMEENTE", code, name, ["KIESKRING", number])),
    ]),
    "</kr:ElectionTree><kr:RegisteredParties/></Election></ElectionEvent>",
  ]);
}

/** EML 230b. A party has the same list in every district. */
export function candidateLists(example: Example, district?: District): string {
  const form = district
    ? '<Type>stel gelijkluidende lijsten</Type><kr:ListData BelongsToSet="1" PublishGender="false"/>'
    : '<Type>op zichzelf staande lijst</Type><kr:ListData PublishGender="false"/>';
  return file(example, "230b", committee(example), -30, [
    `<CandidateList>${election(example, true)}${contest(example, district)}`,
    ...example.lists.flatMap(({ candidates }, list) => [
      `<Affiliation>${listTag(example, list)}${form}`,
      ...Array.from(
        { length: candidates },
        (_, at) =>
          `<Candidate><CandidateIdentifier Id="${at + 1}"/>${personAt(example, list, at + 1).details}</Candidate>`,
      ),
      "</Affiliation>",
    ]),
    "</Contest></Election></CandidateList>",
  ]);
}

/** The count of a whole province names candidates by their code, and any other by their place. */
function tally(example: Example, stations: readonly Station[], byCode: boolean): string[] {
  const sum = (figure: (station: Station) => number): number => total(stations.map(figure));
  const valid = sum(({ votes }) => total(votes.flat()));
  const [blank, invalid] = [sum(({ blank }) => blank), sum(({ invalid }) => invalid)];
  const [more, fewer] = [sum(({ surplus }) => Math.max(surplus, 0)), sum(({ surplus }) => Math.max(-surplus, 0))];
  const [admitted, proxies] = [valid + blank + invalid - more + fewer, 80 * stations.length];
  const reasons = {
    "geldige stempassen": admitted - proxies,
    "geldige volmachtbewijzen": proxies,
    "toegelaten kiezers": admitted,
    "meer getelde stembiljetten": more,
    "minder getelde stembiljetten": fewer,
    "geen verklaring": more + fewer,
  };
  return [
    ...example.lists.flatMap(({ candidates }, list) => [
      `<Selection>${listTag(example, list)}<ValidVotes>${sum(({ votes }) => total(votes[list] ?? []))}</ValidVotes></Selection>`,
      ...Array.from({ length: candidates }, (_, at) => {
        const who = byCode ? `ShortCode="${personAt(example, list, at + 1).code}"` : `Id="${at + 1}"`;
        return `<Selection><Candidate><CandidateIdentifier ${who}/></Candidate><ValidVotes>${sum(({ votes }) => votes[list]?.[at] ?? 0)}</ValidVotes></Selection>`;
      }),
    ]),
    `<Cast>${1600 * stations.length}</Cast><TotalCounted>${valid}</TotalCounted>`,
    `<RejectedVotes ReasonCode="ongeldig">${invalid}</RejectedVotes><RejectedVotes ReasonCode="blanco">${blank}</RejectedVotes>`,
    ...Object.entries(reasons).map(([code, n]) => `<UncountedVotes ReasonCode="${code}">${n}</UncountedVotes>`),
  ];
}

function contests(example: Example, units: readonly Unit[], district?: District): string[] {
  const byCode = example.districts.length > 0 && !district;
  const all = units.flatMap(({ stations }) => stations);
  return [
    `${election(example)}<Contests>${contest(example, district)}<TotalVotes>`,
    ...tally(example, all, byCode),
    "</TotalVotes>",
    ...units.flatMap(({ id, name, stations, investigations = "" }) => [
      `<ReportingUnitVotes><ReportingUnitIdentifier Id="${id}">${name}</ReportingUnitIdentifier>`,
      ...tally(example, stations, byCode),
      `${investigations}</ReportingUnitVotes>`,
    ]),
    "</Contest></Contests></Election></Count>",
  ];
}

/** EML 510b. In a central count the passes were counted again wherever there is a difference (Na 20). */
export function municipalCount(
  example: Example,
  { code, name, method, stations }: Municipality,
  district?: District,
  isCorrigendum: boolean = false,
): string {
  const units = stations.map((station, at) => ({
    id: `${code}::SB${at + 1}`,
    name: station.name,
    stations: [station],
    investigations: method === "centrale" && station.surplus !== 0 ? REESTABLISHED : "",
  }));
  const counting = method ? `<kr:CountingMethod MethodCode="${method} stemopneming"/>` : "";
  return file(example, "510b", [code, name], isCorrigendum ? 6 : 1, [
    `<Count>${counting}<EventIdentifier/><kr:Phase PhaseCode="${isCorrigendum ? "corrigendum" : "eerste zitting"}"/>`,
    ...contests(example, units, district),
  ]);
}

/** EML 510c. */
export function districtCount(example: Example, district: District): string {
  const id = `HSB${district.number}`;
  const units = district.municipalities.map(({ code, name, stations }) => ({ id: `${id}::${code}`, name, stations }));
  return file(example, "510c", [id, district.name], 5, [
    "<Count><EventIdentifier/>",
    ...contests(example, units, district),
  ]);
}

/** EML 510d. */
export function wholeCount(example: Example): string {
  const units = example.districts.map(({ number, name, municipalities }) => ({
    id: `HSB${number}`,
    name,
    stations: municipalities.flatMap(({ stations }) => stations),
  }));
  return file(example, "510d", committee(example), 8, ["<Count><EventIdentifier/>", ...contests(example, units)]);
}

/** EML 520. */
export function result(example: Example): string {
  return file(example, "520", committee(example), 8, [
    `<Result>${election(example)}${contest(example)}`,
    ...example.lists.flatMap(({ members }, list) => [
      `<Selection>${listTag(example, list)}<Elected>yes</Elected></Selection>`,
      ...members.map(([place, ranking], at) => {
        const { code, details } = personAt(example, list, place);
        const shortCode = example.districts.length > 0 ? ` ShortCode="${code}"` : "";
        return `<Selection><Candidate><CandidateIdentifier Id="${at + 1}"${shortCode}/>${details}</Candidate><Ranking>${ranking}</Ranking><Elected>yes</Elected></Selection>`;
      }),
    ]),
    "</Contest></Election></Result>",
  ]);
}
