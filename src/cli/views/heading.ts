import type { ReadCase } from "../../formats/source.ts";
import { describeChanges } from "../../rules/describe.ts";
import type { ResolvedRules } from "../../rules/resolve.ts";
import { inLanguage } from "../../text/language.ts";
import { plain } from "../../text/plain.ts";
import type { Warning } from "../../trace/types.ts";
import { styled } from "./style.ts";

export function titleLines({ id, election, origin }: ReadCase): string[] {
  const title = election.name ?? id ?? `Votes from ${inLanguage(origin, "en")}`;
  return [styled("bold", plain(title)) + (election.name && id ? styled("dim", `  (${plain(id)})`) : "")];
}

/** Output made under changed rules says so at the top. */
export function changedRulesLines({ rules, changes }: ResolvedRules): string[] {
  if (changes.length === 0) return [];
  const described = describeChanges(rules, changes).map(({ en }) => en);
  return [styled("yellow", `Changed rules, not the law: ${described.join("; ")}.`)];
}

export function headingLines(item: ReadCase, resolved: ResolvedRules): string[] {
  return [...titleLines(item), ...changedRulesLines(resolved)];
}

export function warningLines(warnings: readonly Pick<Warning, "message">[]): string[] {
  return warnings.map(({ message }) => `${styled("yellow", "Warning:")} ${plain(message)}`);
}

export function noticeLines({ notices }: ReadCase): string[] {
  return notices.flatMap(({ level, text }) =>
    level === "warning" ? warningLines([{ message: text.en }]) : [`Note: ${plain(text.en)}`],
  );
}

export function fileLines({ files }: ReadCase): string[] {
  if (files.length === 0) return [];
  return ["Files used (SHA-256):", ...files.map(({ name, sha256 }) => styled("dim", `  ${sha256}  ${plain(name)}`))];
}

/** The blocks that are not empty, with an empty line between them. */
export function inBlocks(...blocks: (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index === 0 ? block : ["", ...block]));
}
