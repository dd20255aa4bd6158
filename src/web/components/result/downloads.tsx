import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { DownloadKind, Order } from "../../../answers/page/download.ts";
import { isWhatIf, type WhatIf } from "../../../answers/page/input.ts";
import { hasAreas, type Known, type Subject } from "../../../answers/page/views.ts";
import type { Phrase } from "../../../answers/terms.ts";
import { useJob } from "../../state/use-job.ts";
import { DOWNLOADS, language, say } from "../../state/words.ts";
import { Button, Problem, Section, Status } from "../parts.tsx";

const OFFERS: readonly { kind: DownloadKind; action: Phrase; use: Phrase }[] = [
  {
    kind: "report",
    action: { en: "Download the report", nl: "Download het verslag" },
    use: {
      en: "Every step in the order of the official record, to print and tick off. HTML.",
      nl: "Elke stap in de volgorde van het proces-verbaal, om af te drukken en af te vinken. HTML.",
    },
  },
  {
    kind: "trace",
    action: { en: "Download the trace", nl: "Download het rekenspoor" },
    use: {
      en: "The whole calculation as data. Anyone can drop it on this page to audit it. JSON.",
      nl: "De hele berekening als gegevens. Iedereen kan het op deze pagina slepen om het te controleren. JSON.",
    },
  },
  {
    kind: "table",
    action: { en: "Download the table", nl: "Download de tabel" },
    use: {
      en: "Votes and seats per list, for a spreadsheet. CSV.",
      nl: "Stemmen en zetels per lijst, voor een spreadsheet. CSV.",
    },
  },
  {
    kind: "chart",
    action: { en: "Download the picture", nl: "Download de afbeelding" },
    use: {
      en: "The seats in a half circle, for an article. SVG.",
      nl: "De zetels in een halve cirkel, voor een artikel. SVG.",
    },
  },
  {
    kind: "findings",
    action: { en: "Download the findings", nl: "Download de bevindingen" },
    use: { en: "Every finding of every polling station. CSV.", nl: "Elke bevinding van elk stembureau. CSV." },
  },
  {
    kind: "areas",
    action: { en: "Download the areas", nl: "Download de gebieden" },
    use: {
      en: "Each municipality and district, and whether its count agrees. CSV.",
      nl: "Elke gemeente en kieskring, en of de telling aansluit. CSV.",
    },
  },
];

function isOffered(kind: DownloadKind, subject: Subject, whatIf: WhatIf): boolean {
  if (kind !== "findings" && kind !== "areas") return !subject.withheld;
  const hasParts = hasAreas(subject) && !!subject.evidence?.areas?.some(({ status }) => status !== "no-file");
  return (
    !isWhatIf(whatIf) && (kind === "areas" ? hasParts : !!subject.stations?.length || (hasParts && !!subject.tree))
  );
}

export function save(file: File): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const BY_THE_LAW: Phrase = {
  en: "These follow the law as it stands, and not the proposed system above.",
  nl: "Deze volgen de geldende wet, en niet het voorgestelde stelsel hierboven.",
};

/** A tie leaves no single calculation to follow. */
const WHILE_TIED: Partial<Record<DownloadKind, Phrase>> = {
  report: {
    en: "Each outcome of the tie, side by side. HTML.",
    nl: "Elke uitkomst van de gelijke stand, naast elkaar. HTML.",
  },
  trace: {
    en: "Each outcome of the tie, as data. JSON.",
    nl: "Elke uitkomst van de gelijke stand, als gegevens. JSON.",
  },
};

interface Props extends Pick<Order, "other"> {
  known: Known;
  whatIf: WhatIf;
  isTied?: boolean;
}

export function Downloads({ known, whatIf, other, isTied }: Props): VNode | null {
  // The time makes a second click on the same button a new order.
  const [order, setOrder] = useState<(Order & { clickedAt: number }) | false>(false);
  const { result, isBusy, problem } = useJob("download", order);
  useEffect(() => {
    if (result) save(result);
  }, [result]);
  const offers = OFFERS.filter(({ kind }) => isOffered(kind, known.subject, whatIf));
  if (offers.length === 0) return null;
  return (
    <Section {...DOWNLOADS} lead={whatIf.proposal && !isWhatIf(whatIf) ? BY_THE_LAW : undefined}>
      <Status isBusy={isBusy} />
      <ul class="downloads">
        {offers.map(({ kind, action, use }) => (
          <li key={kind}>
            <Button
              text={action}
              onClick={() => setOrder({ ...known, kind, whatIf, other, language, clickedAt: Date.now() })}
            />
            <p class="small">{say((isTied && WHILE_TIED[kind]) || use)}</p>
          </li>
        ))}
      </ul>
      <Problem text={problem} />
    </Section>
  );
}
