import { audit } from "../../audit/audit.ts";
import { describeAudit } from "../../audit/describe.ts";
import type { Audit } from "../../audit/types.ts";
import type { ReadCase } from "../../formats/source.ts";
import { type Phrase, spacedArticle } from "../../model/text/language.ts";
import { packSubject } from "./shared.ts";
import type { OpenedTrace, Verdict } from "./views.ts";

const TONES: Readonly<Record<Audit["verdict"], Verdict["tone"]>> = { valid: "good", partial: "open", invalid: "bad" };

/** A trace from elsewhere may hold anything where its steps should be. */
function articlesOf(saved: unknown): string[] {
  const { trace = saved } = saved as { trace?: unknown };
  const steps: unknown = Object(trace).steps;
  const articles: unknown[] = Array.isArray(steps) ? steps.map((step) => step?.article) : [];
  return articles.map((article) => (typeof article === "string" ? spacedArticle(article.slice(0, 12)) : ""));
}

export function openTrace(key: string, { id, saved, election, origin }: ReadCase): OpenedTrace {
  const audited = audit(saved);
  const [headline, ...details] = describeAudit(audited) as [Phrase, ...Phrase[]];
  return {
    kind: "trace",
    key,
    title: election.name ?? origin,
    verdict: { tone: TONES[audited.verdict], headline, details },
    steps: articlesOf(saved).map((article, index) => {
      if (index + 1 === audited.failure?.step) return { article, state: "wrong" };
      return { article, state: index < audited.steps ? "right" : "unchecked" };
    }),
    data: packSubject({ id, election }),
  };
}
