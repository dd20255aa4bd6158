import { findList } from "../model/election/names.ts";
import { InputError } from "../model/errors.ts";
import type { FileUsed } from "../model/notices.ts";
import type { Language, Phrase } from "../model/text/language.ts";
import type { Trace } from "../model/trace/types.ts";
import { type Block, section } from "./document.ts";
import { Narrator } from "./narrator.ts";
import { brokenTrace, checkSize } from "./outline.ts";
import { type Format, RENDERERS } from "./render/formats.ts";
import { electionName, filesSection, opening } from "./sections/opening.ts";
import { type Counted, electionStory, listStory, residualSeatsIn, seatStory } from "./stories.ts";

/** What to tell of. With neither, the whole count. */
export interface Subject {
  /** The id or the name of one list. */
  list?: string | undefined;
  /** The number of one residual seat of the house, from 1, or the last of them. */
  seat?: number | "last" | undefined;
}

export interface Request extends Subject, Counted {
  format: Format;
  language: Language;
  /** What the caller knows and the trace does not say, such as the verdict. It stands right below the title. */
  preface?: readonly Block[];
  /** What the caller has to say about the input. It stands before the files. */
  afterword?: readonly Block[];
  files?: readonly FileUsed[];
  /** What the first page has no room for. These sections follow the story. */
  sections?: readonly Block[];
  /** Goes before the title, and so on every printed page. */
  stamp?: Phrase | undefined;
}

/** One report, without the opening and the closing of its file. */
export interface Report {
  title: string;
  body: string;
}

export function checkSubject({ list, seat }: Subject): void {
  if (list === undefined || seat === undefined) return;
  throw new InputError("invalid-options", {
    cause: {
      en: "Both a list and a residual seat were asked for.",
      nl: "Er is zowel een lijst als een restzetel gevraagd.",
    },
    remedy: { en: "Ask for one of them.", nl: "Vraag één van beide." },
  });
}

function storyOf(n: Narrator, request: Request): { about: string; story: Block[] } {
  const { list, seat } = request;
  if (seat !== undefined) {
    const number = seat === "last" ? residualSeatsIn(n) : seat;
    return { about: `${n.say({ en: "residual seat", nl: "restzetel" })} ${number}`, story: seatStory(n, number) };
  }
  checkSize(n.trace.steps);
  if (list === undefined)
    return { about: n.say({ en: "allocation of seats", nl: "zetelverdeling" }), story: electionStory(n, request) };
  const { id } = findList(n.trace.election, list);
  return { about: n.party(id), story: listStory(n, id) };
}

function numbered(blocks: Block[]): Block[] {
  let sections = 0;
  return blocks.map((block) =>
    block.kind === "heading" && block.level === 2 ? { ...block, text: `${++sections}. ${block.text}` } : block,
  );
}

export function compose(trace: Trace, request: Request): Report {
  const { format, language, preface = [], afterword = [], files = [], stamp } = request;
  if (trace.formatVersion !== 1) throw brokenTrace("its formatVersion is not 1", "de formatVersion is niet 1");
  const n = new Narrator(trace, language);
  const { about, story } = storyOf(n, request);
  const title = `${stamp ? `${stamp[language]} – ` : ""}${electionName(n)}: ${about}`;
  const sections = numbered([
    ...story,
    ...(request.sections ?? []),
    ...section(n.say({ en: "About the input", nl: "Over de invoer" }), [...afterword]),
    ...filesSection(n, files),
  ]);
  return { title, body: RENDERERS[format].report([...opening(n, title, preface), ...sections]) };
}
