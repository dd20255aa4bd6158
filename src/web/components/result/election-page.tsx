import { Fragment, type VNode } from "preact";
import { isWhatIf } from "../../../answers/page/input.ts";
import { hasAreas, type Subject } from "../../../answers/page/views.ts";
import { BODY_NAMES, describeSeats, type Phrase, type RecordedLot } from "../../../answers/terms.ts";
import { findBundled, withCandidates } from "../../state/bundled.ts";
import type { Place } from "../../state/model.ts";
import { whichPlace } from "../../state/search.ts";
import { dispatch } from "../../state/store.ts";
import { useJob } from "../../state/use-job.ts";
import {
  AGAINST,
  AREAS,
  COALITION,
  DOWNLOADS,
  day,
  language,
  MARGINS,
  MEMBERS,
  NEXT,
  PROPOSALS,
  PROVINCES,
  RECOUNT,
  RESIDUAL_SEATS,
  say,
  type Topic,
  WHAT_IF,
} from "../../state/words.ts";
import { Blocks, Busy, Button, Paragraphs, Problem, Title } from "../parts.tsx";
import { Summary, Tie } from "../verdict.tsx";
import { Areas, Recount } from "./areas.tsx";
import { Against, Coalition } from "./compare.tsx";
import { Margins, ResidualSeats } from "./contests.tsx";
import { Downloads } from "./downloads.tsx";
import { hasCandidates, Members, Succession } from "./members.tsx";
import { Seats } from "./seats.tsx";
import { Proposals, proposalsFor, WhatIfSection } from "./what-if.tsx";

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
  const hasStations = !!subject.stations?.length || (!!subject.tree && hasAreas(subject));
  const other = findBundled(against ?? "");
  const sections: [Topic, VNode | false | undefined][] = [
    [PROVINCES, provinces],
    [AREAS, isReal && hasAreas(subject) && <Areas subject={subject} />],
    [RECOUNT, isReal && hasStations && <Recount known={known} />],
    [
      MEMBERS,
      view && (view.members.length > 0 || isNamed) && <Members lists={view.members} known={isNamed && known} />,
    ],
    [RESIDUAL_SEATS, !!(view?.residualSeats.length || view?.afterwards.length) && <ResidualSeats view={view} />],
    [MARGINS, counted && view?.areSeatsSettled && <Margins view={view} counted={counted} />],
    [
      AGAINST,
      counted && view && <Against counted={counted} areSeatsSettled={view.areSeatsSettled} against={against} />,
    ],
    [COALITION, !!view?.houses.length && <Coalition view={view} ticked={coalition} />],
    [WHAT_IF, (view || problem) && <WhatIfSection {...{ election, view, problem, isBusy, isShareable, whatIf }} />],
    [PROPOSALS, isReal && proposalsFor(election).length > 0 && <Proposals known={known} whatIf={whatIf} />],
    [NEXT, isNamed && !view.tie && <Succession known={known} />],
    [DOWNLOADS, view && !lot && !problem && <Downloads {...{ known, whatIf, other }} isTied={!!view.tie} />],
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
      {view && <Contents topics={sections.flatMap(([topic, content]) => (content ? topic : []))} fuller={fuller?.id} />}
      {view && view.tie?.outcomes.length !== 0 && <Seats view={view} />}
      {view && election.projection && <Blocks blocks={view.rounding} />}
      {sections.map(([{ name }, content]) => (
        <Fragment key={name}>{content}</Fragment>
      ))}
      {view && (
        <div class="sources small">
          <Paragraphs texts={view.sources} />
        </div>
      )}
    </article>
  );
}

function jumpTo(name: string): void {
  document.getElementById(name)?.scrollIntoView();
  document.getElementById(`${name}-title`)?.focus({ preventScroll: true });
}

/**
 * Buttons rather than links, since the "#" of the address holds the scenario.
 * `fuller` is the id of the same election with its candidates.
 */
function Contents({ topics, fuller }: { topics: Topic[]; fuller: string | undefined }): VNode {
  return (
    <nav class="contents" aria-label={say({ en: "On this page", nl: "Op deze pagina" })}>
      {topics.map(({ name, title }) => (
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
