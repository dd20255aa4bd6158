/* The seats to the candidates (P 15 to P 19), the elected in alphabetical order, and the votes of all. */

import { groupBy, runsOf } from "../../model/collections.ts";
import type { Id, List } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { sumOf } from "../../model/exact.ts";
import { capitalised, type Phrase } from "../../model/text/language.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { holdingsAfter } from "../../model/trace/ledger.ts";
import { type Block, entries, markedIf } from "../document.ts";
import { membersOf, PERSON_VOTES, type Person, type Roll, rollOf, setLabel } from "../members.ts";
import { type Decided, type Narrator, type StepOf, stepsOf } from "../narrator.ts";
import { type Field, figureField, nameFields, tableOf, textField } from "../tables.ts";
import { ranges } from "../voice.ts";
import { CANDIDATE, ELECTED_IN, LIST, NAME, RESIDENCE, VOTES_THERE } from "../words.ts";
import { articleNote, lotNotes } from "./events.ts";
import { residualBlocks } from "./residual.ts";

const PERSON_FIELDS: readonly Field<Person>[] = nameFields(CANDIDATE, NAME, (person) => person);

function personTable(n: Narrator, persons: readonly Person[]): Block {
  return tableOf(n, persons, [...PERSON_FIELDS, PERSON_VOTES]);
}

export function preferenceRule(n: Narrator, { votes, article }: StepOf<"preference-threshold">): Block {
  const { share = { numerator: 0, denominator: 1 }, inclusive = false } = n.trace.rules.preference ?? {};
  const [part, figure] = [formatShare(share, n.language), n.mixed(votes)];
  return n.paragraph({
    en: `The preference threshold is ${part} of the quota: ${figure} (${n.article(article)}). Candidates with ${inclusive ? "at least that many votes" : "more votes than that"} are elected in order of their votes, as far as their list has seats. The other seats follow the order of the list.`,
    nl: `De voorkeurdrempel is ${part} van de kiesdeler: ${figure} (${n.article(article)}). Kandidaten met ${inclusive ? "ten minste zoveel" : "meer"} stemmen zijn gekozen in de volgorde van hun aantallen stemmen, voor zover hun lijst genoeg zetels heeft. De overige zetels worden toegewezen in de volgorde van de lijst.`,
  });
}

function preferenceBlocks(n: Narrator, { over, elected, lots }: StepOf<"preference">, roll: Roll): Block[] {
  if (over.length === 0)
    return [n.paragraph({ en: "No candidate passes the threshold.", nl: "Geen kandidaat haalt de voorkeurdrempel." })];
  const winners = new Set(elected);
  const rows = over.map(({ id, votes }) => ({ ...roll.person(id), votes }));
  const noSeat = { en: "over the threshold, but no seat left", nl: "boven de drempel, maar geen zetel meer over" };
  return [
    tableOf(n, rows, [
      ...PERSON_FIELDS,
      PERSON_VOTES,
      textField({ en: "Not elected", nl: "Niet gekozen" }, ({ id }) => (winners.has(id) ? "" : noSeat)),
    ]),
    ...lotNotes(n, lots, (id) => roll.person(id).phrase),
  ];
}

function listVoteBlocks(n: Narrator, step: StepOf<"list-vote">, roll: Roll): Block[] {
  const [forList, forCandidates] = [n.count(step.listVotes, "vote"), n.whole(step.candidateVotes)];
  const [listSeats, candidateSeats] = [n.count(step.listSeats, "seat"), n.whole(step.candidateSeats)];
  const split = n.say({
    en: `The list as a whole has ${forList}, and its candidates ${forCandidates}. So the list order fills ${listSeats}, and the candidates' votes ${candidateSeats}.`,
    nl: `De lijst als geheel heeft ${forList} en haar kandidaten hebben er ${forCandidates}. De lijstvolgorde beslist daarom over ${listSeats} en de stemmen per kandidaat over ${candidateSeats}.`,
  });
  const seated = step.elected.map(roll.person);
  return [n.paragraph(split), ...(seated.length > 0 ? [personTable(n, seated)] : [])];
}

function rankingTable(n: Narrator, list: Id, order: Id[], roll: Roll): Block {
  const elected = new Set(membersOf(n, list, roll).map(({ id }) => id));
  const place = figureField<Person>({ en: "Place", nl: "Plaats" }, ({ id }, index) =>
    markedIf(elected.has(id), n.whole(index + 1)),
  );
  const legend = elected.size > 0 && { en: "* elected", nl: "* gekozen" };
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
  const part = (title: Phrase, article: string, blocks: Block[]): Block[] =>
    n.section(level, `${n.say(title)} (${n.cited(article)})`, blocks);
  const preference = stepsOf(steps, "preference").flatMap((step) => preferenceBlocks(n, step, roll));
  const inOrder = stepsOf(steps, "list-order").map(({ elected }) => personTable(n, elected.map(roll.person)));
  const rankings = stepsOf(steps, "ranking");
  const ranking = rankings.some(({ set }) => set !== undefined)
    ? groupRankingBlocks(n, list, steps, roll)
    : rankings.map(({ candidates }) => rankingTable(n, list, candidates, roll));
  const hasSeats = steps.some((step) => step.kind === "list-vote" || (step.kind === "preference" && step.seats > 0));
  const preferred = hasSeats
    ? { en: "Elected by preference votes", nl: "Gekozen met voorkeurstemmen" }
    : { en: "Over the preference threshold", nl: "Boven de voorkeurdrempel" };
  return [
    ...deceasedBlocks(n, roll),
    ...stepsOf(steps, "list-vote").flatMap((step) => listVoteBlocks(n, step, roll)),
    ...part(preferred, "P15", [...preference, ...placementBlocks(n, steps, roll)]),
    ...part({ en: "Elected in list order", nl: "Gekozen in de volgorde van de lijst" }, "P17", [
      ...inOrder,
      ...callBlocks(n, list, steps, roll),
    ]),
    ...part({ en: "New order of the candidates", nl: "Rangschikking van de kandidaten" }, "P19", ranking),
  ];
}

export function candidateSections(n: Narrator): Block[] {
  const { preferenceThreshold, candidates } = n.outline;
  if (!preferenceThreshold) return [];
  const held = holdingsAfter(n.trace.steps);
  const lists = [...candidates.keys()].flatMap((list) => [
    n.heading(3, `${capitalised(n.names.list(list).phrase)}: ${n.count(held(list).seats, "seat")}`),
    ...listCandidateBlocks(n, list, 4),
  ]);
  return [
    n.heading(2, { en: "Seats to candidates", nl: "Toewijzing van de zetels aan de kandidaten" }),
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
  const rows = members.toSorted(
    (a, b) => Number(!a.name) - Number(!b.name) || compare(surnameFirst(a.name), surnameFirst(b.name)),
  );
  const table = tableOf(n, rows, [
    textField(NAME, ({ name }) => name),
    textField(RESIDENCE, ({ residence }) => residence),
    textField(LIST, ({ list }) => n.names.list(list).label),
    figureField(CANDIDATE, ({ number }) => number),
    textField(electedIn(n), ({ list, set }) => setLabel(n, list, set)),
    PERSON_VOTES,
  ]);
  const title = { en: "The elected in alphabetical order", nl: "Gekozen kandidaten in alfabetische volgorde" };
  if (members.some(({ name }) => name)) return n.section(2, title, [table]);
  const unnamed = n.paragraph({
    en: "The input has no names, so they stand by list, in order of election.",
    nl: "De invoer bevat geen namen; de gekozenen staan daarom per lijst, in de volgorde van toewijzing.",
  });
  return n.section(2, { en: "The elected", nl: "Gekozen kandidaten" }, [unnamed, table]);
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
  return [
    n.heading(3, `${capitalised(n.names.list(list.id).phrase)}: ${n.count(total, "vote")}`),
    personTable(n, rows),
  ];
}

export function annexSection(n: Narrator): Block[] {
  const { election } = n.trace;
  const values = voteValues(election);
  const lists = election.lists.flatMap((list) => annexBlocks(n, list, values));
  return n.section(2, { en: "Annex: the votes of every candidate", nl: "Bijlage: stemmen per kandidaat" }, lists);
}

/* In a group, each member is elected on one of its sets (P 16 to P 19). */

type CallRow = Person & { round: number; set: Id; others: Id[] };

function electedIn(n: Narrator): string {
  return `${n.say(ELECTED_IN)} ${n.names.districtWord(1)}`;
}

function seatMoved(n: Narrator, step: StepOf<"placement">, roll: Roll): Block[] {
  const { list, candidate, set, from, article, lots } = step;
  if (from === undefined) return [];
  const who = roll.person(candidate).phrase;
  const [gains, loses] = [n.party(set, { group: list }), n.party(from, { group: list })];
  const text = n.say({
    en: `No list that ${who} is on has a free seat. The candidate is elected on ${gains} all the same, and ${loses} loses the seat that was awarded last.`,
    nl: `Geen van de lijsten waarop ${who} voorkomt, heeft nog een zetel vrij. De kandidaat is niettemin gekozen op ${gains}; daartegenover vervalt de laatst toegewezen zetel, die van ${loses}.`,
  });
  return [...lotNotes(n, lots), articleNote(n, { en: "A seat moves", nl: "Een zetel gaat over" }, article, text)];
}

/** P 16. */
function placementBlocks(n: Narrator, steps: Decided[], roll: Roll): Block[] {
  const placements = stepsOf(steps, "placement");
  if (placements.length === 0) return [];
  const rows = placements.map((step) => ({ ...step, ...roll.person(step.candidate) }));
  return [
    n.paragraph({
      en: `Each is elected on the list where he or she has the most votes, among those with a free seat (${n.cited("P16.1")}).`,
      nl: `Ieder van hen geldt als gekozen op de lijst waarop hij of zij de meeste stemmen kreeg, voor zover die nog een zetel vrij heeft (${n.cited("P16.1")}).`,
    }),
    tableOf(n, rows, [
      ...PERSON_FIELDS,
      textField(electedIn(n), ({ list, set }) => setLabel(n, list, set)),
      figureField(VOTES_THERE, ({ sets, set }) => sets.find(({ id }) => id === set)?.votes ?? 0),
      textField({ en: "Article", nl: "Artikel" }, ({ article }) => n.shortArticle(article)),
    ]),
    ...placements.flatMap((step) => seatMoved(n, step, roll)),
  ];
}

/** One row for each candidate in a round: the set that elects, and those that called in vain. */
function callRows({ calls }: StepOf<"call">, round: number, roll: Roll): CallRow[] {
  const byCandidate = groupBy(calls, ({ candidate }) => candidate);
  return calls
    .filter(({ elected }) => elected)
    .map(({ candidate, set, votes }) => {
      const others = byCandidate.get(candidate)?.flatMap((call) => (call.elected ? [] : call.set)) ?? [];
      return { ...roll.person(candidate), round, set, votes, others };
    });
}

function callsTable(n: Narrator, list: Id, rows: CallRow[]): Block {
  return tableOf(n, rows, [
    figureField({ en: "Round", nl: "Ronde" }, ({ round }) => round),
    ...PERSON_FIELDS,
    textField(electedIn(n), ({ set }) => setLabel(n, list, set)),
    { ...PERSON_VOTES, heading: VOTES_THERE },
    textField({ en: "Also called in", nl: "Ook aan de beurt in" }, ({ others }) =>
      ranges(others.map((set) => n.names.set(list, set).number)).join(", "),
    ),
  ]);
}

/** P 17 and P 18, with the seats that a set passes on between the rounds. */
function callBlocks(n: Narrator, list: Id, steps: Decided[], roll: Roll): Block[] {
  const calling = stepsOf(steps, "call", "exhausted", "residual-seat");
  let rounds = 0;
  const blocks = runsOf(calling, (a, b) => (a.kind === "call") === (b.kind === "call")).flatMap((run) => {
    const rows = stepsOf(run, "call").flatMap((step) => callRows(step, ++rounds, roll));
    return rows.length
      ? [callsTable(n, list, rows)]
      : residualBlocks(n, { within: { group: list }, steps: run }, "with sentences");
  });
  if (blocks.length === 0) return [];
  const rule = n.say({
    en: `Each list calls its next candidates for its free seats (${n.cited("P17")}). One who is called on several lists is elected where he or she has the most votes, and the other lists call again (${n.cited("P18")}).`,
    nl: `De overige zetels gaan in de volgorde van elke lijst naar de nog niet gekozen kandidaten (${n.cited("P17")}). Wie op meer lijsten aan de beurt is, geldt als gekozen op de lijst waarop hij of zij de meeste stemmen kreeg; op de andere is dan de volgende aan de beurt (${n.cited("P18")}).`,
  });
  return [n.paragraph(rule), ...blocks];
}

/** P 19. The lists of a group differ in a few names only, so each order is given by number. */
function groupRankingBlocks(n: Narrator, list: Id, steps: Decided[], roll: Roll): Block[] {
  const district = n.names.districtWord(1);
  const orders = stepsOf(steps, "ranking").map(({ set, candidates }) => ({
    label: setLabel(n, list, set),
    text:
      ranges(candidates.map((id) => roll.person(id).number)).join(", ") ||
      n.say({ en: "no candidates", nl: "geen kandidaten" }),
  }));
  return [
    n.paragraph({
      en: `By ${district}, the numbers of the candidates in their new order:`,
      nl: `Per ${district} de nummers van de kandidaten in de nieuwe volgorde:`,
    }),
    ...entries(orders),
    n.paragraph({
      en: "The candidates behind these numbers, with their votes on all lists together:",
      nl: "De kandidaten bij deze nummers, met hun stemmen op de gezamenlijke lijsten:",
    }),
    personTable(n, roll.living.map(roll.person)),
  ];
}
