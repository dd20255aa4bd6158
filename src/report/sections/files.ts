import type { FileUsed } from "../../model/notices.ts";
import type { Phrase } from "../../model/text/language.ts";
import { type Block, entries, heading, paragraph } from "../document.ts";
import type { Voice } from "../voice.ts";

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
    paragraph(v.say(compare), files.some(({ name }) => /\.(xml|eml)$/i.test(name)) ? v.say(CANONICAL) : ""),
    ...files.flatMap(({ name, sha256 }) => [paragraph(name), entries([{ label: "SHA-256", text: inFours(sha256) }])]),
  ];
}
