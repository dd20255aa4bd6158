import type { Language } from "../../model/text/language.ts";
import type { Block } from "../document.ts";
import { HTML_CLOSING, htmlOpening, renderHtml } from "./html.tsx";
import { renderMarkdown } from "./markdown.ts";
import { renderText } from "./text.ts";

export const FORMATS: readonly Format[] = ["text", "markdown", "html"];

export type Format = "text" | "markdown" | "html";

/** A file is its opening, one or more reports, and its closing. */
export interface Renderer {
  opening: (title: string, language: Language) => string;
  report: (blocks: Block[]) => string;
  closing: string;
}

export const RENDERERS: Readonly<Record<Format, Renderer>> = {
  text: { opening: () => "", report: renderText, closing: "" },
  markdown: { opening: () => "", report: renderMarkdown, closing: "" },
  html: { opening: htmlOpening, report: renderHtml, closing: HTML_CLOSING },
};
