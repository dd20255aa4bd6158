import type { FileUsed } from "../../formats/source.ts";
import { type Block, entries, heading, paragraph } from "../document.ts";
import type { Voice } from "../voice.ts";

/** As the official record prints a hash. */
function inFours(hash: string): string {
  return hash.replace(/.{4}(?=.)/g, "$& ");
}

function hashBlocks(v: Voice, { name, sha256, canonicalSha256 }: FileUsed): Block[] {
  const canonical = canonicalSha256 && {
    label: v.say({ en: "canonical XML", nl: "canonieke XML" }),
    text: inFours(canonicalSha256),
  };
  return [paragraph(name), entries([{ label: "SHA-256", text: inFours(sha256) }, ...(canonical ? [canonical] : [])])];
}

export function filesSection(v: Voice, files: readonly FileUsed[]): Block[] {
  if (files.length === 0) return [];
  const mayDiffer = files.filter(({ mayDiffer }) => mayDiffer).map(({ name }) => name);
  const caution = v.say({
    en: `OSV takes the hash of a file's canonical XML, which can differ from that of its bytes for ${v.some(mayDiffer, String)}.`,
    nl: `OSV berekent de hashcode over de canonieke XML; die kan afwijken van de hashcode over de bytes bij ${v.some(mayDiffer, String)}.`,
  });
  return [
    heading(2, v.say({ en: "The files that were read", nl: "Gelezen bestanden" })),
    paragraph(
      v.say({
        en: "Compare each hash with the one in the official record.",
        nl: "Vergelijk elke hashcode met die in het proces-verbaal.",
      }),
      mayDiffer.length > 0 ? caution : "",
    ),
    ...files.flatMap((file) => hashBlocks(v, file)),
  ];
}
