import { escapeMarkup } from "../../src/model/text/language.ts";

// Writes EML_NL from plain data. Votes are { list number: [[surname, votes], …] }.

const tag = (name, content = "", attributes = {}) => {
  const written = Object.entries(attributes).map(([key, value]) => (value === undefined ? "" : ` ${key}="${value}"`));
  return `<${name}${written.join("")}>${[content].flat(9).filter(Boolean).join("")}</${name}>`;
};

const sum = (candidates) => candidates.reduce((votes, [, more]) => votes + more, 0);

export function addVotes(areas) {
  const lists = {};
  for (const [list, candidates] of areas.flatMap(Object.entries)) {
    lists[list] ??= new Map();
    for (const [name, votes] of candidates) lists[list].set(name, (lists[list].get(name) ?? 0) + votes);
  }
  return Object.fromEntries(Object.entries(lists).map(([list, candidates]) => [list, [...candidates]]));
}

function message(type, { id, domain, domainId, subcategory, date }, authority, contest, content, after = "") {
  const election = tag(
    "ElectionIdentifier",
    [
      tag("ElectionName", `Election ${id}`),
      tag("ElectionCategory", id.slice(0, 2)),
      subcategory && tag("kr:ElectionSubcategory", subcategory),
      domain && tag("kr:ElectionDomain", domain, { Id: domainId }),
      tag("kr:ElectionDate", date),
    ],
    { Id: id },
  );
  const body = [
    tag("ManagingAuthority", tag("AuthorityIdentifier", `Area ${authority}`, { Id: authority })),
    tag("Election", [election, tag("Contest", [tag("ContestIdentifier", "", { Id: contest }), content]), after]),
  ];
  const namespaces = { xmlns: "urn:oasis:names:tc:evs:schema:eml", "xmlns:kr": "kr", "xmlns:n": "n" };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag("EML", body, { Id: type, ...namespaces })}\n`;
}

const affiliation = (list) => tag("AffiliationIdentifier", tag("RegisteredName", `Party ${list}`), { Id: list });

const person = (name, attributes) =>
  tag("Candidate", [
    tag("CandidateIdentifier", "", attributes),
    tag("CandidateFullName", [
      tag("n:NameLine", "A."),
      tag("n:FirstName", "Ann"),
      tag("n:LastName", escapeMarkup(name)),
    ]),
  ]);

function tally(votes, { places = true, codes = false, value, turnout }) {
  const selection = (who, count) => tag("Selection", [who, tag("ValidVotes", String(count))], { Value: value });
  const identifier = (name, index) => ({ Id: places ? index + 1 : undefined, ShortCode: codes ? name : undefined });
  return [
    Object.entries(votes).map(([list, candidates]) => [
      selection(affiliation(list), sum(candidates)),
      candidates.map(([name, count], index) =>
        selection(tag("Candidate", tag("CandidateIdentifier", "", identifier(name, index))), count),
      ),
    ]),
    tag("Cast", turnout ? "99999" : "0"),
    tag("TotalCounted", String(sum(Object.values(votes).flat()))),
    tag("RejectedVotes", turnout ? "2" : "0", { ReasonCode: "ongeldig" }),
    tag("RejectedVotes", turnout ? "3" : "0", { ReasonCode: "blanco" }),
  ];
}

/** `units` is { id: votes }. With `codes`, the total names candidates by code alone, as a national 510d does. */
export function count(type, election, { authority = "CSB", contest = "geen", units = {}, total, codes, values = {} }) {
  // Only a council has an electorate and rejected votes, all at its first station, so that every level adds up.
  const turnout = election.id.startsWith("GR");
  return message(type, election, authority, contest, [
    type !== "510a" &&
      tag("TotalVotes", tally(total ?? addVotes(Object.values(units)), { codes, places: !codes, turnout })),
    Object.entries(units).map(([Id, votes], index) =>
      tag("ReportingUnitVotes", [
        tag("ReportingUnitIdentifier", `Unit ${Id}`, { Id }),
        tally(votes, { codes, value: values[Id], turnout: turnout && index === 0 }),
      ]),
    ),
  ]);
}

/** `data` gives the attributes of ListData by list. */
export function candidateLists(election, votes, contest = "geen", data = {}) {
  const lists = Object.entries(votes).map(([list, candidates]) =>
    tag("Affiliation", [
      affiliation(list),
      tag("kr:ListData", "", data[list]),
      candidates.map(([name], index) => person(name, { Id: index + 1 })),
    ]),
  );
  return message("230b", election, "CSB", contest, lists);
}

/** `members` is { list number: [surname, …] }, in the order of election. */
export function result(election, members, { codes } = {}) {
  const elected = (who) => tag("Selection", [who, tag("Elected", "yes")]);
  const selections = Object.entries(members).map(([list, names]) => [
    elected(affiliation(list)),
    names.map((name, index) => elected(person(name, { Id: index + 1, ShortCode: codes ? name : undefined }))),
  ]);
  return message("520", election, "CSB", "geen", selections);
}

/** `districts` is { district number: [municipality number, …] }. */
export function definition(election, seats, districts = {}) {
  const region = (RegionCategory, RegionNumber, SuperiorRegionNumber) =>
    tag("kr:Region", tag("kr:RegionName", `Region ${RegionNumber}`), {
      RegionCategory,
      RegionNumber,
      SuperiorRegionNumber,
    });
  const regions = Object.entries(districts).map(([district, municipalities]) => [
    region("KIESKRING", district),
    municipalities.map((municipality) => region("GEMEENTE", municipality, district)),
  ]);
  const after = [tag("kr:NumberOfSeats", String(seats)), tag("kr:ElectionTree", regions)];
  return message("110a", election, "CSB", "alle", "", after);
}
