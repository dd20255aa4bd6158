import { groupBy, runsOf } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import type { CallStep, PlacementStep } from "../../model/trace/candidate-steps.ts";
import { type Block, entries, note, paragraph } from "../document.ts";
import type { Person, Roll } from "../members.ts";
import { electedIn, PERSON_FIELDS, PERSON_VOTES, personTable, setLabel } from "../members.ts";
import type { Narrator } from "../narrator.ts";
import { type Decided, stepsOf } from "../outline.ts";
import { figureField, tableOf, textField } from "../tables.ts";
import { ranges } from "../voice.ts";
import { VOTES_THERE } from "../words.ts";
import { lotNotes } from "./events.ts";
import { residualBlocks } from "./residual.ts";

type CallRow = Person & { round: number; set: Id; others: Id[] };

function seatMoved(
  n: Narrator,
  { list, candidate, set, from, article, lots }: Decided<PlacementStep>,
  roll: Roll,
): Block[] {
  if (from === undefined) return [];
  const who = roll.person(candidate).phrase;
  const [gains, loses] = [n.party(set, { group: list }), n.party(from, { group: list })];
  const text = n.say({
    en: `No list that ${who} is on has a free seat. The candidate is elected on ${gains} all the same, and ${loses} loses the seat that was awarded last.`,
    nl: `Geen van de lijsten waarop ${who} voorkomt, heeft nog een zetel vrij. De kandidaat is niettemin gekozen op ${gains}; daartegenover vervalt de laatst toegewezen zetel, die van ${loses}.`,
  });
  return [
    ...lotNotes(n, lots),
    note(`${n.say({ en: "A seat moves", nl: "Een zetel gaat over" })} (${n.article(article)})`, text),
  ];
}

/** P 16. */
export function placementBlocks(n: Narrator, steps: Decided[], roll: Roll): Block[] {
  const placements = steps.filter((step): step is Decided<PlacementStep> => step.kind === "placement");
  if (placements.length === 0) return [];
  const rows = placements.map((step) => ({ ...roll.person(step.candidate), step }));
  const votesThere = ({ sets, set }: PlacementStep): number => sets.find(({ id }) => id === set)?.votes ?? 0;
  return [
    n.paragraph({
      en: `Each is elected on the list where he or she has the most votes, among those with a free seat (${n.cited("P16.1")}).`,
      nl: `Ieder van hen geldt als gekozen op de lijst waarop hij of zij de meeste stemmen kreeg, voor zover die nog een zetel vrij heeft (${n.cited("P16.1")}).`,
    }),
    tableOf(n, rows, [
      ...PERSON_FIELDS,
      textField(electedIn(n), ({ step }) => setLabel(n, step.list, step.set)),
      figureField(VOTES_THERE, ({ step }) => n.whole(votesThere(step))),
      textField({ en: "Article", nl: "Artikel" }, ({ step }) => n.shortArticle(step.article)),
    ]),
    ...placements.flatMap((step) => seatMoved(n, step, roll)),
  ];
}

/** One row for each candidate in a round: the set that elects, and those that called in vain. */
function callRows(step: CallStep, round: number, roll: Roll): CallRow[] {
  const passed = groupBy(
    step.calls.filter(({ elected }) => !elected),
    ({ candidate }) => candidate,
  );
  return step.calls
    .filter(({ elected }) => elected)
    .map(({ candidate, set, votes }) => ({
      ...roll.person(candidate),
      round,
      set,
      votes,
      others: passed.get(candidate)?.map((call) => call.set) ?? [],
    }));
}

function callsTable(n: Narrator, list: Id, rows: CallRow[]): Block {
  return tableOf(n, rows, [
    figureField({ en: "Round", nl: "Ronde" }, ({ round }) => n.whole(round)),
    ...PERSON_FIELDS,
    textField(electedIn(n), ({ set }) => setLabel(n, list, set)),
    { ...PERSON_VOTES, heading: VOTES_THERE },
    textField({ en: "Also called in", nl: "Ook aan de beurt in" }, ({ others }) =>
      ranges(others.map((set) => n.names.set(list, set).number)).join(", "),
    ),
  ]);
}

/** P 17 and P 18, with the seats that a set passes on between the rounds. */
export function callBlocks(n: Narrator, list: Id, steps: Decided[], roll: Roll): Block[] {
  const calling = steps.filter(({ kind }) => kind === "call" || kind === "exhausted" || kind === "residual-seat");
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
  return [paragraph(rule), ...blocks];
}

/** P 19. The lists of a group differ in a few names only, so each order is given by number. */
export function groupRankingBlocks(n: Narrator, list: Id, steps: Decided[], roll: Roll): Block[] {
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
    entries(orders),
    n.paragraph({
      en: "The candidates behind these numbers, with their votes on all lists together:",
      nl: "De kandidaten bij deze nummers, met hun stemmen op de gezamenlijke lijsten:",
    }),
    personTable(n, roll.living.map(roll.person)),
  ];
}
