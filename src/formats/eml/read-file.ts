/* One EML file as what it states: its heading, and the reader for its kind. Nothing is compared here. */
import { createHash } from "#sha256";
import { regionNumber } from "../../model/counts/places.ts";
import type { Dispatch, Heading, Identity, Level } from "../../model/counts/statements.ts";
import { InputError } from "../../model/errors.ts";
import type { FileUsed } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { type Chunks, watched } from "../bytes.ts";
import { failure } from "../problems.ts";
import type { ReadFailure, Source } from "../source.ts";
import { type MemoryBudget, SMALL_OBJECT } from "./memory-budget.ts";
import { countReader } from "./read-count.ts";
import { definitionReader, rollReader } from "./read-lists.ts";
import type { ContentReader, EmlDocument } from "./types.ts";
import { lacks, readChoice, requireId, setOnce } from "./values.ts";
import { type Attributes, readXml, type XmlHandler } from "./xml.ts";

/** A broken file, with its election if it got as far as naming it. */
type BrokenFile = ReadFailure & { election?: Identity };

/** What stands before the first Contest. */
interface Header extends Partial<Omit<Heading, "file" | "contest">>, Pick<Dispatch, "countingMethod"> {
  file: FileUsed;
  identity: Partial<Identity>;
}

type NewReader = (election: Identity) => ContentReader;

const IDENTITY_PARTS: ReadonlyMap<string, keyof Identity> = new Map([
  ["ElectionName", "name"],
  ["ElectionCategory", "category"],
  ["ElectionSubcategory", "subcategory"],
  ["ElectionDomain", "domain"],
  ["ElectionDate", "date"],
]);
const LEVELS: ReadonlyMap<string, Level> = new Map([
  ["510a", "station"],
  ["510b", "municipality"],
  ["510c", "district"],
  ["510d", "whole"],
]);
const PHASES: Record<string, boolean> = { "eerste zitting": false, corrigendum: true };
const METHODS: Record<string, Dispatch["countingMethod"]> = {
  "centrale stemopneming": "central",
  "decentrale stemopneming": "decentral",
};

/** The contests in one file. There are none in EML that says nothing about seats, such as a list of polling stations. */
export async function readEml(source: Source, budget: MemoryBudget): Promise<EmlDocument[] | BrokenFile> {
  const header: Header = { file: { name: source.name, sha256: "" }, identity: {} };
  const documents: EmlDocument[] = [];
  const hash = createHash("sha256");
  const open = (): Chunks => watched(source.open(), (chunk) => hash.update(chunk));
  const figuresBefore = budget.figures;
  try {
    await readXml({ ...source, open }, (root, { Id = "" }) => {
      if (root !== "EML" && !source.incidental) throw notEml(root);
      const newReader = root === "EML" ? readerOf(Id.trim(), budget) : undefined;
      return newReader && contestsReader(newReader, header, documents, budget);
    });
  } catch (error) {
    budget.figures = figuresBefore;
    return { ...failure(error, source.name), election: header.election };
  }
  header.file.sha256 = hash.digest("hex");
  return documents;
}

function readerOf(type: string, budget: MemoryBudget): NewReader | undefined {
  if (type === "110a") return ({ category }) => definitionReader(budget, category);
  // A 230c has the lists of all districts in one file, each as a 230b has them.
  if (type === "230b" || type === "230c") return () => rollReader("230b", budget);
  if (type === "520") return () => rollReader(type, budget);
  const level = LEVELS.get(type);
  return level && (() => countReader(level, budget));
}

function contestsReader(newReader: NewReader, header: Header, read: EmlDocument[], budget: MemoryBudget): XmlHandler {
  // These two stand inside the identifier that they belong to, and so close before it.
  let inner: { contestName?: string; shortCode?: string } = {};
  let open: { heading: Heading; reader: ContentReader } | undefined;

  function openContest(id: string): void {
    if (open) closeContest();
    const { file, election, authority = { id: "", name: "" }, isCorrection = false, created, nominated } = header;
    if (!election) throw lacks("ElectionIdentifier");
    const contest = { id: regionNumber(budget.text(id)), name: inner.contestName ?? "" };
    open = {
      heading: { file, election, authority, contest, isCorrection, created, nominated },
      reader: newReader(election),
    };
    handler.onPlainVotes = open.reader.onPlainVotes;
    inner = {};
  }

  // A 110a has its seats and regions after the Contest, so a contest runs on until the next or the end.
  function closeContest(): void {
    if (!open) throw lacks("ContestIdentifier");
    read.push(open.reader.finish(open.heading, header.countingMethod));
    budget.add(20 * SMALL_OBJECT);
  }

  const handler: XmlHandler = {
    onElement(name: string, text: string, attributes: Attributes, within: readonly string[]): void {
      if (name === "ContestName") setOnce(inner, "contestName", budget.text(text), name);
      else if (name === "ContestIdentifier") openContest(requireId(name, attributes));
      else if (name === "EML") closeContest();
      else if (name === "ShortCode") setOnce(inner, "shortCode", text.trim(), name);
      else if (inner.shortCode !== undefined && name === "CandidateIdentifier") {
        open?.reader.onElement(name, text, { ShortCode: inner.shortCode, ...attributes }, within);
        inner = {};
      } else if (open) open.reader.onElement(name, text, attributes, within);
      else readHeader(header, name, text, attributes, budget);
    },
  };
  return handler;
}

function readHeader(header: Header, name: string, text: string, attributes: Attributes, budget: MemoryBudget): void {
  const { identity } = header;
  const part = IDENTITY_PARTS.get(name);
  if (part) setOnce(identity, part, budget.text(text), name);
  const id = (): string => budget.text(requireId(name, attributes));
  const set = <Key extends keyof Header>(key: Key, value: Header[Key]): void => setOnce(header, key, value, name);
  // An XML date may carry a time zone.
  if (name === "ElectionDate") identity.date = identity.date?.replace(/(Z|[+-]\d\d:\d\d)$/, "");
  else if (name === "ElectionDomain" && attributes.Id) identity.domainId = regionNumber(id());
  else if (name === "ElectionIdentifier") set("election", { ...identity, id: id() });
  else if (name === "AuthorityIdentifier") set("authority", { id: regionNumber(id()), name: budget.text(text) });
  else if (name === "CreationDateTime") set("created", budget.text(text));
  else if (name === "NominationDate") set("nominated", budget.text(text).slice(0, "yyyy-mm-dd".length));
  else if (name === "Phase") set("isCorrection", readChoice("PhaseCode", attributes.PhaseCode, PHASES));
  else if (name === "CountingMethod") set("countingMethod", readChoice("MethodCode", attributes.MethodCode, METHODS));
  else if (name === "Selection") throw lacks("ContestIdentifier");
}

function notEml(root: string): InputError {
  return new InputError("not-eml", {
    cause: {
      en: `This is XML, but not EML: it starts with the element ${quoted(root)}.`,
      nl: `Dit is XML, maar geen EML: het begint met het element ${quoted(root)}.`,
    },
    remedy: {
      en: "Give the .eml.xml files of the election, or save a spreadsheet as CSV or xlsx.",
      nl: "Geef de .eml.xml-bestanden van de verkiezing op, of sla een spreadsheet op als CSV of xlsx.",
    },
  });
}
