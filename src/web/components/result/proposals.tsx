import type { VNode } from "preact";
import type { Proposal } from "../../../answers/page/input.ts";
import { FIELDS } from "../../../answers/page/problem.ts";
import type { Known } from "../../../answers/page/question.ts";
import type { Election, Phrase } from "../../../answers/terms.ts";
import { useJob } from "../../state/use-job.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Answer } from "../blocks.tsx";
import { ChoiceField, TextField } from "../fields.tsx";
import { Section } from "../parts.tsx";
import { hasCandidates } from "./members.tsx";

type Choice = readonly [name: string, label: Phrase];

const LIST_VOTE: Choice = ["list-vote", { en: "A vote for the list (2020)", nl: "Een lijststem (2020)" }];

const REGIONAL: Choice = ["regional", { en: "Seats by province (2025)", nl: "Zetels per provincie (2025)" }];

/** Those for which the election has the figures. */
export function proposalsFor(election: Election): Choice[] {
  const isRegional = election.body === "tweede-kamer" && election.lists.some(({ districts }) => districts);
  return [
    ...(hasCandidates(election) && election.body !== "eerste-kamer" ? [LIST_VOTE] : []),
    ...(isRegional ? [REGIONAL] : []),
  ];
}

const LEAD: Phrase = {
  en: "Set a system that a government has proposed beside the law, on these votes.",
  nl: "Leg een stelsel dat een kabinet heeft voorgesteld naast de wet, met deze stemmen.",
};

export function Proposals({ known, whatIf }: { known: Known; whatIf: Proposal }): VNode {
  const { say, language } = useWords();
  const dispatch = useDispatch();
  const { proposal = "" } = whatIf;
  const work = useJob("proposal", !!proposal && { ...known, proposal: whatIf, language });
  const field = (name: Exclude<keyof Proposal, "proposal">, placeholder: string, hint?: Phrase): VNode => (
    <TextField
      {...{ placeholder, hint }}
      label={FIELDS[name]}
      value={whatIf[name] ?? ""}
      onChange={(value) => dispatch({ type: "what-if", changes: { [name]: value }, field: name })}
    />
  );
  return (
    <Section name="proposals" title={TERMS.proposals} lead={LEAD}>
      <div class="entry">
        <ChoiceField
          label={{ en: "Proposal", nl: "Voorstel" }}
          value={proposal}
          choices={[["", { en: "Choose…", nl: "Kies…" }], ...proposalsFor(known.subject.election)]}
          onChange={(name) => dispatch({ type: "what-if", changes: { proposal: name } })}
        />
        {proposal === "list-vote" && (
          <>
            {field("listVotes", "100%", {
              en: "Of the first candidate's votes",
              nl: "Van de stemmen op de lijsttrekker",
            })}
            {field("preferenceThreshold", say({ en: "none", nl: "geen" }), {
              en: "Of the quota, as in 10%",
              nl: "Van de kiesdeler, zoals 10%",
            })}
          </>
        )}
        {proposal === "regional" && field("districtSeats", "125")}
      </div>
      {proposal && <Answer {...work} />}
    </Section>
  );
}
