import { groupBy } from "../../model/collections.ts";
import type { Notice } from "../../model/notices.ts";
import { info, warning } from "../../model/notices.ts";
import { districtCounted } from "./districts.ts";
import { conflict, fileNames, someOf } from "./problems.ts";
import type { Dossier, Identity, Message } from "./types.ts";

/** Sorts the messages of one election by their role. A copy counts once, and a correction replaces what it corrects. */
export function dossierOf(election: Identity, messages: readonly Message[], notices: Notice[]): Dossier {
  const dossier: Dossier = { election, candidateLists: [], counts: [] };
  const hasTotal = messages.some(({ type }) => type === "510d");
  for (const versions of groupBy(messages, roleOf).values()) {
    const message = chooseVersion(versions, hasTotal, notices);
    if (!message) continue;
    if (message.type === "110a") dossier.definition = message;
    else if ("units" in message) dossier.counts.push(message);
    else if (message.type === "230b") dossier.candidateLists.push(message);
    else dossier.result = message;
  }
  return dossier;
}

export function messagesIn({ definition, candidateLists, counts, result }: Dossier): Message[] {
  return [definition, ...candidateLists, ...counts, result].filter((message) => message !== undefined);
}

function roleOf(message: Message): string {
  const { type, authority, contest } = message;
  if (type === "510a") return `${type} ${authority.id} ${message.units[0]?.id}`;
  if (type === "510b") return `${type} ${authority.id}`;
  if (type === "510c") return `${type} ${districtCounted(message).id}`;
  return type === "230b" ? `${type} ${contest.id}` : type;
}

function chooseVersion(versions: readonly Message[], hasTotal: boolean, notices: Notice[]): Message | undefined {
  const corrections = versions.filter(({ isCorrection }) => isCorrection);
  const [chosen, ...rivals] = corrections.length > 0 ? corrections : versions;
  if (!chosen || versions.length === 1) return chosen;

  const content = contentOf(chosen);
  const different = rivals.filter((rival) => rival.file === chosen.file || contentOf(rival) !== content);
  if (different.length === 0) {
    notices.push(leftOut(chosen, fileNames(versions.filter((version) => version !== chosen))));
    return chosen;
  }
  const files = [chosen, ...different].map(({ file }) => file.name);
  // Beside a 510d, the counts of its parts serve only as a check.
  if (!hasTotal || !/^510[abc]$/.test(chosen.type)) throw conflict(files);
  const { cause } = conflict(files).problem;
  notices.push(
    warning("conflicting-files", {
      en: `${cause.en} None of them is used.`,
      nl: `${cause.nl} Geen ervan is gebruikt.`,
    }),
  );
  return undefined;
}

/** What a message says, whatever its encoding, layout or time of export. */
function contentOf({ file, differences, election, authority, contest, ...content }: Message): string {
  return JSON.stringify(content, (_, value) => (value instanceof Map ? [...value] : value));
}

function leftOut({ file, isCorrection }: Message, others: readonly string[]): Notice {
  const [en, nl] = [someOf(others, "en"), someOf(others, "nl")];
  return isCorrection
    ? info("corrected-file", {
        en: `The correction ${file.name} is used in place of ${en}.`,
        nl: `Het corrigendum ${file.name} is gebruikt in plaats van ${nl}.`,
      })
    : info("duplicate-file", {
        en: `Left out as a copy of ${file.name}: ${en}.`,
        nl: `Weggelaten als kopie van ${file.name}: ${nl}.`,
      });
}
