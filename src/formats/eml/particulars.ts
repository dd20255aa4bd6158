/* The files of one election are joined on numbers. Names and other values that stand in several places must agree too. */
import { groupBy } from "../../model/collections.ts";
import { isNumbered, isSameAreaName } from "../../model/counts/places.ts";
import type { Dispatch, Figures } from "../../model/counts/statements.ts";
import type { Id } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf, nameHalves, suggest } from "../../model/text/names.ts";
import { type Dossier, documentsIn } from "./dossier.ts";
import { NAME_PARTS } from "./read-lists.ts";
import type { Members, Slate, Slates } from "./slates.ts";
import type { DefinitionMessage, EmlDocument, Person } from "./types.ts";

/** In this place, this element of this subject has this value. */
type Particular = [place: Phrase, subject: Phrase, element: string, value: string | number | undefined];
type Particulars = Generator<Particular>;

const MOST_NAMED: number = 100;
const ELECTION: Phrase = { en: "the election", nl: "de verkiezing" };
const COUNT: Phrase = { en: "the count", nl: "de telling" };
const aDistrict = (id: Id): Phrase => ({ en: `district ${id}`, nl: `kieskring ${id}` });
const aList = (id: Id): Phrase => ({ en: `list ${id}`, nl: `lijst ${id}` });
const inFile = ({ file }: EmlDocument): Phrase => inBoth(() => file.name);

export function disagreementNotices(dossier: Dossier, slates: Slates, members: Members): Notice[] {
  return [
    ...listNameNotices(documentsIn(dossier), slates),
    ...candidateNameNotices(dossier.counts, slates),
    ...namesOfOneCode(dossier.counts),
    ...particularNotices(dossier, slates, members),
  ];
}

/** Each name that a file gives a list anywhere, once. */
function namesIn(document: EmlDocument): [Id, string][] {
  if ("rolls" in document) return document.rolls.map(({ id, name }) => [id, name]);
  if (!("parts" in document)) return [];
  const names = new Map<Id, Set<string>>();
  for (const figures of [document.total, ...document.parts.map((part) => part.figures)]) {
    for (const { id, name } of figures?.lists ?? []) names.set(id, (names.get(id) ?? new Set<string>()).add(name));
  }
  return [...names].flatMap(([id, own]) => [...own].map((name): [Id, string] => [id, name]));
}

/** "Blanco (J. Jansen)" is how a list without a name is printed. */
function keysOf(name: string): string[] {
  return /^blanco\b/i.test(name) ? [] : [name, ...nameHalves(name)].map(keyOf).filter(Boolean);
}

/** A name that is spelled a little differently is said. One that is another list's, or unlike, is another list. */
function listNameNotices(documents: readonly EmlDocument[], slates: Slates): Notice[] {
  const counted = new Map([...slates].map(([id, own]) => [id, own.find(({ name }) => name)?.name ?? ""]));
  const isSame = (one: string, other: string): boolean => keysOf(one).some((key) => keysOf(other).includes(key));
  return documents.flatMap((message) =>
    namesIn(message).flatMap(([id, name]) => {
      const own = counted.get(id);
      if (own === undefined || own === name || keysOf(name).length === 0 || keyOf(own) === keyOf(name)) return [];
      const isOthers = [...counted].some(([other, known]) => other !== id && keyOf(known) === keyOf(name));
      if (!isOthers && (keysOf(own).length === 0 || isSame(own, name))) return [];
      const isAlike = suggest(keyOf(name), [keyOf(own)]).length + suggest(keyOf(own), [keyOf(name)]).length > 0;
      return warning(isAlike && !isOthers ? "list-name-differs" : "other-list", {
        en: `${message.file.name}: list ${id} is called ${quoted(name)} here, and ${quoted(own)} in the count.`,
        nl: `${message.file.name}: lijst ${id} heet hier ${quoted(name)}, en in de telling ${quoted(own)}.`,
      });
    }),
  );
}

/** A count that names its candidates, as a table does, must have the surname of the candidate list at each place. */
function candidateNameNotices(counts: readonly Dispatch[], slates: Slates): Notice[] {
  return counts.flatMap(({ file, contest, total }) =>
    (total?.lists ?? []).flatMap(({ id, candidates }) => {
      const slate = slates.get(id)?.find(({ district }) => district === undefined || district === contest.id);
      return candidates.flatMap(({ place, name }) => {
        const listed = name?.last && place ? slate?.candidates.find((one) => one.place === place)?.name : undefined;
        if (!name?.last || !listed?.last) return [];
        const [stated, known] = [keyOf(name.last), keyOf(listed.last)];
        if (stated.includes(known) || known.includes(stated)) return [];
        return warning("candidate-name-differs", {
          en: `${file.name}: candidate ${place} of list ${id} is called ${quoted(name.last)} here, and elsewhere ${quoted(listed.last)}.`,
          nl: `${file.name}: kandidaat ${place} van lijst ${id} heet hier ${quoted(name.last)}, en elders ${quoted(listed.last)}.`,
        });
      });
    }),
  );
}

/** Where counts give both a code and a name, as the databank's does, one code must have one name. */
function namesOfOneCode(counts: readonly Dispatch[]): Notice[] {
  const named = counts.flatMap(({ file, total, parts }) =>
    [total, ...parts.map(({ figures }) => figures)]
      .flatMap((figures) => figures?.lists ?? [])
      .filter(({ candidates: [first] }) => first?.code && first.name)
      .flatMap(({ id, candidates }) => candidates.map((person) => ({ file, id, person }))),
  );
  return [...groupBy(named, ({ id, person }) => `${id} ${person.code}`).values()].flatMap(([first, ...others]) => {
    const spelling = ({ person }: typeof first): string =>
      Object.values(person.name ?? {})
        .filter(Boolean)
        .join(" ");
    const other = others.find((one) => spelling(one) !== spelling(first));
    if (!other) return [];
    const [here, there] = [other, first].map((one) => quoted(spelling(one)));
    return warning("candidate-name-differs", {
      en: `${other.file.name}: ${here} of list ${first.id} is taken to be ${there}.`,
      nl: `${other.file.name}: ${here} van lijst ${first.id} is opgevat als ${there}.`,
    });
  });
}

/** Values that decide no seat. */
function particularNotices(dossier: Dossier, slates: Slates, members: Members): Notice[] {
  const { definition, counts } = dossier;
  const particulars = [
    ...documentsIn(dossier).flatMap((document) => [...ofDocument(document)]),
    // A table names its people in other ways, which its reader has matched.
    ...[...(dossier.election.id ? slates : [])].flatMap(([list, own]) => [...ofList(list, own, members, dossier)]),
  ];
  const stated = particulars.filter(([, , , value]) => value !== undefined && value !== "");
  const texts = [
    ...[...groupBy(stated, ([, subject, element]) => `${subject.en} ${element}`).values()].flatMap(disagreement),
    ...(definition ? regionsAdrift(definition) : []),
    ...reasonsRenamed(counts),
  ];
  return texts.slice(0, MOST_NAMED).map((text) => warning("particular-differs", text));
}

function* ofDocument(document: EmlDocument): Particulars {
  const { election, contest, authority } = document;
  const [place, district] = [inFile(document), aDistrict(contest.id)];
  if (isNumbered(contest)) yield [place, district, "RegionName", contest.name];
  if ("parts" in document) {
    if (document.level === "station" || document.level === "municipality") yield* ofMunicipality(document);
    if (document.level !== "district" || !isNumbered(contest) || !isNumbered(authority)) return;
    yield [place, district, "Id", contest.id];
    yield [place, district, "Id", authority.id];
    yield [place, district, "RegionName", authority.name];
    return;
  }
  yield [place, ELECTION, "NominationDate", document.nominated];
  if (document.type === "110a") {
    for (const { id, name } of document.districts) yield [place, aDistrict(id), "RegionName", name];
    const [top, ...others] = document.regions.filter(isTop);
    if (!top || others.length > 0 || !/^(GEMEENTE|PROVINCIE|WATERSCHAP)$/.test(top.category)) return;
    for (const { id, name } of [{ id: election.domainId, name: election.domain }, top]) {
      yield [place, ELECTION, "RegionNumber", id];
      yield [place, ELECTION, "RegionName", name];
    }
    return;
  }
  for (const { id, kind, set } of document.rolls) {
    yield [place, aList(id), "Type", kind];
    if (kind === "stel gelijkluidende lijsten") yield [place, aList(id), "BelongsToSet", set];
  }
}

/** A station may have a file of its own (510a) beside the count of its municipality. */
function* ofMunicipality(count: Dispatch): Particulars {
  const { authority, election, parts } = count;
  const place = inFile(count);
  const municipality = { en: `municipality ${authority.id}`, nl: `gemeente ${authority.id}` };
  if (election.id && isNumbered(authority)) yield [place, municipality, "RegionName", authority.name];
  for (const { id, investigations } of parts) {
    if (!investigations) continue;
    const made = Object.keys(investigations).filter((reason) => investigations[reason]);
    const station = { en: `station ${id} of ${municipality.en}`, nl: `stembureau ${id} van ${municipality.nl}` };
    yield [place, station, "Investigation", made.sort().join(", ") || "-"];
  }
}

const isTop = ({ superior }: { superior?: string }): boolean => !superior;

/** A person is the same in every district and in the result, and so are the votes where the result repeats them. */
function* ofList(list: Id, slates: readonly Slate[], elected: Members, { result, election }: Dossier): Particulars {
  const members = elected.get(list) ?? new Map<Id, Person>();
  const who = (id: Id): Phrase => ({ en: `list ${list}, candidate ${id}`, nl: `lijst ${list}, kandidaat ${id}` });
  function* ofPerson(place: Phrase, id: Id, { code, name }: Person): Particulars {
    const subject = who(id);
    yield [place, subject, "ShortCode", code];
    for (const [element, part] of NAME_PARTS)
      if (element !== "GenderAnnex") yield [place, subject, element, name?.[part]];
  }
  for (const { district, candidates } of slates) {
    const place = district ? aDistrict(district) : { en: "the candidate list", nl: "de kandidatenlijst" };
    for (const candidate of candidates) {
      if (slates.length > 1 || members.has(candidate.id)) yield* ofPerson(place, candidate.id, candidate);
    }
  }
  if (!result) return;
  // A member's own name is compared where the member is recognised.
  const unnamed = { initials: undefined, first: undefined, prefix: undefined, last: undefined };
  for (const [id, member] of members) {
    yield* ofPerson(inFile(result), id, { ...member, name: { ...member.name, ...unnamed } });
  }
  // Votes for the Eerste Kamer may be weighted in one file and not in the other.
  if (election.category === "EK") return;
  yield [COUNT, aList(list), "Votes", sumOf(slates, ({ votes }) => votes)];
  for (const { id, votes } of result.rolls) if (id === list) yield [inFile(result), aList(list), "Votes", votes];
  for (const [id, { statedVotes }] of members) {
    if (statedVotes === undefined) continue;
    const counted = sumOf(slates, ({ candidates }) => candidates.find((one) => one.id === id)?.votes ?? 0);
    yield [COUNT, who(id), "Votes", counted];
    yield [inFile(result), who(id), "Votes", statedVotes];
  }
}

function disagreement([first, ...others]: [Particular, ...Particular[]]): Phrase[] {
  const [there, subject, element, value] = first;
  const isSame = (one: string, other: string): boolean =>
    one === other || (element === "RegionName" ? isSameAreaName(one, other) : keyOf(one) === keyOf(other));
  const [here, , , otherValue] = others.find(([, , , other]) => !isSame(String(value), String(other))) ?? [];
  if (!here) return [];
  const [known, stated] = [value, otherValue].map((one) => quoted(String(one)));
  const en = `The ${element} of ${subject.en} is ${stated} in ${here.en}, and ${known} in ${there.en}.`;
  const nl = `${element} van ${subject.nl} is ${stated} in ${here.nl}, en ${known} in ${there.nl}.`;
  return [{ en, nl }];
}

/** In a whole tree of regions, the one that a region lies in is there too. */
function regionsAdrift({ file, regions }: DefinitionMessage): Phrase[] {
  const known = new Set(regions.map(({ category, id }) => `${category} ${id}`.trim()));
  return (regions.some(isTop) ? regions : []).flatMap(({ name, superior }) => {
    if (!superior || known.has(superior)) return [];
    return {
      en: `${file.name}: ${quoted(name)} lies in ${quoted(superior)}, which the file does not have.`,
      nl: `${file.name}: ${quoted(name)} ligt in ${quoted(superior)}, en dat staat niet in het bestand.`,
    };
  });
}

function reasonsIn({ reasons, admitted }: Figures): string[] {
  return [...Object.keys(reasons), ...(admitted === undefined ? [] : ["toegelaten kiezers"])];
}

/**
 * An absent reason is not zero, so no sum shows a figure under the wrong reason. Its area then has a reason that no other
 * area of that authority has, and lacks one that all the others have.
 */
function reasonsRenamed(counts: readonly Dispatch[]): Phrase[] {
  const inEml = counts.filter(({ election }) => election.id);
  const byMaker = groupBy(
    inEml,
    ({ level, authority }) => `${level === "station" ? "municipality" : level} ${authority.id}`,
  );
  return [...byMaker.values()].flatMap((own) => {
    const areas = own.flatMap(({ file, authority, total, parts }) =>
      [...(total ? [{ name: authority.name, figures: total }] : []), ...parts].map(({ name, figures }) => ({
        place: `${file.name}, ${quoted(name)}`,
        reasons: reasonsIn(figures),
      })),
    );
    const times = groupBy(
      areas.flatMap(({ reasons }) => reasons),
      (reason) => reason,
    );
    const usual = [...times].filter(([, { length }]) => length === areas.length - 1).map(([reason]) => reason);
    return areas.flatMap(({ place, reasons }) => {
      const odd = reasons.find((reason) => times.get(reason)?.length === 1);
      const lacking = odd && usual.find((reason) => !reasons.includes(reason));
      if (!odd || !lacking) return [];
      return {
        en: `${place}: there is a figure for ${quoted(odd)}, where the rest of the count has ${quoted(lacking)}.`,
        nl: `${place}: hier staat een getal voor ${quoted(odd)}, waar de rest van de telling ${quoted(lacking)} heeft.`,
      };
    });
  });
}
