/* Answers as one file: JSON lines, a CSV with its headings once, or blocks in the terminal or in a document. */
import type { Answer, Closing, Counts } from "../answers/answer.ts";
import { incompleteNote } from "../answers/failure.ts";
import { type Block, CSV_START, csvLine, type Phrase, warningBlocks } from "../answers/terms.ts";
import { type Format, RENDERERS, type Renderer } from "../report/render/formats.ts";
import { voice } from "./language.ts";
import type { Write } from "./output.ts";
import { printMessage, report, takeMessages, terminalText } from "./terminal.ts";

/** One answer's share of the output. Only the first has its `head` written. */
export interface Part {
  head: string;
  body: string;
  rank?: number | undefined;
  /** No empty line goes before it. */
  isClose?: boolean;
}

export type Printed = "json" | "csv" | "text";

export const NOTHING: Part = { head: "", body: "" };

const UNTITLED: Phrase = { en: "Allocations of seats", nl: "Zetelverdelingen" };

const TEXT: Renderer = { opening: () => "", report: terminalText, closing: "" };

function csvPart({ csv }: Pick<Answer, "csv">): Part {
  const [headings, ...rows] = csv?.(voice).map((row) => csvLine(row, voice.language)) ?? [];
  return headings === undefined ? NOTHING : { head: CSV_START + headings, body: rows.join("") };
}

export class Printer {
  readonly form: Printed;
  /** A document is read apart from the terminal, so it repeats all that goes to standard error. */
  readonly isDocument: boolean;
  readonly #renderer: Renderer;
  readonly #write: Write;
  #held: Part[] | undefined;
  #hasPrinted: boolean = false;

  constructor(form: Printed, write: Write, document?: Format) {
    this.form = form;
    this.isDocument = document !== undefined;
    this.#renderer = document && document !== "text" ? RENDERERS[document] : TEXT;
    this.#write = write;
  }

  /** Nothing is written before `finish`, which puts the parts in the order of their ranks, failures first. */
  holdBack(): void {
    this.#held = [];
  }

  render(answer: Answer, inBatch: boolean): Part {
    if (this.form === "json") {
      const lines = [answer.json()].flat().map((line) => `${JSON.stringify(line)}\n`);
      return { head: "", body: lines.join("") };
    }
    if (this.form === "csv") return csvPart(answer);
    if (answer.report) {
      const { title, body } = answer.report(voice);
      return this.#titled(inBatch ? undefined : title, `${body.trimEnd()}\n`);
    }
    return answer.text ? { head: "", body: answer.text(voice) } : this.#partOf(answer.blocks(voice), inBatch);
  }

  /** Warnings for which the form has no room go to standard error. */
  async print(answer: Answer, part: Part): Promise<void> {
    if (this.form === "text" ? answer.isBrief : this.form === "csv")
      for (const warning of answer.warnings?.(voice) ?? []) printMessage(warning);
    report(answer);
    await this.#add({ ...part, rank: answer.rank });
    // Until there is an answer to write, the messages wait.
    if (this.#held || this.#hasPrinted || !this.isDocument)
      await this.#add({ ...this.#partOf(this.#notes()), rank: answer.rank });
  }

  async finish(counts: Counts, closing: Closing = {}, opening: Closing = {}): Promise<void> {
    const { elections, failed } = counts;
    const isAnswered = elections > failed;
    // What is left of a run without any answer is no document.
    if (this.isDocument && !isAnswered && !this.#hasPrinted) return report(closing);
    const incomplete = this.isDocument && failed > 0 && elections > 1 ? [incompleteNote(voice, counts)] : [];
    const held = this.#held?.sort((one, other) => (one.rank ?? -1) - (other.rank ?? -1) || 0) ?? [];
    if (this.#held && isAnswered) {
      const blocks = opening.blocks?.(voice) ?? [];
      held.unshift(this.#partOf(blocks.toSpliced(blocks[0]?.kind === "heading" ? 1 : 0, 0, ...incomplete)));
    }
    this.#held = undefined;
    for (const part of held) await this.#add(part);
    if (this.form === "csv") await this.#add(csvPart(closing));
    const last = this.form === "text" && elections > 1 ? (closing.blocks?.(voice) ?? []) : [];
    report(opening);
    report(closing);
    await this.#add(this.#partOf([...last, ...this.#notes(), ...incomplete]));
    if (this.#hasPrinted && this.#renderer.closing) await this.#write(this.#renderer.closing);
  }

  #notes(): Block[] {
    const messages = takeMessages();
    return this.isDocument ? warningBlocks(voice, messages) : [];
  }

  #partOf(blocks: Block[], inBatch: boolean = false): Part {
    const [first] = blocks;
    const title = first?.kind === "heading" && !inBatch ? first.text : undefined;
    return first ? this.#titled(title, this.#renderer.report(blocks)) : NOTHING;
  }

  #titled(title: string | undefined, body: string): Part {
    return { head: this.#renderer.opening(title ?? voice.say(UNTITLED), voice.language), body };
  }

  async #add(part: Part): Promise<void> {
    const { head, body, isClose } = part;
    if (!body && (!head || this.#hasPrinted)) return;
    if (this.#held) return void this.#held.push(part);
    // In Markdown, a line right below a list or a quotation would become part of it.
    const isApart = this.form === "text" && (!isClose || this.#renderer !== TEXT);
    await this.#write((this.#hasPrinted ? (isApart ? "\n" : "") : head) + body);
    this.#hasPrinted = true;
  }
}
