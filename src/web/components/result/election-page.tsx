import { Fragment, type VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { RecordedLot } from "../../../election/types.ts";
import { BODY_NAMES } from "../../../report/bodies.ts";
import type { Phrase } from "../../../text/language.ts";
import { describeSeats } from "../../../text/numbers.ts";
import { TERMS } from "../../phrases.ts";
import type { Scenario } from "../../state/scenario.ts";
import { useJob } from "../../state/use-job.ts";
import { useWords } from "../../state/words.ts";
import type { Subject } from "../../worker/views.ts";
import { Busy, Problem } from "../parts.tsx";
import { Title } from "../title.tsx";
import { Contents } from "./contents.tsx";
import { Downloads } from "./downloads.tsx";
import { Margins } from "./margins.tsx";
import { Members } from "./members.tsx";
import { ResidualSeats } from "./residual-seats.tsx";
import { Seats } from "./seats.tsx";
import { Sources } from "./sources.tsx";
import { Summary } from "./summary.tsx";
import { Tie } from "./tie.tsx";
import { WhatIf } from "./what-if.tsx";

interface Props {
  subject: Subject;
  /** Keeps votes that anyone could have made up from passing for a bundled election. */
  origin?: Phrase;
  isShareable: boolean;
  scenario: Scenario;
  onChange(scenario: Scenario): void;
}

const OUTDATED: Phrase = {
  en: "The scenario under “What if” cannot be counted. The page still shows the last one that could.",
  nl: "Het scenario onder ‘Wat als’ is niet door te rekenen. De pagina toont nog het laatste waarbij dat wel kon.",
};

export function ElectionPage({ subject, origin, isShareable, scenario, onChange }: Props): VNode {
  const { day } = useWords();
  const { election } = subject;
  const {
    result: view,
    problem,
    isBusy,
  } = useJob(
    "count",
    useMemo(() => ({ subject, scenario }), [subject, scenario]),
  );
  const record = (lot: RecordedLot): void => {
    onChange({ ...scenario, lots: [...(view?.question.election.lots ?? []), lot] });
    document.querySelector("h1")?.focus();
  };
  const sections = [
    { name: "members", title: TERMS.members, content: !!view?.members.length && <Members lists={view.members} /> },
    {
      name: "residual-seats",
      title: TERMS.residualSeats,
      content: !!(view?.residualSeats.length || view?.afterwards.length) && <ResidualSeats view={view} />,
    },
    { name: "margins", title: TERMS.margins, content: view?.areSeatsSettled && <Margins view={view} /> },
    {
      name: "what-if",
      title: TERMS.whatIf,
      content: (view || problem) && (
        <WhatIf {...{ election, view, problem, isBusy, isShareable, scenario, onChange }} />
      ),
    },
    {
      name: "downloads",
      title: TERMS.downloads,
      content: view && !view.tie && !problem && <Downloads view={view} id={subject.id} />,
    },
  ];
  return (
    <article aria-busy={isBusy} class={view && view.votes >= 1e8 ? "long-figures" : undefined}>
      <Title
        kicker={[origin, BODY_NAMES[election.body], election.date && day(election.date), describeSeats(election.seats)]}
        title={election.name ?? { en: "Your own election", nl: "Uw eigen verkiezing" }}
      />
      {!view && !problem && <Busy label={TERMS.calculating} />}
      {problem && <Problem text={view ? OUTDATED : problem} isQuiet />}
      {view && <Summary view={view} scenario={scenario} onChange={onChange} />}
      {view?.tie && <Tie tie={view.tie} onRecord={record} />}
      {view && <Contents sections={sections.filter(({ content }) => content)} />}
      {view && view.tie?.outcomes.length !== 0 && <Seats view={view} />}
      {sections.map(({ name, content }) => (
        <Fragment key={name}>{content}</Fragment>
      ))}
      {view && <Sources subject={subject} />}
    </article>
  );
}
