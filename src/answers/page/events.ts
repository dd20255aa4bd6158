/* The events after an election as the reader keeps them: in order of date, and each of them possible. */

import { attempt } from "../../analysis/seats.ts";
import { LotNeededError, type Succession } from "../../law/index.ts";
import type { SuccessionEvent } from "../../model/election/types.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { type Block, paragraph } from "../../report/document.ts";
import { renderText } from "../../report/render/text.ts";
import { decisionTexts, successionBlocks } from "../../report/results/succession.ts";
import { Voice } from "../../report/voice.ts";
import { type Answer, flagsFor } from "../answer.ts";
import { answerSuccession } from "../succession.ts";
import { choicesOf } from "./count.ts";
import { VOICES } from "./problem.ts";
import { underTheLaw, type Worded } from "./question.ts";
import type { Known, TieView } from "./views.ts";

type Events = readonly SuccessionEvent[];

export interface SuccessionView {
  blocks: Block[];
  /** The events that cannot have happened, and why. An address or a file can hold those. */
  leftOut: Map<number, Phrase>;
  /** Where an appointment awaits a lot (W 5). */
  choices?: TieView["choices"];
  /** What the command prints, where it has an answer. */
  printed?: string;
  /** The decisions and their warnings in unbroken lines, to paste in a letter. */
  reasons?: string;
}

/** Without `at` it adds the event, and without `event` it removes one. */
export interface EventChange {
  at?: number | undefined;
  event?: SuccessionEvent | undefined;
}

/** The answer to all events that are possible, up to one that awaits a lot. */
interface Course {
  answer: Answer<Succession>;
  leftOut: Map<SuccessionEvent, KieswetError>;
  tie?: { event: SuccessionEvent; error: LotNeededError };
}

function eventsOf({ subject, recorded }: Known): Events {
  return recorded.events ?? subject.events ?? [];
}

/** Halves its way to the event at which the story stops being possible. */
function firstFailing(events: Events, tryOut: (events: Events) => unknown): number {
  let [possible, failing] = [0, events.length];
  while (failing - possible > 1) {
    const middle = (possible + failing) >> 1;
    if (tryOut(events.slice(0, middle)) instanceof KieswetError) failing = middle;
    else possible = middle;
  }
  return failing - 1;
}

function follow(known: Known, all: Events): Course {
  const lawful = underTheLaw(known);
  const election = { ...lawful.election, lots: known.recorded.lots ?? known.subject.election.lots ?? [] };
  const tryOut = (events: Events): Answer<Succession> | KieswetError =>
    attempt(() => answerSuccession({ ...lawful, election, events: [...events] }));
  const course: Omit<Course, "answer"> = { leftOut: new Map() };
  for (let events = all; ; ) {
    const answer = tryOut(events);
    if (!(answer instanceof KieswetError)) return { ...course, answer };
    if (events.length === 0) throw answer;
    const at = firstFailing(events, tryOut);
    const [event, error] = [events[at] as SuccessionEvent, tryOut(events.slice(0, at + 1)) as KieswetError];
    if (error instanceof LotNeededError) course.tie = { event, error };
    else course.leftOut.set(event, error);
    events = events.toSpliced(at, error instanceof LotNeededError ? events.length : 1);
  }
}

export function succession({ language, ...known }: Worded<Known>): SuccessionView {
  const [v, { election }, events] = [VOICES[language], known.subject, eventsOf(known)];
  const { answer, leftOut, tie } = follow(known, events);
  const view = {
    blocks: successionBlocks(v, election, answer.found),
    leftOut: new Map([...leftOut].map(([event, { problem }]) => [events.indexOf(event), problem.cause])),
  };
  if (tie) {
    const blocks = [...view.blocks, paragraph(v.say(tie.error.problem.cause))];
    return { ...view, blocks, choices: choicesOf(v, tie.error, election) };
  }
  if (leftOut.size > 0) return view;
  const decisions = decisionTexts(v, answer.found);
  const warnings = answer.found.warnings.map(({ text }) => v.say(text));
  return {
    ...view,
    printed: renderText(answer.blocks(new Voice(language, flagsFor))),
    ...(decisions.length > 0 && { reasons: [...decisions, ...warnings].join("\n\n") }),
  };
}

/** An event keeps its place, or goes last if it is new, as far as the dates allow. */
function placed(events: Events, { at = events.length, event }: EventChange): SuccessionEvent[] {
  const others = events.toSpliced(at, 1);
  if (!event) return others;
  const day = event.date;
  if (!day) return others.toSpliced(at, 0, event);
  const afterEarlier = others.findLastIndex(({ date }) => date && date < day) + 1;
  const firstLater = others.findIndex(({ date }) => date && date > day);
  return others.toSpliced(Math.max(afterEarlier, Math.min(at, firstLater < 0 ? at : firstLater)), 0, event);
}

const AWAITS_LOT: Phrase = {
  en: "An earlier appointment awaits a lot, so this event cannot be checked.",
  nl: "Een eerdere benoeming wacht op een loting, dus deze gebeurtenis is niet na te gaan.",
};

/** The events after a change, which is refused if it makes any of them impossible. */
export function changeEvents({ change, ...known }: Known & { change: EventChange }): SuccessionEvent[] {
  const before = eventsOf(known);
  const events = placed(before, change);
  const { leftOut, tie } = follow(known, events);
  if (tie && change.event && events.indexOf(change.event) > events.indexOf(tie.event)) {
    const remedy = { en: "Record that lot first.", nl: "Leg eerst die loting vast." };
    throw new InputError("impossible-event", { cause: AWAITS_LOT, remedy });
  }
  const already = leftOut.size > 0 ? follow(known, before).leftOut : undefined;
  const [event, error] = [...leftOut].find(([one]) => !already?.has(one)) ?? [];
  if (!event || !error) return events;
  const { cause, remedy } = error.problem;
  if (event === change.event) throw new InputError("impossible-event", { cause, remedy });
  const number = before.indexOf(event) + 1;
  const lead = {
    en: `That would make event ${number} impossible.`,
    nl: `Dat zou gebeurtenis ${number} onmogelijk maken.`,
  };
  throw new InputError("impossible-event", {
    cause: inBoth((language) => `${lead[language]} ${cause[language]}`),
    remedy: { en: "Edit or remove that event first.", nl: "Wijzig of verwijder eerst die gebeurtenis." },
  });
}
