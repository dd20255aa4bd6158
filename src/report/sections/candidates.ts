/* The seats to the candidates (P 15 to P 19), the elected in alphabetical order, and the votes of all. */

import { groupBy } from "../../model/collections.ts";
import type { Id, List } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { sumOf } from "../../model/exact.ts";
import { capitalised } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import type { ListVoteStep, PreferenceStep, PreferenceThresholdStep } from "../../model/trace/candidate-steps.ts";
import { holdingsAfter } from "../../model/trace/ledger.ts";
import { type Block, heading, markedIf, paragraph, section } from "../document.ts";
import type { Person } from "../members.ts";
import {
  electedIn,
  type Member,
  membersOf,
  PERSON_FIELDS,
  PERSON_VOTES,
  personTable,
  type Roll,
  rollOf,
  setLabel,
} from "../members.ts";
import type { Narrator } from "../narrator.ts";
import { type Decided, stepsOf } from "../outline.ts";
import { type Field, figureField, tableOf, textField } from "../tables.ts";
import { CANDIDATE, LIST, NAME, RESIDENCE } from "../words.ts";
import { lotNotes } from "./events.ts";
import { callBlocks, groupRankingBlocks, placementBlocks } from "./group-candidates.ts";

export function preferenceRule(n: Narrator, { votes, article }: PreferenceThresholdStep): Block {
  const { share = { numerator: 0, denominator: 1 }, inclusive = false } = n.trace.rules.preference ?? {};
  const [part, figure] = [formatShare(share, n.language), n.mixed(votes)];
  return n.paragraph({
    en: `The preference threshold is ${part} of the quota: ${figure} (${n.article(article)}). Candidates with ${inclusive ? "at least that many votes" : "more votes than that"} are elected in order of their votes, as far as their list has seats. The other seats follow the order of the list.`,
    nl: `De voorkeurdrempel is ${part} van de kiesdeler: ${figure} (${n.article(article)}). Kandidaten met ${inclusive ? "ten minste zoveel" : "meer"} stemmen zijn gekozen in de volgorde van hun aantallen stemmen, voor zover hun lijst genoeg zetels heeft. De overige zetels worden toegewezen in de volgorde van de lijst.`,
  });
}

function preferenceBlocks(n: Narrator, { over, elected, lots }: Decided<PreferenceStep>, roll: Roll): Block[] {
  if (over.length === 0)
    return [n.paragraph({ en: "No candidate passes the threshold.", nl: "Geen kandidaat haalt de voorkeurdrempel." })];
  const winners = new Set(elected);
  const rows = over.map(({ id, votes }) => ({ ...roll.person(id), votes }));
  const noSeat = n.say({
    en: "over the threshold, but no seat left",
    nl: "boven de drempel, maar geen zetel meer over",
  });
  return [
    tableOf(n, rows, [
      ...PERSON_FIELDS,
      PERSON_VOTES,
      textField({ en: "Not elected", nl: "Niet gekozen" }, ({ id }) => (winners.has(id) ? "" : noSeat)),
    ]),
    ...lotNotes(n, lots, (id) => roll.person(id).phrase),
  ];
}

function listVoteBlocks(n: Narrator, step: ListVoteStep, roll: Roll): Block[] {
  const [forList, forCandidates] = [n.count(step.listVotes, "vote"), n.whole(step.candidateVotes)];
  const [listSeats, candidateSeats] = [n.count(step.listSeats, "seat"), n.whole(step.candidateSeats)];
  const split = n.say({
    en: `The list as a whole has ${forList}, and its candidates ${forCandidates}. So the list order fills ${listSeats}, and the candidates' votes ${candidateSeats}.`,
    nl: `De lijst als geheel heeft ${forList} en haar kandidaten hebben er ${forCandidates}. De lijstvolgorde beslist daarom over ${listSeats} en de stemmen per kandidaat over ${candidateSeats}.`,
  });
  const seated = step.elected.map(roll.person);
  return [paragraph(split), ...(seated.length > 0 ? [personTable(n, seated)] : [])];
}

function rankingTable(n: Narrator, order: Id[], roll: Roll, members: Member[]): Block {
  const elected = new Set(members.map(({ id }) => id));
  const place = figureField<Person>({ en: "Place", nl: "Plaats" }, ({ id }, index) =>
    markedIf(elected.has(id), n.whole(index + 1)),
  );
  const legend = elected.size > 0 ? { en: "* elected", nl: "* gekozen" } : "";
  return tableOf(n, order.map(roll.person), [place, ...PERSON_FIELDS, PERSON_VOTES], legend);
}

function deceasedBlocks(n: Narrator, { deceased, person }: Roll): Block[] {
  if (deceased.length === 0) return [];
  const who = n.join(deceased.map((id) => person(id).phrase));
  return [
    n.paragraph({
      en: `Deceased, and passed over (${n.cited("P19a")}): ${who}. The votes stay with the list.`,
      nl: `Overleden en daarom buiten beschouwing gelaten (${n.cited("P19a")}): ${who}. De stemmen blijven bij de lijst.`,
    }),
  ];
}

/** Who takes the seats of one list, and its new order. The parts get headings of the given level. */
export function listCandidateBlocks(n: Narrator, list: Id, level: 3 | 4): Block[] {
  const steps = n.outline.candidates.get(list) ?? [];
  const roll = rollOf(n, list);
  const part = (title: string, article: string, blocks: Block[]): Block[] =>
    blocks.length ? [heading(level, `${title} (${n.cited(article)})`), ...blocks] : [];
  const preference = steps.flatMap((step) => (step.kind === "preference" ? preferenceBlocks(n, step, roll) : []));
  const inOrder = stepsOf(steps, "list-order").map(({ elected }) => personTable(n, elected.map(roll.person)));
  const rankings = stepsOf(steps, "ranking");
  const ranking = rankings.some(({ set }) => set !== undefined)
    ? groupRankingBlocks(n, list, steps, roll)
    : rankings.map(({ candidates }) => rankingTable(n, candidates, roll, membersOf(n, list, roll)));
  const hasSeats = stepsOf(steps, "preference", "list-vote").some(
    (step) => step.kind === "list-vote" || step.seats > 0,
  );
  const preferred = hasSeats
    ? { en: "Elected by preference votes", nl: "Gekozen met voorkeurstemmen" }
    : { en: "Over the preference threshold", nl: "Boven de voorkeurdrempel" };
  return [
    ...deceasedBlocks(n, roll),
    ...stepsOf(steps, "list-vote").flatMap((step) => listVoteBlocks(n, step, roll)),
    ...part(n.say(preferred), "P15", [...preference, ...placementBlocks(n, steps, roll)]),
    ...part(n.say({ en: "Elected in list order", nl: "Gekozen in de volgorde van de lijst" }), "P17", [
      ...inOrder,
      ...callBlocks(n, list, steps, roll),
    ]),
    ...part(n.say({ en: "New order of the candidates", nl: "Rangschikking van de kandidaten" }), "P19", ranking),
  ];
}

export function candidateSections(n: Narrator): Block[] {
  const { preferenceThreshold, candidates } = n.outline;
  if (!preferenceThreshold) return [];
  const held = holdingsAfter(n.trace.steps);
  const lists = [...candidates.keys()].flatMap((list) => [
    heading(3, `${capitalised(n.names.list(list).phrase)}: ${n.count(held(list).seats, "seat")}`),
    ...listCandidateBlocks(n, list, 4),
  ]);
  return [
    heading(2, n.say({ en: "Seats to candidates", nl: "Toewijzing van de zetels aan de kandidaten" })),
    preferenceRule(n, preferenceThreshold),
    ...lists,
    ...alphabeticalList(n),
  ];
}

/** The official record sorts by surname. Names come as "Surname, I." or, as typed, with initials in front. */
function surnameFirst(name: string): string {
  return name
    .replace(/^(?:\p{Lu}\p{Ll}{0,2}\. ?)+(?:\(.*?\) )?/u, "")
    .replace(/^(?:(?:van|de|den|der|het|ten|ter|te|in|op|'t) )+/i, "");
}

function alphabeticalList(n: Narrator): Block[] {
  const members = [...n.outline.candidates.keys()].flatMap((list) =>
    membersOf(n, list).map((member) => ({ ...member, list })),
  );
  const { compare } = new Intl.Collator("nl", { numeric: true });
  const named = members.some(({ name }) => name);
  const rows = members.toSorted(
    (a, b) => Number(!a.name) - Number(!b.name) || compare(surnameFirst(a.name), surnameFirst(b.name)),
  );
  type Row = (typeof rows)[number];
  const title = named
    ? n.say({ en: "The elected in alphabetical order", nl: "Gekozen kandidaten in alfabetische volgorde" })
    : n.say({ en: "The elected", nl: "Gekozen kandidaten" });
  const fields: Field<Row>[] = [
    textField(RESIDENCE, ({ residence }) => residence),
    textField(LIST, ({ list }) => n.names.list(list).label),
    figureField(CANDIDATE, ({ number }) => number),
    textField(electedIn(n), ({ list, set }) => setLabel(n, list, set)),
    PERSON_VOTES,
  ];
  const unnamed = n.say({
    en: "The input has no names, so they stand by list, in order of election.",
    nl: "De invoer bevat geen namen; de gekozenen staan daarom per lijst, in de volgorde van toewijzing.",
  });
  return [
    heading(2, title),
    ...(named ? [] : [paragraph(unnamed)]),
    tableOf(n, rows, [textField(NAME, ({ name }) => name), ...fields]),
  ];
}

/** In list order, with the deceased, whose votes stay with the list. */
function annexBlocks(n: Narrator, list: List, values: ReadonlyMap<string, number>): Block[] {
  const tallies = list.districts ?? [{ ...list, district: "" }];
  const cast = tallies.flatMap(({ district, candidates = [] }) =>
    candidates.map(({ id, votes }) => ({ id, votes: votes * (values.get(district) ?? 1) })),
  );
  if (cast.length === 0) return [];
  const { person } = rollOf(n, list.id);
  const rows = [...groupBy(cast, ({ id }) => id)].map(([id, own]) => ({
    ...person(id),
    votes: sumOf(own, ({ votes }) => votes),
  }));
  // The total stands in the heading, so that a long table can run on in the next column.
  const total = sumOf(rows, ({ votes }) => votes);
  return [heading(3, `${capitalised(n.names.list(list.id).phrase)}: ${n.count(total, "vote")}`), personTable(n, rows)];
}

export function annexSection(n: Narrator): Block[] {
  const { election } = n.trace;
  const values = voteValues(election);
  return section(
    n.say({ en: "Annex: the votes of every candidate", nl: "Bijlage: stemmen per kandidaat" }),
    election.lists.flatMap((list) => annexBlocks(n, list, values)),
  );
}
