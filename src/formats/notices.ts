import type { Phrase } from "../text/language.ts";
import type { Notice } from "./source.ts";

export function info(code: string, text: Phrase): Notice {
  return { code, level: "info", text };
}

export function warning(code: string, text: Phrase): Notice {
  return { code, level: "warning", text };
}
