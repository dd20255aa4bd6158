/* EML 520: the result as the Kiesraad's schemas have it, marked as an independent calculation. */
import { ownValue } from "../../model/collections.ts";
import type { Identity } from "../../model/counts/statements.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Body, Candidate, Election, Id, List } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { escapeControls, escapeMarkup, inBoth, type Phrase } from "../../model/text/language.ts";
import type { Allocation, Trace } from "../../model/trace/types.ts";
import { categoryOf, electionName, isLocal } from "../bodies.ts";
import type { ReadCase } from "../source.ts";

/** Stands where the central electoral committee would name itself. */
export const INDEPENDENT: string =
  "kieswet: onafhankelijke berekening, geen officiële uitslag (independent calculation)";

const NAMESPACES: string =
  'xmlns="urn:oasis:names:tc:evs:schema:eml" xmlns:kr="http://www.kiesraad.nl/extensions" xmlns:xal="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0" xmlns:xnl="urn:oasis:names:tc:ciq:xsdschema:xNL:2.0"';

function escaped(text: string): string {
  return escapeMarkup(escapeControls(text).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd"));
}

function tag(name: string, text: string | undefined, attributes: string = ""): string {
  return text === undefined ? "" : `<${name}${attributes}>${escaped(text)}</${name}>`;
}

/** Bodies that the whole country elects. */
const NATIONAL: readonly Body[] = ["tweede-kamer", "eerste-kamer", "europees-parlement"];

/** That of a province goes by its districts, so it is left out where the votes do not show them. */
function subcategoryOf({ body, seats, college, districts }: Election): string | undefined {
  const category = categoryOf(body);
  if (body === "gemeenteraad" || body === "waterschap") return category + (seats < 19 ? "1" : "2");
  if (body === "provinciale-staten") return districts && (districts.length > 1 ? "PS2" : "PS1");
  if (body === "kiescollege") return (college ? college === "caribbean" : seats < 19) ? "KCCN" : "KCNI";
  return body === "eilandsraad" ? "ER1" : category;
}

/** As the election's own EML names it. Without that, "Gemeenteraad Den Helder 2022" is GR2022_DenHelder. */
function identityOf(election: Election, read: Identity | undefined): Identity {
  const { body, date = "", name, regionCode } = election;
  const [category, year] = [categoryOf(body), date.slice(0, 4)];
  const own = { name, category, subcategory: subcategoryOf(election), date };
  if (read) return { ...read, category, subcategory: read.subcategory ?? own.subcategory, date };
  const hasDomain = !NATIONAL.includes(body);
  const domain = hasDomain
    ? new RegExp(`^${electionName(body, undefined)} (.+) ${year}$`).exec(name ?? "")?.[1]
    : undefined;
  const inId = domain?.normalize("NFD").replace(/[^a-z0-9]/gi, "");
  return { ...own, id: `${category}${year}${inId ? `_${inId}` : ""}`, domain, domainId: regionCode };
}

/** A municipality or an island has a code of four digits, and a water board a plain number. */
function identifier(election: Election, read: Identity | undefined): string {
  const { id, name, category, subcategory, domain, domainId = "", date } = identityOf(election, read);
  const digits = String(Number(domainId)).padStart(isLocal(election.body) ? 4 : 1, "0");
  const code = /^\d{1,4}$/.test(domainId) ? ` Id="${digits}"` : "";
  return [
    `<ElectionIdentifier Id="${escaped(id)}">`,
    tag("ElectionName", name),
    tag("ElectionCategory", category),
    tag("kr:ElectionSubcategory", subcategory),
    tag("kr:ElectionDomain", domain, code),
    tag("kr:ElectionDate", date),
    "</ElectionIdentifier>",
  ].join("");
}

/** From "van Ark, T. (Tamara)". Any other name is all surname. */
function personName(name: string): string {
  const [, prefix, last = name, initials, first] =
    /^((?:['\p{Ll}]+ )*)(.+), ([^(]*?) ?(?:\((.*)\))?$/u.exec(name) ?? [];
  const parts = [
    tag("xnl:NameLine", initials ?? "", ' NameType="Initials"'),
    tag("xnl:FirstName", first),
    tag("xnl:NamePrefix", prefix?.trim() || undefined),
    tag("xnl:LastName", last),
  ];
  return `<CandidateFullName><xnl:PersonName>${parts.join("")}</xnl:PersonName></CandidateFullName>`;
}

/** A candidate's Id is the order of election. A code is written only where the count gave one. */
function memberSelection(member: Partial<Candidate>, order: number, hasCodes: boolean, isPreferred?: boolean): string {
  const code = hasCodes && /^(?!c\d)\p{L}+\d{0,7}$/u.test(member.id ?? "") ? ` ShortCode="${member.id}"` : "";
  const locality = tag("xal:LocalityName", member.residence ?? "");
  return [
    `<Selection><Candidate><CandidateIdentifier Id="${order}"${code}/>`,
    personName(member.name ?? ""),
    `<QualifyingAddress><xal:Locality>${locality}</xal:Locality></QualifyingAddress></Candidate>`,
    isPreferred === undefined ? "" : tag("Ranking", isPreferred ? "1" : "2"),
    "<Elected>yes</Elected></Selection>",
  ].join("");
}

/** OSV numbers those whom a round of P 17 or P 18 elects as they were first called, whichever set they end up in. */
function orderOfElection(list: Id, members: readonly Id[], { steps }: Trace): Id[] {
  const called = steps.flatMap((step) => {
    if (step.kind !== "call" || step.list !== list) return [];
    const winners = new Set(step.calls.filter(({ elected }) => elected).map(({ candidate }) => candidate));
    return [...new Set(step.calls.map(({ candidate }) => candidate))].filter((id) => winners.has(id));
  });
  const next = called.values();
  return members.map((id) => (called.includes(id) ? (next.next().value ?? id) : id));
}

function listSelections(list: List, { seats, elected, trace }: Allocation): string[] {
  const count = seats[list.id] ?? 0;
  if (count === 0) return [];
  const all = (list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates);
  const preferred = trace.steps.flatMap((step) =>
    step.kind === "preference" && step.list === list.id ? step.elected : [],
  );
  const known = ownValue(elected, list.id);
  const hasCodes = list.districts !== undefined;
  const members = known
    ? orderOfElection(list.id, known, trace).map((id, index) => {
        const member = all.find((one) => one.id === id && one.name) ?? { id };
        return memberSelection(member, index + 1, hasCodes, preferred.includes(id));
      })
    : Array.from({ length: count }, (_, index) => memberSelection({}, index + 1, hasCodes));
  const name = tag("RegisteredName", list.name ?? "");
  return [
    `<Selection><AffiliationIdentifier Id="${list.number}">${name}</AffiliationIdentifier><Elected>yes</Elected></Selection>`,
    ...members,
  ];
}

/** `created` is the time of writing, in ISO form. A member whom the votes do not name is written without a name. */
export function writeResult(allocation: Allocation, item: ReadCase, created: string): string {
  checkWritable(allocation, item);
  const { election } = allocation.trace;
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<EML ${NAMESPACES} Id="520" SchemaVersion="5">`,
    tag("TransactionId", "1"),
    `<ManagingAuthority>${tag("AuthorityIdentifier", INDEPENDENT, ' Id="CSB"')}<AuthorityAddress/></ManagingAuthority>`,
    tag("kr:CreationDateTime", created),
    `<Result><Election>${identifier(election, item.eml)}`,
    `<Contest><ContestIdentifier Id="${election.districts || NATIONAL.includes(election.body) ? "alle" : "geen"}"/>`,
    ...election.lists.flatMap((list) => listSelections(list, allocation)),
    "</Contest></Election></Result></EML>",
  ];
  return `${lines.join("\n")}\n`;
}

const ONLY_REAL: Phrase = {
  en: "Only a real election can be written as EML 520.",
  nl: "Alleen een echte verkiezing is als EML 520 te schrijven.",
};

const AS_STATED: Phrase = {
  en: "EML 520 gives the election as it was held. Leave out that option, or correct the input.",
  nl: "EML 520 geeft de verkiezing zoals zij is gehouden. Laat die optie weg, of verbeter de invoer.",
};

function refuse(cause: Phrase, remedy: Phrase, settings?: string[]): never {
  throw new InputError("not-a-result", { cause, remedy, ...(settings && { settings }) });
}

/**
 * An EML 520 passes for a result, so none is written that rests on a guess or goes against its input.
 * `item` is the election as it was read, before any other number of seats.
 */
function checkWritable({ trace, seats }: Allocation, item: ReadCase): void {
  const { election, changes, seed } = trace;
  const { lists, date = "", projection, provisional, hypothetical, possibleBodies } = election;
  if (election.seats !== item.election.seats) {
    const cause = {
      en: `You asked for ${election.seats} seats. The input has ${item.election.seats}.`,
      nl: `U vroeg om ${election.seats} zetels. De invoer heeft er ${item.election.seats}.`,
    };
    refuse(cause, AS_STATED);
  }
  const overridden = item.notices.find(({ code }) => code === "body-overridden" || code === "date-overridden");
  if (overridden) refuse(overridden.text, AS_STATED);
  if (projection || provisional || hypothetical || changes.length > 0 || seed !== undefined) {
    const cause = {
      en: "This is no result under the law of a full count.",
      nl: "Dit is geen uitslag volgens de wet van een volledige telling.",
    };
    refuse(cause, ONLY_REAL);
  }
  if (possibleBodies || item.evidence?.bodyAssumed) {
    const cause = {
      en: "EML names the body that was elected, and the input does not.",
      nl: "EML noemt het gekozen orgaan, en de invoer doet dat niet.",
    };
    refuse(cause, { en: "Give the body.", nl: "Geef het orgaan op." }, ["body"]);
  }
  if (date < "2000")
    refuse({ en: "EML needs a date, from 2000 on.", nl: "EML vraagt een datum, vanaf 2000." }, ONLY_REAL, ["date"]);
  // A list without a seat is not in the file.
  const unnumbered = lists.find(({ id, number }) => number === undefined && seats[id]);
  if (unnumbered) {
    const { en, nl } = inBoth((language) => nameOfList(unnumbered, language));
    const cause = {
      en: `EML names a list by its number on the ballot, and the input gives none for ${en}.`,
      nl: `EML noemt een lijst bij haar nummer op het stembiljet, en de invoer geeft dat niet voor ${nl}.`,
    };
    refuse(cause, {
      en: 'Use the count in EML, or convert the input to JSON and give each list its "number".',
      nl: 'Gebruik de telling in EML, of zet de invoer om naar JSON en geef elke lijst haar "number".',
    });
  }
}
