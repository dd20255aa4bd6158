// All the files of a made-up election, with every element that the schemas of EML_NL give a value.
// Each list has a whole number of quotas, so its seats need no calculation. Its first and last candidates pass the
// preference threshold, and the other members follow by list order.

const tag = (name, content = "", attributes = {}) => {
  const written = Object.entries(attributes).map(([key, value]) => (value === undefined ? "" : ` ${key}="${value}"`));
  return `<${name}${written.join("")}>${[content]
    .flat(9)
    .filter((part) => part !== false)
    .join("")}</${name}>`;
};

const BODIES = {
  council: {
    id: "GR2026_Duinwijk",
    subcategory: "GR1",
    domain: ["9001", "Duinwijk", "GEMEENTE"],
    date: "2026-03-18",
    threshold: 50,
    seats: [6, 3, 2],
    districts: [],
  },
  province: {
    id: "PS2027_Kustland",
    subcategory: "PS2",
    domain: ["13", "Kustland", "PROVINCIE"],
    date: "2027-03-17",
    threshold: 25,
    seats: [20, 12, 7],
    districts: [
      ["Haven", { 9001: "Duinwijk", 9002: "Meerdorp" }],
      ["Zilverzand", { 9003: "Veenhoek", 9004: "Oosterveld" }],
    ],
  },
  "water board": {
    id: "AB2027_Plassen",
    subcategory: "AB2",
    domain: ["25", "Plassen", "WATERSCHAP"],
    date: "2027-03-17",
    threshold: 25,
    seats: [11, 6, 4],
    districts: [["Plassen", { 9001: "Duinwijk", 9002: "Meerdorp" }]],
  },
};
const LISTS = ["Vooruit", "Samen Sterk", "Het Groene Hart"];
const STATIONS = ["Dorpshuis", "Sporthal"];
/** At one station, beside 2 blank and 3 invalid ballots. */
const REASONS = {
  "geldige volmachtbewijzen": 20,
  "geldige kiezerspassen": 4,
  "meer getelde stembiljetten": 0,
  "minder getelde stembiljetten": 2,
  "meegenomen stembiljetten": 1,
  "te weinig uitgereikte stembiljetten": 0,
  "te veel uitgereikte stembiljetten": 0,
  "geen verklaring": 1,
  "andere verklaring": 0,
};

export const SOUND_BODIES = Object.keys(BODIES);

/** As { name: content }. */
export function soundSet(body) {
  const { id, subcategory, domain, date, threshold, seats, districts } = BODIES[body];
  const [domainId, domainName, domainKind] = domain;
  const isDivided = districts.length > 1;
  const house = seats.reduce((a, b) => a + b);
  const municipalities = districts.length > 0 ? districts.flatMap(([, own]) => Object.keys(own)).length : 1;
  const stations = municipalities * STATIONS.length;
  const places = (list) => Array.from({ length: seats[list] + 1 }, (_, index) => index + 1);
  const votesOf = (list, place) => (place === 1 ? seats[list] * 100 - 60 : place > seats[list] ? 60 : 0);
  const surname = (list, place) => `${["Bos", "Dijk", "Veld"][list]}${"abcdefghijklmnopqrstuvwxyz"[place]}ma`;
  const code = (list, place) => (isDivided ? `${surname(list, place)}A` : undefined);

  const election = (isEarly) =>
    tag(
      "ElectionIdentifier",
      [
        tag("ElectionName", `Verkiezing ${domainName} ${date.slice(0, 4)}`),
        tag("ElectionCategory", id.slice(0, 2)),
        tag("kr:ElectionSubcategory", subcategory),
        tag("kr:ElectionDomain", domainName, { Id: domainId }),
        tag("kr:ElectionDate", date),
        isEarly && tag("kr:NominationDate", `${date.slice(0, 4)}-02-01`),
      ],
      { Id: id },
    );
  const file = (Id, [authority, name], content) =>
    tag(
      "EML",
      [
        tag("TransactionId", 1),
        tag("ManagingAuthority", tag("AuthorityIdentifier", name, { Id: authority })),
        /^[12]/.test(Id) && tag("IssueDate", `${date.slice(0, 4)}-02-05`),
        tag("kr:Schema", "", { Version: "1.3" }),
        tag("kr:CreationDateTime", `${date}T23:00:00`),
        tag("ds:CanonicalizationMethod", "", { Algorithm: "c14n" }),
        content,
      ],
      { Id, SchemaVersion: 5 },
    );
  const committee = ["CSB", domainName];
  const whole = tag("ContestIdentifier", "", { Id: isDivided ? "alle" : "geen" });
  const contestOf = (index) =>
    isDivided ? tag("ContestIdentifier", tag("ContestName", districts[index][0]), { Id: index + 1 }) : whole;
  const affiliation = (list) => tag("AffiliationIdentifier", tag("RegisteredName", LISTS[list]), { Id: list + 1 });
  const person = (list, place, Id, ShortCode) =>
    tag("Candidate", [
      tag("CandidateIdentifier", "", { Id, ShortCode }),
      tag("CandidateFullName", [
        tag("xnl:NameLine", "A.", { NameType: "Initials" }),
        tag("xnl:FirstName", "Anna"),
        tag("xnl:NamePrefix", "van"),
        tag("xnl:LastName", surname(list, place)),
      ]),
      tag("Gender", "female"),
      tag(
        "QualifyingAddress",
        tag("xal:Country", [tag("xal:CountryNameCode", "NL"), tag("xal:LocalityName", "Meerdorp")]),
      ),
    ]);

  function figures(times, identifier = (_, place) => ({ Id: place })) {
    const selection = (who, votes) => tag("Selection", [who, tag("ValidVotes", votes * times)]);
    const admitted = house * 100 + 7;
    const reasons = { "geldige stempassen": admitted - 24, "toegelaten kiezers": admitted, ...REASONS };
    return [
      seats.map((count, list) => [
        selection(affiliation(list), count * 100),
        places(list).map((place) =>
          selection(tag("Candidate", tag("CandidateIdentifier", "", identifier(list, place))), votesOf(list, place)),
        ),
      ]),
      tag("Cast", house * 150 * times),
      tag("TotalCounted", house * 100 * times),
      tag("RejectedVotes", 2 * times, { ReasonCode: "blanco" }),
      tag("RejectedVotes", 3 * times, { ReasonCode: "ongeldig" }),
      Object.entries(reasons).map(([ReasonCode, count]) => tag("UncountedVotes", count * times, { ReasonCode })),
    ];
  }
  const unit = (Id, name, content) =>
    tag("ReportingUnitVotes", [tag("ReportingUnitIdentifier", name, { Id }), content]);
  const count = (type, authority, contest, total, units) =>
    file(
      type,
      authority,
      tag("Count", [
        type === "510b" && tag("kr:CountingMethod", "", { MethodCode: "centrale stemopneming" }),
        tag("kr:Phase", "", { PhaseCode: "eerste zitting" }),
        tag("Election", [election(false), tag("Contest", [contest, total && tag("TotalVotes", total), units])]),
      ]),
    );
  const station = (municipality, index) =>
    unit(`${municipality}::SB${index + 1}`, STATIONS[index], [
      tag("kr:ReportingUnitType", "FixedLocation"),
      tag("kr:SharedLocation", "false"),
      figures(1),
      tag(
        "kr:ReportingUnitInvestigations",
        tag("kr:Investigation", "true", { ReasonCode: "stembiljetten deels herteld" }),
      ),
    ]);
  const local = (authority, contest) =>
    count("510b", authority, contest, figures(2), [station(authority[0], 0), station(authority[0], 1)]);
  const region = (RegionCategory, RegionNumber, name, SuperiorRegionCategory, SuperiorRegionNumber) =>
    tag("kr:Region", tag("kr:RegionName", name), {
      RegionNumber,
      RegionCategory,
      SuperiorRegionNumber,
      SuperiorRegionCategory,
    });
  const candidateLists = (contest) =>
    file(
      "230b",
      committee,
      tag("Election", [
        election(true),
        tag("Contest", [
          contest,
          seats.map((_, list) =>
            tag("Affiliation", [
              affiliation(list),
              tag("Type", isDivided ? "stel gelijkluidende lijsten" : "op zichzelf staande lijst"),
              tag("kr:ListData", "", { PublishGender: "true", BelongsToSet: isDivided ? 1 : undefined }),
              places(list).map((place) => person(list, place, place)),
            ]),
          ),
        ]),
      ]),
    );
  const members = (list) =>
    [1, seats[list] + 1, ...places(list).slice(1, -2)].map((place, index) =>
      tag("Selection", [
        person(list, place, index + 1, code(list, place)),
        index < 2 && tag("Votes", votesOf(list, place) * stations),
        tag("Ranking", index < 2 ? 1 : 2),
        tag("Elected", "yes"),
      ]),
    );

  const files = {
    "110a.xml": file(
      "110a",
      committee,
      tag("Election", [
        election(true),
        tag("Contest", [whole, tag("VotingMethod", "SPV"), tag("MaxVotes", 1)]),
        tag("kr:NumberOfSeats", house),
        tag("kr:PreferenceThreshold", threshold),
        tag("kr:ElectionTree", [
          region(domainKind, domainId, domainName),
          districts.map(([name, own], index) => [
            region("KIESKRING", index + 1, name, domainKind, domainId),
            Object.entries(own).map((municipality) => region("GEMEENTE", ...municipality, "KIESKRING", index + 1)),
          ]),
        ]),
        tag("kr:RegisteredParties", tag("kr:RegisteredParty", tag("kr:RegisteredAppellation", LISTS[0]))),
      ]),
    ),
    "520.xml": file(
      "520",
      committee,
      tag("Election", [
        election(false),
        tag("Contest", [
          whole,
          seats.map((count, list) => [
            tag("Selection", [affiliation(list), tag("Votes", count * 100 * stations), tag("Elected", "yes")]),
            members(list),
          ]),
        ]),
      ]),
    ),
  };
  if (districts.length === 0) {
    files["230b.xml"] = candidateLists(whole);
    files["510b.xml"] = local(domain, whole);
    for (const index of STATIONS.keys()) {
      files[`510a-${index}.xml`] = count("510a", domain, whole, false, station(domainId, index));
    }
    return files;
  }
  const parts = districts.flatMap(([name, own], index) => {
    const [contest, Id] = [contestOf(index), `HSB${index + 1}`];
    const units = Object.entries(own).map(([number, name]) => unit(`${Id}::${number}`, name, figures(2)));
    files[`230b-${index}.xml`] = candidateLists(contest);
    for (const municipality of Object.entries(own)) files[`510b-${municipality[0]}.xml`] = local(municipality, contest);
    if (!isDivided) return units;
    files[`510c-${index}.xml`] = count("510c", [Id, name], contest, figures(4), units);
    return unit(
      Id,
      name,
      figures(4, (list, place) => ({ Id: place, ShortCode: code(list, place) })),
    );
  });
  const byCode = (list, place) => (isDivided ? { ShortCode: code(list, place) } : { Id: place });
  return { ...files, "510d.xml": count("510d", committee, whole, figures(stations, byCode), parts) };
}
