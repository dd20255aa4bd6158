import { type Phrase, quoted } from "../model/text/language.ts";
import type { Notice, ReadOptions } from "./source.ts";

export function info(code: string, text: Phrase): Notice {
  return { code, level: "info", text };
}

export function warning(code: string, text: Phrase): Notice {
  return { code, level: "warning", text };
}

export function warningsAmong(notices: readonly Notice[]): Notice[] {
  return notices.filter(({ level }) => level === "warning");
}

/** Another body or date can mean another law, so overriding either is said. */
export function overridden(
  stated: { body?: unknown; possibleBodies?: unknown; date?: unknown },
  options: ReadOptions,
): Notice[] {
  return (["body", "date"] as const).flatMap((field) => {
    if (field === "body" && stated.possibleBodies) return [];
    const [was, now] = [stated[field], options[field]];
    if (typeof was !== "string" || now === undefined || now === was) return [];
    return warning(`${field}-overridden`, {
      en: `Counted under the law for ${now}, as you asked. The input says ${quoted(was)}.`,
      nl: `Berekend volgens de wet voor ${now}, zoals u vroeg. De invoer vermeldt ${quoted(was)}.`,
    });
  });
}
