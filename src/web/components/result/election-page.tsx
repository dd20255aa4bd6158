import { Fragment, type VNode } from "preact";
import { isWhatIf } from "../../../answers/page/input.ts";
import { hasAreas, type Subject } from "../../../answers/page/views.ts";
import { BODY_NAMES, describeSeats, type Phrase, type RecordedLot } from "../../../answers/terms.ts";
import { findBundled, withCandidates } from "../../state/bundled.ts";
import type { Place } from "../../state/model.ts";
import { whichPlace } from "../../state/search.ts";
import { useJob } from "../../state/use-job.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Blocks } from "../blocks.tsx";
import { Busy, Button, Paragraphs, Problem, Title } from "../parts.tsx";
import { AGAINST, Against } from "./against.tsx";
import { AREAS, Areas } from "./areas.tsx";
import { COALITION, Coalition } from "./coalition.tsx";
import { Downloads } from "./downloads.tsx";
import { Margins, Recount } from "./margins.tsx";
import { hasCandidates, Members } from "./members.tsx";
import { Proposals, proposalsFor } from "./proposals.tsx";
import { ResidualSeats } from "./residual-seats.tsx";
import { Seats } from "./seats.tsx";
import { Succession } from "./succession.tsx";
import { Summary, Tie } from "./summary.tsx";
import { WhatIfSection } from "./what-if.tsx";

interface Props {
  subject: Subject;
  place: Place;
  /** Keeps votes that anyone could have made up from passing for a bundled election. */
  origin?: Phrase;
  isShareable: boolean;
  /** For an Eerste Kamer that follows from provincial results: how it does. */
  provinces?: VNode;
}

const OUTDATED: Phrase = {
  en: "The scenario under “What if” cannot be counted. The page still shows the last one that could.",
  nl: "Het scenario onder ‘Wat als’ is niet door te rekenen. De pagina toont nog het laatste waarbij dat wel kon.",
};

const FORGET: Phrase = { en: "Forget the lots and deaths that I entered", nl: "Vergeet mijn lotingen en overledenen" };

export function ElectionPage({ subject, place, origin, isShareable, provinces }: Props): VNode {
  const { day, language } = useWords();
  const dispatch = useDispatch();
  const { election } = subject;
  const { whatIf, recorded, against, coalition } = place;
  const known = { subject, recorded };
  const { result: view, resultOf: counted, problem, isBusy } = useJob("count", { ...known, whatIf, language });
  const record = (lot: RecordedLot): void => {
    dispatch({ type: "lots", lots: [...(view?.election.lots ?? []), lot] });
    document.querySelector("h1")?.focus();
  };
  // Nobody draws a lot for a poll: its seat stays open.
  const lot = election.projection ? undefined : view?.tie;
  // These sections are about the real election only.
  const isReal = view && !view.isWhatIf;
  const isNamed = isReal && hasCandidates(election) && !election.provisional;
  const sections = [
    { name: "provinces", title: TERMS.provinces, content: provinces },
    { name: "areas", title: AREAS, content: isReal && hasAreas(subject) && <Areas subject={subject} /> },
    {
      name: "recount",
      title: TERMS.recount,
      content: isReal && (!!subject.stations?.length || (!!subject.tree && hasAreas(subject))) && (
        <Recount known={known} />
      ),
    },
    {
      name: "members",
      title: TERMS.members,
      content: view && (view.members.length > 0 || isNamed) && (
        <Members lists={view.members} known={isNamed ? known : undefined} />
      ),
    },
    {
      name: "residual-seats",
      title: TERMS.residualSeats,
      content: !!(view?.residualSeats.length || view?.afterwards.length) && <ResidualSeats view={view} />,
    },
    {
      name: "margins",
      title: TERMS.margins,
      content: counted && view?.areSeatsSettled && <Margins view={view} counted={counted} />,
    },
    {
      name: "against",
      title: AGAINST,
      content: counted && view && (
        <Against counted={counted} areSeatsSettled={view.areSeatsSettled} against={against} />
      ),
    },
    {
      name: "coalition",
      title: COALITION,
      content: !!view?.houses.length && <Coalition view={view} ticked={coalition} />,
    },
    {
      name: "what-if",
      title: TERMS.whatIf,
      content: (view || problem) && <WhatIfSection {...{ election, view, problem, isBusy, isShareable, whatIf }} />,
    },
    {
      name: "proposals",
      title: TERMS.proposals,
      content: isReal && proposalsFor(election).length > 0 && <Proposals known={known} whatIf={whatIf} />,
    },
    { name: "next", title: TERMS.next, content: isNamed && !view.tie && <Succession known={known} /> },
    {
      name: "downloads",
      title: TERMS.downloads,
      content: view && !lot && !problem && (
        <Downloads known={known} whatIf={whatIf} other={findBundled(against ?? "")} isTied={!!view.tie} />
      ),
    },
  ];
  const fuller = isReal && subject === findBundled(subject.id ?? "") ? withCandidates(subject) : undefined;
  const date = election.date && day(election.date);
  return (
    <article aria-busy={isBusy} class={view && view.votes >= 1e8 ? "long-figures" : undefined}>
      <Title
        kicker={[origin, BODY_NAMES[election.body], whichPlace(subject), date, describeSeats(election.seats)]}
        title={election.name ?? { en: "Your own election", nl: "Uw eigen verkiezing" }}
      />
      {!view && !problem && <Busy />}
      {problem && <Problem text={view && isWhatIf(whatIf) ? OUTDATED : problem} isQuiet />}
      {problem && !isWhatIf(whatIf) && (recorded.lots || recorded.deceased) && (
        <Button
          text={FORGET}
          onClick={() => dispatch({ type: "record", changes: { lots: undefined, deceased: undefined } })}
        />
      )}
      {view && <Summary view={view} subject={subject} />}
      {lot && <Tie tie={lot} onRecord={record} />}
      {view && <Contents sections={sections.filter(({ content }) => content)} fuller={fuller?.id} />}
      {view && view.tie?.outcomes.length !== 0 && <Seats view={view} />}
      {view && election.projection && <Blocks blocks={view.rounding} />}
      {sections.map(({ name, content }) => (
        <Fragment key={name}>{content}</Fragment>
      ))}
      {view && <Sources texts={view.sources} />}
    </article>
  );
}

function jumpTo(name: string): void {
  document.getElementById(name)?.scrollIntoView();
  document.getElementById(`${name}-title`)?.focus({ preventScroll: true });
}

interface ContentsProps {
  sections: { name: string; title: Phrase }[];
  /** The id of the same election with its candidates. */
  fuller: string | undefined;
}

/** Buttons rather than links, since the "#" of the address holds the scenario. */
function Contents({ sections, fuller }: ContentsProps): VNode {
  const dispatch = useDispatch();
  const { say } = useWords();
  return (
    <nav class="contents" aria-label={say({ en: "On this page", nl: "Op deze pagina" })}>
      {sections.map(({ name, title }) => (
        <Button key={name} look="link" text={title} onClick={() => jumpTo(name)} />
      ))}
      {fuller && (
        <Button
          look="link"
          text={{ en: "Open with the candidates", nl: "Open met de kandidaten" }}
          onClick={() => dispatch({ type: "open", view: { kind: "bundled", id: fuller } })}
        />
      )}
    </nav>
  );
}

/** Where the votes came from, and what was assumed in reading them. */
function Sources({ texts }: { texts: string[] }): VNode {
  return (
    <div class="sources small">
      <Paragraphs texts={texts} />
    </div>
  );
}
