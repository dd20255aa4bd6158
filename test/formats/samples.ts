import { addVotes, candidateLists, count, definition, result } from "./write-eml.ts";

/** Votes from "Surname votes" pairs: one text per list. */
export const votesOf = (...lists) =>
  Object.fromEntries(
    lists.map((list, index) => [
      index + 1,
      list.split(", ").map((pair) => [pair.split(" ")[0], Number(pair.split(" ")[1])]),
    ]),
  );

export const town = { id: "GR2022_Dorp", domain: "Dorp", domainId: "0123", date: "2022-03-16" };
export const stations = {
  "0123::SB1": votesOf("Aa 100, Bé 5, Cee 40", "Dee 60, Eek 10"),
  "0123::SB2": votesOf("Aa 30, Bé 5, Cee 20", "Dee 25, Eek 5"),
};

/** A council of three: 200 and 100 votes give two seats and one, and Cee is elected by preference. */
export const council = (election = town) => ({
  "110a.xml": definition(election, 3),
  "230b.xml": candidateLists(election, stations["0123::SB1"]),
  "510b.xml": count("510b", election, { authority: election.domainId, units: stations }),
  "520.xml": result(election, { 1: ["Aa", "Cee"], 2: ["Dee"] }),
});

export const province = { id: "PS2023_Land", domain: "Land", subcategory: "PS2", date: "2023-03-15" };
export const municipalities = {
  "0011": votesOf("Aa 50, Bee 10", "Dee 30, Eek 1"),
  "0012": votesOf("Aa 40, Bee 20", "Dee 20, Eek 2"),
  "0021": votesOf("Cee 70, Aa 11", "Dee 40, Eek 7"),
};
const districts = {
  HSB1: addVotes([municipalities["0011"], municipalities["0012"]]),
  HSB2: municipalities["0021"],
};

/** Two districts, numbered in Roman as Limburg's are, with the counts of every level. List 1 is a group, list 2 a set. */
export function provinceFiles(election = province) {
  const contestOf = (code) => (code < "0020" ? "I" : "II");
  const part = (number, contest) => {
    const own = Object.entries(municipalities).filter(([code]) => contestOf(code) === contest);
    const units = Object.fromEntries(own.map(([code, votes]) => [`HSB${number}::${code}`, votes]));
    return {
      [`230b-${number}.xml`]: candidateLists(election, districts[`HSB${number}`], contest, { 2: { BelongsToSet: 1 } }),
      [`510c-${number}.xml`]: count("510c", election, { authority: `HSB${number}`, contest, units }),
    };
  };
  const local = Object.entries(municipalities).map(([code, votes]) => [
    `510b-${code}.xml`,
    count("510b", election, { authority: code, contest: contestOf(code), units: { [`${code}::SB1`]: votes } }),
  ]);
  return {
    "110a.xml": definition(election, 3, { 1: [11, 12], 2: [21] }),
    ...Object.fromEntries(local),
    ...part(1, "I"),
    ...part(2, "II"),
    "510d.xml": count("510d", election, { contest: "alle", units: districts, codes: true }),
    "520.xml": result(election, { 1: ["Aa", "Cee"], 2: ["Dee"] }, { codes: true }),
  };
}

export const small = {
  body: "gemeenteraad",
  seats: 3,
  lists: [
    { id: "1", name: "Één €", votes: 20 },
    { id: "2", votes: 10 },
  ],
};
