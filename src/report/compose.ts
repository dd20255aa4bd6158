/* A report as a whole: its story, with the election and its law before it, and the files that were read after it. */

import { findList } from "../model/election/names.ts";
import { InputError } from "../model/errors.ts";
import type { FileUsed } from "../model/notices.ts";
import { describeChanges } from "../model/rules/describe.ts";
import { type Language, type Phrase, quoted } from "../model/text/language.ts";
import { clipped } from "../model/text/names.ts";
import { describeCaveat } from "../model/trace/caveats.ts";
import type { Caveat, Trace } from "../model/trace/types.ts";
import { premiseBlocks } from "./context.ts";
import { type Block, type Entry, entries, type Note } from "./document.ts";
import { brokenTrace, checkSize, Narrator } from "./narrator.ts";
import { type Format, RENDERERS } from "./render/formats.ts";
import { type Counted, electionStory, listStory, residualSeatsIn, seatStory } from "./stories.ts";
import type { Voice } from "./voice.ts";
import { BODY_NAMES, CHANGED_RULES, DATE, LAW, SEATS, WARNING } from "./words.ts";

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
  const name = clipped(trace.election.name?.trim() || n.say(BODY_NAMES[trace.election.body]));
  const title = `${stamp ? `${stamp[language]} – ` : ""}${name}: ${about}`;
  const sections = numbered([
    ...story,
    ...(request.sections ?? []),
    ...n.section(2, { en: "About the input", nl: "Over de invoer" }, afterword),
    ...filesSection(n, files),
  ]);
  return { title, body: RENDERERS[format].report([...opening(n, title, preface), ...sections]) };
}

function lawText(n: Narrator): Phrase {
  const { election, rules, changes } = n.trace;
  if (rules.reconstruction)
    return { en: "Electoral Act of 1917, reconstructed", nl: "Kieswet van 1917, gereconstrueerd" };
  const version = election.date
    ? n.say({ en: "with the rules in force on that date", nl: "met de regels die op die datum golden" })
    : n.say({ en: "with the latest rules", nl: "met de meest recente regels" });
  const asBelow = { en: ", changed as stated below", nl: ", gewijzigd zoals hieronder vermeld" };
  const changed = changes.length ? n.say(asBelow) : "";
  return {
    en: `Electoral Act (Kieswet), chapter ${rules.chapter}, ${version}${changed}`,
    nl: `Kieswet, hoofdstuk ${rules.chapter}, ${version}${changed}`,
  };
}

const STANDING: Phrase = {
  en: "An independent calculation. Only the central electoral committee establishes a result.",
  nl: "Een onafhankelijke berekening. Alleen het centraal stembureau stelt de uitslag vast.",
};

function facts(n: Narrator): Entry[] {
  const { election, rules } = n.trace;
  return [
    { label: n.say({ en: "Body", nl: "Orgaan" }), text: n.say(BODY_NAMES[election.body]) },
    { label: n.say(DATE), text: election.date ? n.day(election.date) : "" },
    { label: n.say(SEATS), text: n.whole(rules.seats) },
    { label: n.say(LAW), text: n.say(lawText(n)) },
    { label: "Status", text: n.say(STANDING) },
  ].filter(({ text }) => text);
}

function changedRules(n: Narrator): Note[] {
  const { election, changes } = n.trace;
  if (changes.length === 0) return [];
  const what = describeChanges(election, n.trace).map((change) => n.say(change));
  const warning = n.say({ en: "This is not the result under the law.", nl: "Dit is niet de uitslag volgens de wet." });
  return [n.note(CHANGED_RULES, `${what.join("; ")}. ${warning}`)];
}

function caveatNote(n: Narrator, caveat: Caveat): Note {
  const text = n.say(describeCaveat(caveat, n.trace.election));
  if (caveat.code !== "simulated-lot") return n.note(WARNING, text, "warning");
  const seed = `${n.say({ en: "Seed", nl: "Startwaarde" })}: ${quoted(n.trace.seed ?? "")}.`;
  return n.note({ en: "Simulated lot", nl: "Gesimuleerde loting" }, `${text} ${seed}`);
}

/** The title, the election and the law, and all that a reader must know before believing the rest. */
function opening(n: Narrator, title: string, preface: readonly Block[]): Block[] {
  return [
    n.heading(1, title),
    ...premiseBlocks(n, n.trace.election),
    ...changedRules(n),
    ...preface,
    ...n.trace.caveats.map((caveat) => caveatNote(n, caveat)),
    ...entries(facts(n)),
  ];
}

/** As the official record prints a hash. */
function inFours(hash: string): string {
  return hash.replace(/.{4}(?=.)/g, "$& ");
}

const CANONICAL: Phrase = {
  en: "These are hashes of the bytes, as Abacus takes them. Where an EML file names a CanonicalizationMethod, OSV takes that of its canonical XML. That is the same for a file as OSV wrote it, but may differ for one that was saved again or has another encoding.",
  nl: "Dit zijn hashcodes over de bytes, zoals Abacus ze berekent. Noemt een EML-bestand een CanonicalizationMethod, dan berekent OSV de hashcode over de canonieke XML. Die is gelijk voor een bestand zoals OSV het schreef, maar kan afwijken als het opnieuw is opgeslagen of een andere tekencodering heeft.",
};

function filesSection(v: Voice, files: readonly FileUsed[]): Block[] {
  if (files.length === 0) return [];
  const compare = {
    en: "Compare each hash with the one in the official record.",
    nl: "Vergelijk elke hashcode met die in het proces-verbaal.",
  };
  const hash = (sha256: string): Block[] => entries([{ label: "SHA-256", text: inFours(sha256) }]);
  return v.section(2, { en: "The files that were read", nl: "Gelezen bestanden" }, [
    v.paragraph(compare, files.some(({ name }) => /\.(xml|eml)$/i.test(name)) && CANONICAL),
    ...files.flatMap(({ name, sha256 }) => [v.paragraph(name), ...hash(sha256)]),
  ]);
}
