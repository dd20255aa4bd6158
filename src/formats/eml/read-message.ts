import { createHash } from "#sha256";
import type { FileUsed } from "../../model/notices.ts";
import { type Chunks, watched } from "../bytes.ts";
import { failure } from "../problems.ts";
import type { ReadFailure, ReadOptions, Source } from "../source.ts";
import { lacks, notEml } from "./file-problems.ts";
import type { MemoryBudget } from "./memory-budget.ts";
import { countReader } from "./read-count.ts";
import { definitionReader } from "./read-definition.ts";
import { rollReader } from "./read-rolls.ts";
import type { Attributes, ContentReader, Identity, Message, OnElement, Region } from "./types.ts";
import { regionNumber, requireId } from "./values.ts";
import { readXml } from "./xml.ts";

/** A broken file, with its election if it got as far as naming it. */
interface BrokenFile extends ReadFailure {
  election?: Identity;
}

interface Header {
  identity: Partial<Identity>;
  election?: Identity;
  authority: Region;
  contestName?: string;
  isCorrection: boolean;
}

const IDENTITY_PARTS: ReadonlyMap<string, keyof Identity> = new Map([
  ["ElectionName", "name"],
  ["ElectionCategory", "category"],
  ["ElectionSubcategory", "subcategory"],
  ["ElectionDomain", "domain"],
  ["ElectionDate", "date"],
]);

/** The contests in one file. There are none in EML that says nothing about seats, such as a list of polling stations. */
export async function readMessages(
  source: Source,
  budget: MemoryBudget,
  options: ReadOptions,
): Promise<Message[] | BrokenFile> {
  const file: FileUsed = { name: source.name, sha256: "" };
  const header: Header = { identity: {}, authority: { id: "", name: "" }, isCorrection: false };
  const messages: Message[] = [];
  const hash = createHash("sha256");
  const open = (): Chunks => watched(source.open(), (chunk) => hash.update(chunk));
  const figuresBefore = budget.figures;
  try {
    await readXml({ ...source, open }, (root, { Id = "" }) => {
      if (root !== "EML" && !source.incidental) throw notEml(root);
      const newReader = root === "EML" ? readerOf(Id.trim(), source.name, budget, options) : undefined;
      return newReader && messageReader(newReader, header, file, messages, budget);
    });
  } catch (error) {
    budget.figures = figuresBefore;
    return { ...failure(error, source.name), election: header.election };
  }
  file.sha256 = hash.digest("hex");
  return messages;
}

function readerOf(
  type: string,
  file: string,
  budget: MemoryBudget,
  options: ReadOptions,
): (() => ContentReader) | undefined {
  if (type === "110a") return () => definitionReader(budget);
  if (type === "230b" || type === "520") return () => rollReader(type, budget);
  if (type === "510a" || type === "510b" || type === "510c" || type === "510d") {
    return () => countReader(type, file, budget, options.stationVotes ?? false);
  }
  return undefined;
}

function messageReader(
  newReader: () => ContentReader,
  header: Header,
  file: FileUsed,
  messages: Message[],
  budget: MemoryBudget,
): OnElement {
  let shortCode: string | undefined;
  let open: { contest: Region; reader: ContentReader } | undefined;

  // A 110a has its seats and regions after the Contest, so a contest runs on until the next or the end.
  function close(): void {
    if (!open) throw lacks("ContestIdentifier");
    const { election, authority, isCorrection } = header;
    if (!election) throw lacks("ElectionIdentifier");
    const { content, differences } = open.reader.finish();
    messages.push({ ...content, file, election, authority, contest: open.contest, isCorrection, differences });
    budget.add(10 * (1 + differences.length));
  }

  return (name, text, attributes) => {
    if (name === "ContestName") header.contestName = budget.text(text);
    else if (name === "ContestIdentifier") {
      if (open) close();
      const contest = { id: regionNumber(budget.text(requireId(name, attributes))), name: header.contestName ?? "" };
      [open, header.contestName] = [{ contest, reader: newReader() }, undefined];
    } else if (name === "EML") close();
    else if (name === "ShortCode") shortCode = text.trim();
    else if (shortCode && name === "CandidateIdentifier") {
      open?.reader.onElement(name, text, { ShortCode: shortCode, ...attributes });
      shortCode = undefined;
    } else if (open) open.reader.onElement(name, text, attributes);
    else readHeader(header, name, text, attributes, budget);
  };
}

function readHeader(header: Header, name: string, text: string, attributes: Attributes, budget: MemoryBudget): void {
  const { identity } = header;
  const part = IDENTITY_PARTS.get(name);
  if (part) identity[part] = budget.text(text);
  const id = (): string => budget.text(requireId(name, attributes));
  // An XML date may carry a time zone.
  if (name === "ElectionDate") identity.date = identity.date?.replace(/(Z|[+-]\d\d:\d\d)$/, "");
  else if (name === "ElectionDomain" && attributes.Id) identity.domainId = regionNumber(id());
  else if (name === "ElectionIdentifier") header.election = { ...identity, id: id() };
  else if (name === "AuthorityIdentifier") header.authority = { id: regionNumber(id()), name: budget.text(text) };
  else if (name === "Phase") header.isCorrection = attributes.PhaseCode === "corrigendum";
}
