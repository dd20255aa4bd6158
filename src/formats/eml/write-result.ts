/* EML 520: the result as the Kiesraad's schemas have it, marked as an independent calculation. */
import { ownValue } from "../../model/collections.ts";
import type { Identity } from "../../model/counts/statements.ts";
import type { Candidate, Election, Id, List } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";
import { escapeControls, escapeMarkup } from "../../model/text/language.ts";
import type { Allocation } from "../../model/trace/types.ts";
import { categoryOf } from "../bodies.ts";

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

/** The schemas know no electoral college: one on an island is elected as a provincial council is (Ya 22). */
function identityOf({ body, seats, date, name, regionCode }: Election, read: Identity | undefined): Identity {
  const category = categoryOf(body).replace("KC", "PS");
  const bySize = { GR: seats < 19 ? "GR1" : "GR2", AB: seats < 19 ? "AB1" : "AB2", PS: "PS1", ER: "ER1" };
  const own = {
    id: `${category}${date?.slice(0, 4)}`,
    name,
    subcategory: ownValue(bySize, category) ?? category,
    domainId: regionCode,
  };
  const isKnown = read?.category === category;
  return { ...own, ...(isKnown && read), category, date };
}

function identifier({ id, name, category, subcategory, domain, domainId, date }: Identity): string {
  const code = domainId && /^\d{1,4}$/.test(domainId) ? ` Id="${domainId.padStart(4, "0")}"` : "";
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

function listSelections(list: List, number: string, { seats, elected, trace }: Allocation): string[] {
  const count = seats[list.id] ?? 0;
  if (count === 0) return [];
  const all = (list.districts ?? [list]).flatMap(({ candidates = [] }) => candidates);
  const preferred = trace.steps.flatMap((step) =>
    step.kind === "preference" && step.list === list.id ? step.elected : [],
  );
  const ids: (Id | undefined)[] = ownValue(elected, list.id) ?? Array.from({ length: count }, () => undefined);
  const members = ids.map((id, index) => {
    const member = all.find((one) => one.id === id && one.name) ?? { id };
    return memberSelection(
      member,
      index + 1,
      list.districts !== undefined,
      id === undefined ? undefined : preferred.includes(id),
    );
  });
  const name = tag("RegisteredName", list.name ?? "");
  return [
    `<Selection><AffiliationIdentifier Id="${number}">${name}</AffiliationIdentifier><Elected>yes</Elected></Selection>`,
    ...members,
  ];
}

/** `created` is the time of writing, in ISO form. A member whom the votes do not name is written without a name. */
export function writeResult(allocation: Allocation, read: Identity | undefined, created: string): string {
  const { election, changes, seed } = allocation.trace;
  const { lists, date = "", projection, provisional, hypothetical } = election;
  if (projection || provisional || hypothetical || changes.length > 0 || seed !== undefined) {
    throw notWritten({
      en: "This is no result under the law of a full count.",
      nl: "Dit is geen uitslag volgens de wet van een volledige telling.",
    });
  }
  if (date < "2000")
    throw notWritten({ en: "EML needs a date, from 2000 on.", nl: "EML vraagt een datum, vanaf 2000." }, ["date"]);
  const numbers = lists.map(({ number, id }, index) =>
    String(
      lists.every((list) => list.number) ? number : lists.every((list) => /^[1-9]\d*$/.test(list.id)) ? id : index + 1,
    ),
  );
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<EML ${NAMESPACES} Id="520" SchemaVersion="5">`,
    tag("TransactionId", "1"),
    `<ManagingAuthority>${tag("AuthorityIdentifier", INDEPENDENT, ' Id="CSB"')}<AuthorityAddress/></ManagingAuthority>`,
    tag("kr:CreationDateTime", created),
    `<Result><Election>${identifier(identityOf(election, read))}`,
    `<Contest><ContestIdentifier Id="${election.districts ? "alle" : "geen"}"/>`,
    ...lists.flatMap((list, index) => listSelections(list, numbers[index] as string, allocation)),
    "</Contest></Election></Result></EML>",
  ];
  return `${lines.join("\n")}\n`;
}

function notWritten(cause: Phrase, settings?: string[]): InputError {
  const remedy = {
    en: "Only a real election can be written as EML 520.",
    nl: "Alleen een echte verkiezing is als EML 520 te schrijven.",
  };
  return new InputError("not-a-result", { cause, remedy, ...(settings && { settings }) });
}
