/* Which form the output takes. The flags and the name of the file must agree, and no file gets what its name denies. */
import { extname } from "node:path";
import type { Option } from "commander";
import { unusable } from "../answers/failure.ts";
import type { InputError, Phrase } from "../answers/terms.ts";
import { FORMATS, type Format } from "../report/render/formats.ts";
import { statOf } from "./files.ts";
import type { Flags } from "./flags.ts";

export type Form = Format | "json" | "csv" | "eml-520" | "svg";

const EXTENSIONS: Readonly<Record<Form, readonly string[]>> = {
  text: [".txt"],
  markdown: [".md", ".markdown"],
  html: [".html", ".htm"],
  csv: [".csv"],
  json: [".json", ".jsonl", ".ndjson"],
  "eml-520": [".xml", ".eml"],
  svg: [".svg"],
};

/** A program would open these as something that no command writes. */
const FOREIGN: RegExp =
  /^\.(xls[xmb]?|od[stp]|docx?|pptx?|rtf|pdf|e?ps|tex|png|jpe?g|gif|webp|bmp|tiff?|svgz|zip|gz|tsv|parquet|geojson|ya?ml|xhtml)$/;

/** Which of the `forms` the name asks for. Nothing for a device, or a name that says nothing. */
function formNamed(flag: string, path: string | undefined, forms: readonly Form[]): Form | undefined {
  if (path === undefined || statOf(path)?.isFile() === false) return undefined;
  const extension = extname(path).toLowerCase();
  // Every form is text, so this name denies none.
  if (extension === ".txt") return undefined;
  const form = forms.find((one) => EXTENSIONS[one].includes(extension));
  if (form || !(FOREIGN.test(extension) || Object.values(EXTENSIONS).flat().includes(extension))) return form;
  throw misnamed(`${flag} ${path}`, extension, forms);
}

function misnamed(place: string, extension: string, forms: readonly Form[]): InputError {
  const choices = forms.map((form) => EXTENSIONS[form][0]).join(", ");
  const cause = {
    en: `What this command writes with these flags is not a ${extension} file.`,
    nl: `Wat deze opdracht met deze opties schrijft, is geen ${extension}-bestand.`,
  };
  const way = forms.map((form) => WAYS[form]).find((one) => one?.to.test(extension));
  return unusable(place, cause, {
    en: `Give a name that ends in ${forms.length > 1 ? "one of " : ""}${choices}.${way?.en ?? ""}`,
    nl: `Geef een naam die eindigt op ${forms.length > 1 ? "een van " : ""}${choices}.${way?.nl ?? ""}`,
  });
}

/** How to come by what was wanted. */
const WAYS: Readonly<Partial<Record<Form, Phrase & { to: RegExp }>>> = {
  csv: { to: /xls|ods/, en: " Excel opens the CSV.", nl: " Excel opent de CSV." },
  html: { to: /pdf/, en: " A browser prints the HTML to PDF.", nl: " Een browser drukt de HTML af als pdf." },
};

/** The forms that the flags leave open: the one that they ask for, or else each whose flag could still be added. */
function formsOf(flags: Flags, options: readonly Option[]): Form[] {
  const asked = flags.json ? "json" : flags.csv ? "csv" : flags.format;
  if (asked) return [asked];
  const excludes = (one: Option, other: Option): boolean =>
    (one as Option & { conflictsWith: string[] }).conflictsWith.includes(other.attributeName());
  const given = options.filter((option) => option.attributeName() in flags);
  return options
    .filter((option) => !given.some((other) => excludes(option, other) || excludes(other, option)))
    .flatMap((option): readonly Form[] => {
      const name = option.name();
      return name === "format" ? FORMATS : name === "csv" || name === "json" ? [name] : [];
    });
}

/**
 * The flags with the one that the name after --out stands for, so that `format` is set for every document. A command
 * that writes something other than blocks gives its `own` forms, and is told only of CSV.
 */
export function withForm(flags: Flags, options: readonly Option[], own?: readonly Form[]): Flags {
  formNamed("--chart", flags.chart, ["svg"]);
  const forms = own ?? formsOf(flags, options);
  const form = formNamed("--out", flags.out, forms);
  if (form === "csv") return { ...flags, csv: true };
  if (own || flags.out === undefined || flags.out === "-") return flags;
  if (form === "json") return { ...flags, json: true };
  const format = FORMATS.find((one) => (form ? one === form : forms.includes(one)));
  return { ...flags, format };
}
