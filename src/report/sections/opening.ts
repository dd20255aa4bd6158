/* What stands before and after every story: the election and its law, and the files that were read. */

import type { FileUsed } from "../../model/notices.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { describeCaveat } from "../../model/trace/caveats.ts";
import type { Caveat } from "../../model/trace/types.ts";
import { premiseBlocks } from "../context.ts";
import { type Block, type Entry, entries, heading, type Note, note, paragraph } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import type { Voice } from "../voice.ts";
import { BODY_NAMES, CHANGED_RULES, DATE, LAW, SEATS, WARNING } from "../words.ts";

export function electionName({ trace: { election }, language }: Narrator): string {
  return clipped(election.name?.trim() || BODY_NAMES[election.body][language]);
}

function lawText(n: Narrator): string {
  const { election, rules, changes } = n.trace;
  if (rules.reconstruction)
    return n.say({ en: "Electoral Act of 1917, reconstructed", nl: "Kieswet van 1917, gereconstrueerd" });
  const law = n.say({
    en: `Electoral Act (Kieswet), chapter ${rules.chapter}`,
    nl: `Kieswet, hoofdstuk ${rules.chapter}`,
  });
  const version = election.date
    ? n.say({ en: "with the rules in force on that date", nl: "met de regels die op die datum golden" })
    : n.say({ en: "with the latest rules", nl: "met de meest recente regels" });
  return `${law}, ${version}${changes.length ? n.say({ en: ", changed as stated below", nl: ", gewijzigd zoals hieronder vermeld" }) : ""}`;
}

function facts(n: Narrator): Entry[] {
  const { election, rules } = n.trace;
  return [
    { label: n.say({ en: "Body", nl: "Orgaan" }), text: n.say(BODY_NAMES[election.body]) },
    { label: n.say(DATE), text: election.date ? n.day(election.date) : "" },
    { label: n.say(SEATS), text: n.whole(rules.seats) },
    { label: n.say(LAW), text: lawText(n) },
    {
      label: n.say({ en: "Status", nl: "Status" }),
      text: n.say({
        en: "An independent calculation. Only the central electoral committee establishes a result.",
        nl: "Een onafhankelijke berekening. Alleen het centraal stembureau stelt de uitslag vast.",
      }),
    },
  ].filter(({ text }) => text);
}

function changedRules(n: Narrator): Note[] {
  const { election, changes } = n.trace;
  if (changes.length === 0) return [];
  const what = describeChanges(election, n.trace).map((change) => n.say(change));
  const warning = n.say({ en: "This is not the result under the law.", nl: "Dit is niet de uitslag volgens de wet." });
  return [note(n.say(CHANGED_RULES), `${what.join("; ")}. ${warning}`)];
}

function caveatNote(n: Narrator, caveat: Caveat): Note {
  const text = n.say(describeCaveat(caveat, n.trace.election));
  if (caveat.code !== "simulated-lot") return note(n.say(WARNING), text, "warning");
  const seed = quoted(n.trace.seed ?? "");
  return note(
    n.say({ en: "Simulated lot", nl: "Gesimuleerde loting" }),
    `${text} ${n.say({ en: "Seed", nl: "Startwaarde" })}: ${seed}.`,
  );
}

/** The title, the election and the law, and all that a reader must know before believing the rest. */
export function opening(n: Narrator, title: string, preface: readonly Block[]): Block[] {
  return [
    heading(1, title),
    ...premiseBlocks(n, n.trace.election),
    ...changedRules(n),
    ...preface,
    ...n.trace.caveats.map((caveat) => caveatNote(n, caveat)),
    entries(facts(n)),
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

export function filesSection(v: Voice, files: readonly FileUsed[]): Block[] {
  const compare = {
    en: "Compare each hash with the one in the official record.",
    nl: "Vergelijk elke hashcode met die in het proces-verbaal.",
  };
  if (files.length === 0) return [];
  return [
    heading(2, v.say({ en: "The files that were read", nl: "Gelezen bestanden" })),
    v.paragraph(compare, files.some(({ name }) => /\.(xml|eml)$/i.test(name)) ? CANONICAL : ""),
    ...files.flatMap(({ name, sha256 }) => [paragraph(name), entries([{ label: "SHA-256", text: inFours(sha256) }])]),
  ];
}
