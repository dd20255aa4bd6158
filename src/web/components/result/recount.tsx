import type { VNode } from "preact";
import { TERMS } from "../../phrases.ts";
import { useJob } from "../../state/use-job.ts";
import type { Known } from "../../worker/question.ts";
import { Answer } from "../blocks.tsx";
import { Section } from "../parts.tsx";

export function Recount({ known }: { known: Known }): VNode {
  const lead = {
    en: "Could the ballots that the polling stations leave unexplained change a seat (P 21)?",
    nl: "Kunnen de verschillen die de stembureaus niet verklaren een zetel schelen (P 21)?",
  };
  return (
    <Section name="recount" title={TERMS.recount} lead={lead}>
      <Answer {...useJob("recount", known)} />
    </Section>
  );
}
