import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import type { Facts } from "../../../answers/page/input.ts";
import type { LineView, TableOption, TableView, WayOut } from "../../../answers/page/table.ts";
import { CANDIDATE, LIST, type Phrase, SEATS, VOTES } from "../../../answers/terms.ts";
import { optionOn, withAdded, withOption } from "../../state/own-votes.ts";
import { say, whole } from "../../state/words.ts";
import { Select } from "../fields.tsx";
import { Button } from "../parts.tsx";

const ROLES: Readonly<Record<LineView["role"], Phrase>> = {
  list: LIST,
  candidate: CANDIDATE,
  area: { en: "Area", nl: "Gebied" },
  total: { en: "Total", nl: "Totaal" },
  blank: { en: "Blank votes", nl: "Blanco" },
  invalid: { en: "Invalid votes", nl: "Ongeldig" },
  "other-figure": { en: "Other figure", nl: "Ander getal" },
  name: { en: "Names", nl: "Namen" },
  number: { en: "Numbers", nl: "Nummers" },
  votes: VOTES,
  share: { en: "Shares", nl: "Percentages" },
  seats: SEATS,
  candidates: { en: "Candidates", nl: "Kandidaten" },
  election: { en: "Election", nl: "Verkiezing" },
  unused: { en: "Not used", nl: "Niet gebruikt" },
  ignored: { en: "Not used", nl: "Niet gebruikt" },
  title: { en: "Text", nl: "Tekst" },
  header: { en: "Headings", nl: "Koppen" },
};

const OPTIONS: Readonly<Record<TableOption, Phrase>> = {
  votesColumn: { en: "Take as votes", nl: "Als stemmen" },
  keep: { en: "Count it", nl: "Meetellen" },
  ignore: { en: "Leave out", nl: "Weglaten" },
  by: { en: "An election for each value", nl: "Een verkiezing per waarde" },
};

export const AS_READ: Phrase = { en: "How the table was read", nl: "Zo is de tabel gelezen" };

const ORDINARY: readonly LineView["role"][] = ["list", "candidate", "area"];
const NOT_COUNTED: readonly LineView["role"][] = ["unused", "ignored"];
const AT_FIRST: number = 30;

/** The first lines, the last two, and as many again of those that stand out, such as a total in the middle. */
function cut<Line extends LineView>(lines: readonly Line[], room: number): Line[] {
  let unusual = 0;
  return lines.filter(
    ({ role }, index) => index < room || index >= lines.length - 2 || (!ORDINARY.includes(role) && unusual++ < room),
  );
}

interface Props {
  facts: Facts;
  onChange(changes: Partial<Facts>): void;
}

export function ReadTable({ table, facts, onChange }: Props & { table: TableView }): VNode {
  const [room, setRoom] = useState(AT_FIRST);
  const [rows, columns] = [cut(table.rows, room), cut(table.columns, room)];
  const look = ({ role }: LineView): string => (NOT_COUNTED.includes(role) ? "left-out" : "");
  const roleOf = (line: LineView, kind: Phrase): VNode | string => {
    if (line.options.length === 0) return say(ROLES[line.role]);
    const chosen = optionOn(facts, line.names);
    const unchosen = chosen ? { en: "Automatic", nl: "Automatisch" } : ROLES[line.role];
    return (
      <Select
        aria-label={`${say(kind)} ${line.number}`}
        value={chosen ?? ""}
        choices={[["", unchosen], ...line.options.map((option) => [option, OPTIONS[option]] as const)]}
        onChange={(option) => onChange(withOption(facts, line.names, option as TableOption))}
      />
    );
  };
  const down = `${whole(rows.length)}/${whole(table.rows.length)}`;
  const across = `${columns.length}/${table.columns.length}`;
  return (
    <div class="wide">
      <table class="as-read" aria-label={say(AS_READ)}>
        <thead>
          <tr>
            <th scope="col">{say({ en: "Read as", nl: "Gelezen als" })}</th>
            {columns.map((column) => (
              <th key={column.number} scope="col">
                {roleOf(column, { en: "Role of column", nl: "Rol van kolom" })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <Fragment key={row.number}>
              {index > 0 && table.rows[table.rows.indexOf(row) - 1] !== rows[index - 1] && (
                <tr>
                  <td colSpan={columns.length + 1}>⋮</td>
                </tr>
              )}
              <tr class={`${look(row)} ${row.role === "header" ? "strong" : ""}`}>
                <th scope="row">{roleOf(row, { en: "Role of row", nl: "Rol van rij" })}</th>
                {columns.map((column) => (
                  <td key={column.number} class={look(column)}>
                    <bdi>{say(row.cells[column.number - 1] ?? "")}</bdi>
                  </td>
                ))}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
      {rows.length + columns.length < table.rows.length + table.columns.length && (
        <Button
          look="link"
          text={{
            en: `Show more (now ${down} rows, ${across} columns)`,
            nl: `Toon meer (nu ${down} rijen, ${across} kolommen)`,
          }}
          onClick={() => setRoom(room + 10 * AT_FIRST)}
        />
      )}
    </div>
  );
}

/** Above the result of a table. */
export function FoldedTable(props: Props & { table: TableView; isBusy: boolean }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="folded-table" aria-busy={props.isBusy} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{say(AS_READ)}</summary>
      {isOpen && <ReadTable {...props} />}
    </details>
  );
}

interface WaysProps extends Props {
  ways: WayOut[] | undefined;
  /** The refusal, unless it is on show already. */
  question?: Phrase | undefined;
}

const WHAT_IS_MEANT: Phrase = { en: "What do you mean?", nl: "Wat bedoelt u?" };

/** Where the command would refuse, the page asks. An answer can always be taken back. */
export function WaysOut({ ways = [], question = WHAT_IS_MEANT, facts, onChange }: WaysProps): VNode {
  return (
    <>
      {ways.length > 0 && (
        <fieldset class="draw">
          <legend>{say(question)}</legend>
          {ways.map(({ label, adds }) => (
            <Button key={JSON.stringify(adds)} text={label} onClick={() => onChange(withAdded(facts, adds))} />
          ))}
        </fieldset>
      )}
      {(facts.table || facts.election) && (
        <Button
          look="link"
          text={{ en: "Forget my choices for this table", nl: "Vergeet mijn keuzes voor deze tabel" }}
          onClick={() => onChange({ table: undefined, election: undefined })}
        />
      )}
    </>
  );
}
