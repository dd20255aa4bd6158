/* Which provincial lists vote for one list of the Eerste Kamer: by their names, and as the user merges and splits them. */

import { groupBy } from "../../model/collections.ts";
import { findList } from "../../model/election/names.ts";
import { type InputError, within } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { info, type Notice, warning } from "../../model/notices.ts";
import { namesPlace, nationalKey, partiesOf } from "../../model/parties.ts";
import { constituencyKey } from "../../model/rules/published-vote-values.ts";
import { inBoth, joinNames, quoted } from "../../model/text/language.ts";
import { clipped, keyOf, namedItems, nameHalves, suggest } from "../../model/text/names.ts";
import { invalidSenate } from "./constituencies.ts";
import { readMerge, readSplit } from "./regrouping.ts";
import type { Delegation, SenateParty, SenatePlan } from "./types.ts";

/** A name, and the national parties that it stands for, if any. */
interface Named {
  name: string;
  national: string;
}

function named(name: string): Named {
  return { name, national: nationalKey(name) };
}

/** `isOwnName` is false for a list without a name, which is no party's. A `part` of a joint list may join a list beside it. */
export type Entrant = Delegation & Named & { isOwnName: boolean; isPart?: boolean };

interface Party {
  id: string;
  delegations: Entrant[];
}

/**
 * The table of parties decides for a list that it knows. Otherwise "Partij voor Zeeland (PVZ)" is each of its halves, but two
 * names that share only an abbreviation differ.
 */
function isSameParty(one: Named, other: Named): boolean {
  if (one.national || other.national) return one.national === other.national;
  const [ours, theirs] = [one, other].map(({ name }) => [name, ...nameHalves(name)].map(keyOf)) as [string[], string[]];
  return ours[0] !== "" && (ours[1] === theirs[1] || ours.includes(theirs[0] ?? "") || theirs.includes(ours[0] ?? ""));
}

/** "Beta Gelderland" without the province in which it stands. */
function withoutProvince({ name, district }: Entrant): Named | undefined {
  const gap = [...clipped(name).matchAll(/[\s,/(–-]+/g)].find(
    ({ index }) => index > 0 && namesPlace(name.slice(index), district),
  );
  return gap && named(name.slice(0, gap.index));
}

/**
 * A provincial branch joins the party that stands elsewhere under the bare name, so branches come last. Two names such
 * as "Lokaal Zeeland" and "Lokaal Limburg" make no party by themselves, unless the table of parties knows it.
 */
function matchByName(entrants: readonly Entrant[]): Party[] {
  const parties: Party[] = [];
  const branches = new Set(entrants.filter(withoutProvince));
  for (const entrant of [...entrants.filter((one) => !branches.has(one)), ...branches]) {
    const { name, district, isOwnName, isPart } = entrant;
    const isRival = (other: Entrant): boolean => other.district === district && !isPart && !other.isPart;
    const partyNamed = (wanted: Named | undefined): Party | undefined =>
      parties.find(
        ({ delegations }) =>
          isOwnName &&
          wanted !== undefined &&
          !delegations.some(isRival) &&
          delegations.some((other) => other.isOwnName && isSameParty(other, wanted)),
      );
    const party = partyNamed(entrant) ?? partyNamed(withoutProvince(entrant));
    // A national party that has only branches goes by its own name.
    const bare = entrant.national && !parties.some(({ delegations }) => delegations[0]?.national === entrant.national);
    const title = (bare && withoutProvince(entrant)?.name) || name;
    if (party) party.delegations.push(entrant);
    else
      parties.push({
        id: freeName(isOwnName ? title : `${name}, ${district}`, district, parties),
        delegations: [entrant],
      });
  }
  return parties;
}

function freeName(name: string, district: string, parties: readonly Party[]): string {
  return parties.some(({ id }) => id === name) ? freeName(`${name}, ${district}`, district, parties) : name;
}

/** By its own name, by one that it has in some province, or by any that the table of parties gives it. */
function findParty(parties: readonly Party[], typed: string): Party {
  const wanted = nationalKey(typed);
  const fitting = parties.filter(({ delegations }) =>
    delegations.some(({ national }) => wanted && national === wanted),
  );
  const [only, other] =
    fitting.length === 1
      ? fitting
      : parties.filter(({ delegations }) => namedItems(delegations, typed, ({ name }) => name).length > 0);
  if (only && !other && !parties.some(({ id }) => id === typed)) return only;
  const { id } = findList({ lists: parties.map(({ id }) => ({ id })) }, typed);
  return parties.find((party) => party.id === id) as Party;
}

function merged(parties: readonly Party[], text: string): Party[] {
  const { names = [], name } = readMerge(text) ?? {};
  const members = [...new Set(names.map((typed) => findParty(parties, typed)))];
  const rest = parties.filter((party) => !members.includes(party));
  if (members.length < (name ? 1 : 2) || rest.some(({ id }) => id === name)) {
    throw invalidSenate(
      {
        en: "This is not two or more different parties, with at most one new name.",
        nl: "Dit zijn geen twee of meer verschillende partijen, met hoogstens één nieuwe naam.",
      },
      { en: "Write A,B or A,B=NAME.", nl: "Schrijf A,B of A,B=NAAM." },
    );
  }
  return [
    ...rest,
    {
      id: name ?? members.map(({ id }) => id).join(" + "),
      delegations: members.flatMap(({ delegations }) => delegations),
    },
  ];
}

function split(entrants: readonly Entrant[], text: string): Entrant[] {
  const read = readSplit(text);
  if (!read) {
    throw invalidSenate(
      {
        en: "This does not say how many members go to each party.",
        nl: "Hier staat niet hoeveel leden naar elke partij gaan.",
      },
      { en: "Write LIST=A:2,B:1 or PROVINCE:LIST=A:2,B:1.", nl: "Schrijf LIJST=A:2,B:1 of PROVINCIE:LIJST=A:2,B:1." },
    );
  }
  const { where, list, parts } = read;
  const there = entrants.filter(
    ({ district }) => where === undefined || constituencyKey(district) === constituencyKey(where),
  );
  if (there.length === 0) {
    throw invalidSenate(
      { en: `There is no result for ${quoted(where ?? "")}.`, nl: `Er is geen uitslag van ${quoted(where ?? "")}.` },
      { en: "Check the name of the province.", nl: "Controleer de naam van de provincie." },
    );
  }
  const { delegations } = findParty(matchByName(there), list);
  const seated = delegations.filter(({ members }) => members > 0);
  const [joint] = seated;
  const counts = parts.map(({ members }) => members);
  if (!joint || seated.length > 1 || joint.members !== sum(counts)) {
    const held = seated.map(({ members, district }) => `${members} in ${district}`);
    throw invalidSenate(
      {
        en: `The parts add up to ${sum(counts)}, and this list has ${joinNames(held, "en") || "no members"}.`,
        nl: `De delen tellen op tot ${sum(counts)}, en deze lijst heeft ${joinNames(held, "nl") || "geen leden"}.`,
      },
      {
        en: "Divide all its members, for one province at a time: PROVINCE:LIST=A:2,B:1.",
        nl: "Verdeel al haar leden, per provincie: PROVINCIE:LIJST=A:2,B:1.",
      },
    );
  }
  const pieces = parts.map(
    ({ name, members }): Entrant => ({ ...joint, ...named(name), members, isOwnName: true, isPart: true }),
  );
  const fits = (piece: Entrant): boolean =>
    [piece, withoutProvince(piece)].some((form) => form && entrants.some((other) => isSameParty(other, form)));
  const stray = pieces.find((piece) => !piece.national && !fits(piece));
  if (stray) throw fitsNoParty(stray.name, entrants);
  return [...entrants.filter((entrant) => entrant !== joint), ...pieces];
}

/** A mistyped part would otherwise become a party of its own, and take its votes from the party that was meant. */
function fitsNoParty(part: string, entrants: readonly Entrant[]): InputError {
  const likely = suggest(part, new Set(entrants.flatMap(({ name }) => nameHalves(name)))).map(quoted);
  const hint = likely.length > 0 ? ` (${likely.join(", ")}?)` : "";
  return invalidSenate(
    {
      en: `The part ${quoted(part)} is no national party, and no list in any of the provinces.`,
      nl: `Het deel ${quoted(part)} is geen landelijke partij, en geen lijst in een van de provincies.`,
    },
    {
      en: `Use the party's name${hint}. For members who keep a list of their own, use the name of the joint list.`,
      nl: `Gebruik de naam van de partij${hint}. Gebruik voor leden die een eigen lijst houden de naam van de gezamenlijke lijst.`,
    },
  );
}

/** Every party that is made of lists with different names, and every list whose members part. */
function regroupingNotices(parties: readonly Party[], entrants: readonly Entrant[], plan: SenatePlan): Notice[] {
  const joined = parties.flatMap(({ id, delegations }) => {
    const whole = delegations.filter(({ members, isPart }) => members > 0 && !isPart);
    const names = [...groupBy(whole, ({ name }) => keyOf(name)).values()].map(([one]) => (one as Entrant).name);
    return names.length > 1 ? [{ id, names: names.map(quoted) }] : [];
  });
  const divided = entrants.flatMap(({ district, list, name }) => {
    const parts = parties.flatMap(({ id, delegations }) =>
      delegations.flatMap((one) =>
        one.isPart && one.district === district && one.list === list ? `${id} ${one.members}` : [],
      ),
    );
    return parts.length > 0 ? `${quoted(name)} in ${district} (${parts.join(", ")})` : [];
  });
  const joinedText = inBoth((language) => {
    const each = joined.map(
      ({ id, names }) => `${joinNames(names, language)} ${{ en: "as", nl: "als" }[language]} ${id}`,
    );
    return `${{ en: "Joined", nl: "Samengevoegd" }[language]}: ${each.join("; ")}.`;
  });
  const splitText = { en: `Split: ${divided.join("; ")}.`, nl: `Gesplitst: ${divided.join("; ")}.` };
  return [
    ...(joined.length > 0 ? [(plan.merge?.length ? warning : info)("lists-joined", joinedText)] : []),
    ...(divided.length > 0 ? [warning("lists-split", splitText)] : []),
  ];
}

/** A name such as "ChristenUnie-SGP" of which a part is another party's. */
function jointListNotices(parties: readonly Party[], matched: readonly Party[]): Notice[] {
  return matched.flatMap((party): Notice[] => {
    if (!parties.includes(party) || !hasMembers(party)) return [];
    const parts = (nameHalves(party.id)[0] as string).split(/[-–/+&]| en /).map(named);
    const own = partiesOf(party.id).map(({ name }) => named(name));
    // The table knows better than the hyphens: "CDA-Brabant" is one party, and "PvdA GroenLinks" two.
    const members = own.length > 0 ? own : parts;
    if (members.length < 2) return [];
    const others = matched.filter(
      (other) =>
        other !== party &&
        hasMembers(other) &&
        members.some((member) => isSameParty(member, other.delegations[0] as Entrant)),
    );
    if (others.length === 0) return [];
    const names = others.map(({ id }) => quoted(id));
    const text = {
      en: `${quoted(party.id)} looks like a joint list of ${joinNames(names, "en")}. Here it votes for a list of its own.`,
      nl: `${quoted(party.id)} lijkt een gezamenlijke lijst van ${joinNames(names, "nl")}. Hier stemt zij op een eigen lijst.`,
    };
    return [{ code: "joint-list", level: "warning", text, settings: ["split", "merge"] }];
  });
}

function hasMembers({ delegations }: Party): boolean {
  return sumOf(delegations, ({ members }) => members) > 0;
}

/** Lists without members take part in the matching, so that naming one is no error. */
export function senateParties(entrants: readonly Entrant[], plan: SenatePlan): [SenateParty[], Notice[]] {
  const divided = (plan.split ?? []).reduce((sofar, text) => within(quoted(text), () => split(sofar, text)), entrants);
  const matched = matchByName(divided);
  const parties = (plan.merge ?? []).reduce((sofar, text) => within(quoted(text), () => merged(sofar, text)), matched);
  const seated = parties.filter(hasMembers).map(({ id, delegations }) => ({
    id,
    delegations: delegations.flatMap(({ district, list, name, members }) =>
      members > 0 ? [{ district, list, name, members }] : [],
    ),
  }));
  return [seated, [...regroupingNotices(parties, entrants, plan), ...jointListNotices(parties, matched)]];
}
