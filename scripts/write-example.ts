/* Writes docs/examples/duinwijk: the EML files of a council election that never took place. */
import { mkdirSync, writeFileSync } from "node:fs";

const SURNAMES: readonly string[] = (
  "Akker Berg Cuijpers Dekker Esser Fokker Groen Hoek IJzer Jutte Kamp Linde Molen Noord Olde Plas Riet Smid Terp Veld " +
  "Wind Zand Anker Boei Dijk Eb Getij Helm Kust Meeuw"
).split(" ");

const STATIONS: readonly string[] = ["Dorpshuis", "De Vuurtoren", "Sporthal Zuid"];

/** For each list, its candidates' votes at each polling station. */
const LISTS: readonly { name: string; votes: readonly (readonly number[])[] }[] = [
  {
    name: "Duinwijk Vooruit",
    votes: [
      [310, 280, 300],
      [40, 35, 45],
      [22, 20, 18],
      [12, 10, 14],
      [9, 8, 7],
      [60, 70, 55],
      [5, 4, 6],
      [3, 2, 2],
    ],
  },
  {
    name: "Samen Sterk",
    votes: [
      [200, 215, 190],
      [45, 3, 50],
      [3, 48, 4],
      [10, 12, 9],
      [6, 5, 7],
      [2, 3, 1],
    ],
  },
  {
    name: "Groene Kust",
    votes: [
      [110, 120, 105],
      [20, 25, 18],
      [10, 8, 12],
      [4, 3, 5],
      [2, 2, 1],
    ],
  },
  {
    name: "Ouderenbelang",
    votes: [
      [70, 62, 75],
      [10, 9, 12],
      [4, 5, 3],
    ],
  },
];

/** Blank and invalid votes, and how many more ballots were counted than voters admitted. */
const BALLOTS: readonly (readonly [blank: number, invalid: number, surplus: number])[] = [
  [3, 2, 0],
  [2, 4, 3],
  [4, 1, -2],
];

/** Worked out by hand: the places of the members, each with its Ranking. */
const MEMBERS: readonly (readonly (readonly [place: number, ranking: 1 | 2])[])[] = [
  [
    [1, 1],
    [6, 1],
    [2, 2],
    [3, 2],
    [4, 2],
  ],
  [
    [1, 1],
    [2, 2],
    [3, 2],
  ],
  [
    [1, 1],
    [2, 2],
  ],
  [[1, 1]],
];

const NAMESPACES: string =
  'xmlns="urn:oasis:names:tc:evs:schema:eml" xmlns:kr="http://www.kiesraad.nl/extensions" xmlns:xal="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0" xmlns:xnl="urn:oasis:names:tc:ciq:xsdschema:xNL:2.0"';

const ELECTION: string =
  '<ElectionIdentifier Id="GR2026_Duinwijk"><ElectionName>Gemeenteraad Duinwijk 2026</ElectionName><ElectionCategory>GR</ElectionCategory><kr:ElectionSubcategory>GR1</kr:ElectionSubcategory><kr:ElectionDomain Id="9999">Duinwijk</kr:ElectionDomain><kr:ElectionDate>2026-03-18</kr:ElectionDate></ElectionIdentifier>';
const CONTEST: string = '<Contest><ContestIdentifier Id="geen"/>';

function total(figures: readonly number[]): number {
  return figures.reduce((sum, figure) => sum + figure, 0);
}

function listTag(list: number): string {
  return `<AffiliationIdentifier Id="${list + 1}"><RegisteredName>${LISTS[list]?.name}</RegisteredName></AffiliationIdentifier>`;
}

function person(list: number, place: number, id: number): string {
  const index = total(LISTS.slice(0, list).map(({ votes }) => votes.length)) + place - 1;
  const name = `<xnl:NameLine NameType="Initials">${String.fromCharCode(65 + (index % 20))}.</xnl:NameLine><xnl:LastName>${SURNAMES[index]}</xnl:LastName>`;
  const address =
    "<QualifyingAddress><xal:Locality><xal:LocalityName>Duinwijk</xal:LocalityName></xal:Locality></QualifyingAddress>";
  return `<Candidate><CandidateIdentifier Id="${id}"/><CandidateFullName><xnl:PersonName>${name}</xnl:PersonName></CandidateFullName>${address}</Candidate>`;
}

function tally(stations: readonly number[]): string[] {
  const at = (figures: readonly number[]): number => total(stations.map((station) => figures[station] ?? 0));
  const [blank = 0, invalid = 0, surplus = 0] = [0, 1, 2].map((kind) =>
    at(BALLOTS.map((ballots) => ballots[kind] ?? 0)),
  );
  const valid = total(LISTS.flatMap(({ votes }) => votes.map(at)));
  const unexplained = at(BALLOTS.map((ballots) => Math.abs(ballots[2])));
  return [
    ...LISTS.flatMap(({ votes }, list) => [
      `<Selection>${listTag(list)}<ValidVotes>${total(votes.map(at))}</ValidVotes></Selection>`,
      ...votes.map(
        (own, place) =>
          `<Selection><Candidate><CandidateIdentifier Id="${place + 1}"/></Candidate><ValidVotes>${at(own)}</ValidVotes></Selection>`,
      ),
    ]),
    `<Cast>${1600 * stations.length}</Cast><TotalCounted>${valid}</TotalCounted>`,
    `<RejectedVotes ReasonCode="ongeldig">${invalid}</RejectedVotes><RejectedVotes ReasonCode="blanco">${blank}</RejectedVotes>`,
    `<UncountedVotes ReasonCode="toegelaten kiezers">${valid + blank + invalid - surplus}</UncountedVotes>`,
    `<UncountedVotes ReasonCode="geen verklaring">${unexplained}</UncountedVotes>`,
  ];
}

function write(name: string, type: string, body: readonly string[]): void {
  const authority =
    '<ManagingAuthority><AuthorityIdentifier Id="9999">Duinwijk</AuthorityIdentifier><AuthorityAddress/></ManagingAuthority>';
  const head = [
    `<EML ${NAMESPACES} Id="${type}" SchemaVersion="5">`,
    "<!-- Made up: no such municipality, parties or people. -->",
  ];
  const lines = [...head, `<TransactionId>1</TransactionId>${authority}`, ...body, "</EML>"];
  writeFileSync(`docs/examples/duinwijk/${name}_GR2026_Duinwijk.eml.xml`, `${lines.join("\n")}\n`);
}

mkdirSync("docs/examples/duinwijk", { recursive: true });
write("Verkiezingsdefinitie", "110a", [
  `<ElectionEvent><Election>${ELECTION}${CONTEST}</Contest>`,
  "<kr:NumberOfSeats>11</kr:NumberOfSeats><kr:PreferenceThreshold>50</kr:PreferenceThreshold></Election></ElectionEvent>",
]);
write("Kandidatenlijsten", "230b", [
  `<CandidateList><Election>${ELECTION}${CONTEST}`,
  ...LISTS.flatMap(({ votes }, list) => [
    `<Affiliation>${listTag(list)}`,
    ...votes.map((_, at) => person(list, at + 1, at + 1)),
    "</Affiliation>",
  ]),
  "</Contest></Election></CandidateList>",
]);
write("Telling", "510b", [
  `<Count><Election>${ELECTION}<Contests>${CONTEST}<TotalVotes>`,
  ...tally([...STATIONS.keys()]),
  "</TotalVotes>",
  ...STATIONS.flatMap((name, at) => [
    `<ReportingUnitVotes><ReportingUnitIdentifier Id="9999::SB${at + 1}">${name}</ReportingUnitIdentifier>`,
    ...tally([at]),
    "</ReportingUnitVotes>",
  ]),
  "</Contest></Contests></Election></Count>",
]);
write("Resultaat", "520", [
  `<Result><Election>${ELECTION}${CONTEST}`,
  ...MEMBERS.flatMap((members, list) => [
    `<Selection>${listTag(list)}<Elected>yes</Elected></Selection>`,
    ...members.map(
      ([place, ranking], at) =>
        `<Selection>${person(list, place, at + 1)}<Ranking>${ranking}</Ranking><Elected>yes</Elected></Selection>`,
    ),
  ]),
  "</Contest></Election></Result>",
]);
