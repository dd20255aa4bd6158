/* The municipalities, districts and polling stations of a count, and the page of a count that gives no seats. */
import type { VNode } from "preact";
import { UNCHANGED } from "../../../answers/page/input.ts";
import { hasAreas, type Known, type Subject, type Verdict } from "../../../answers/page/views.ts";
import { type AreaStatus, BODY_NAMES, type Phrase } from "../../../answers/terms.ts";
import { useJob } from "../../state/use-job.ts";
import { AREAS, day, language, RECOUNT, say, whole } from "../../state/words.ts";
import { Answer, Busy, type Column, Problem, Section, Table, Title } from "../parts.tsx";
import { Sign, VerdictBox } from "../verdict.tsx";
import { Downloads } from "./downloads.tsx";

const LEAD: Phrase = {
  en: "Does each count agree with its polling stations, and with the totals above it that are in?",
  nl: "Sluit elke telling aan op haar stembureaus, en op de totalen erboven die er al zijn?",
};

const NOT_ALL_KNOWN: Phrase = {
  en: "The election definition (Verkiezingsdefinitie, EML 110a) names the municipalities that are still to come.",
  nl: "De verkiezingsdefinitie (EML 110a) noemt de gemeenten die nog moeten komen.",
};

const LEVELS: readonly [AreaStatus["level"], Phrase][] = [
  ["municipality", { en: "Municipality", nl: "Gemeente" }],
  ["district", { en: "District", nl: "Kieskring" }],
];

const STATUSES: Readonly<Record<AreaStatus["status"], { tone: Verdict["tone"]; name: Phrase }>> = {
  differs: { tone: "bad", name: { en: "differs", nl: "wijkt af" } },
  "no-file": { tone: "open", name: { en: "no file", nl: "geen bestand" } },
  agrees: { tone: "good", name: { en: "agrees", nl: "sluit aan" } },
};

/** By name, so that a row stays where it is as its file arrives. */
function AreaTable({ level, areas }: { level: Phrase; areas: AreaStatus[] }): VNode {
  const tally = Object.entries(STATUSES).flatMap(([status, { name }]) => {
    const { length } = areas.filter((area) => area.status === status);
    return length > 0 ? `${say(name)}: ${whole(length)}` : [];
  });
  const columns: Column<AreaStatus>[] = [
    { heading: level, cell: ({ id, name }) => <bdi>{say(name || `${say(level)} ${id}`)}</bdi> },
    {
      heading: "Status",
      cell: ({ status }) => (
        <>
          {say(STATUSES[status].name)} <Sign tone={STATUSES[status].tone} />
        </>
      ),
    },
  ];
  return (
    <Table rows={areas.toSorted((a, b) => a.name.localeCompare(b.name, "nl"))} columns={columns}>
      <caption>{tally.join(" · ")}</caption>
    </Table>
  );
}

export function Areas({ subject }: { subject: Subject }): VNode {
  const { areas = [] } = subject.evidence ?? {};
  return (
    <Section {...AREAS} lead={LEAD}>
      <div class="areas">
        {LEVELS.map(([level, name]) => {
          const own = areas.filter((area) => area.level === level);
          return own.length > 0 && <AreaTable key={level} level={name} areas={own} />;
        })}
      </div>
      {subject.lacks?.includes("definition") && <p class="note">{say(NOT_ALL_KNOWN)}</p>}
    </Section>
  );
}

export function Recount({ known }: { known: Known }): VNode {
  const lead = {
    en: "Could the ballots that the polling stations leave unexplained change a seat (P 21)?",
    nl: "Kunnen de verschillen die de stembureaus niet verklaren een zetel schelen (P 21)?",
  };
  return (
    <Section {...RECOUNT} lead={lead}>
      <Answer {...useJob("recount", { ...known, language })} />
    </Section>
  );
}

/** Nothing that the reader recorded bears on it, since no seats are calculated. */
export function CountsPage({ subject, origin }: { subject: Subject; origin?: Phrase }): VNode {
  const { election } = subject;
  const known: Known = { subject, recorded: {} };
  const { result: verdict, problem, isBusy } = useJob("countsVerdict", { subject, language });
  return (
    <article aria-busy={isBusy}>
      <Title
        kicker={[origin, BODY_NAMES[election.body], election.date && day(election.date)]}
        title={election.name ?? { en: "Your own election", nl: "Uw eigen verkiezing" }}
      />
      {!verdict && !problem && <Busy />}
      <Problem text={problem} />
      {verdict && <VerdictBox verdict={verdict} />}
      {hasAreas(subject) && <Areas subject={subject} />}
      {subject.tree && <Recount known={known} />}
      {subject.tree && <Downloads known={known} whatIf={UNCHANGED} />}
    </article>
  );
}
