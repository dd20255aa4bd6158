import { InputError } from "../election/errors.ts";
import type { Language } from "../text/language.ts";
import type { Trace } from "../trace/types.ts";
import type { Block } from "./document.ts";
import { Narrator } from "./narrator.ts";
import { electionName, opening, type Remark } from "./sections/opening.ts";
import { electionStory } from "./stories/election.ts";
import { findList, listStory } from "./stories/list.ts";
import { seatStory } from "./stories/seat.ts";

/** What to tell of. With neither, the whole count. */
export interface Subject {
  /** The id or the name of one list. */
  list?: string | undefined;
  /** The number of one residual seat of the house, from 1. */
  seat?: number | undefined;
}

export interface Report {
  title: string;
  blocks: Block[];
}

export function checkSubject({ list, seat }: Subject): void {
  if (list === undefined || seat === undefined) return;
  throw new InputError("invalid-option", {
    cause: {
      en: "Both a list and a residual seat were asked for.",
      nl: "Er is zowel een lijst als een restzetel gevraagd.",
    },
    remedy: { en: "Ask for one of them.", nl: "Vraag één van beide." },
  });
}

function storyOf(n: Narrator, { list, seat }: Subject): { about: string; story: Block[] } {
  if (seat !== undefined) return { about: `${n.say("residual seat", "restzetel")} ${seat}`, story: seatStory(n, seat) };
  if (list === undefined) return { about: n.say("allocation of seats", "zetelverdeling"), story: electionStory(n) };
  const id = findList(n.trace.election, list);
  return { about: n.party(id), story: listStory(n, id) };
}

function numbered(blocks: Block[]): Block[] {
  let sections = 0;
  return blocks.map((block) =>
    block.kind === "heading" && block.level === 2 ? { ...block, text: `${++sections}. ${block.text}` } : block,
  );
}

/** A report, before it has a format. */
export function compose(trace: Trace, language: Language, subject: Subject, remarks: readonly Remark[] = []): Report {
  checkSubject(subject);
  const n = new Narrator(trace, language);
  const { about, story } = storyOf(n, subject);
  const title = `${electionName(n)}: ${about}`;
  return { title, blocks: [...opening(n, title, remarks), ...numbered(story)] };
}
