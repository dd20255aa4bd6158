import type { ReadCase } from "../../formats/source.ts";
import { describeChanges } from "../../rules/describe.ts";
import type { ResolvedRules } from "../../rules/resolve.ts";
import { escapeControls } from "../../text/escape.ts";
import { inLanguage } from "../../text/language.ts";
import { styled } from "./style.ts";

export function titleLines({ id, election, origin }: ReadCase): string[] {
  const title = election.name ?? id ?? `Votes from ${inLanguage(origin, "en")}`;
  return [
    styled("bold", escapeControls(title)) + (election.name && id ? styled("dim", `  (${escapeControls(id)})`) : ""),
  ];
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
