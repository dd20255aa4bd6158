import { InputError } from "../../model/errors.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { USE_AS_PUBLISHED } from "../problems.ts";
import { filledCells, placeOf, type Row } from "./rows.ts";

export function listedTwice(key: string, first: Row, second: Row): InputError {
  return new InputError("duplicate-id", {
    place: placeOf(second),
    cause: {
      en: `The list ${quoted(key)} is also on line ${first.line}.`,
      nl: `De lijst ${quoted(key)} staat ook op regel ${first.line}.`,
    },
    remedy: {
      en: "Give each list one row, with all its votes.",
      nl: "Geef elke lijst één rij, met al haar stemmen.",
    },
  });
}

export function splitFigure(row: Row): InputError {
  const cells = filledCells(row).map(quoted).slice(0, 8).join(" | ");
  return new InputError("ambiguous-figure", {
    place: placeOf(row),
    cause: {
      en: `The cells ${cells} are ambiguous: a separator seems to have split a figure or a name.`,
      nl: `De cellen ${cells} zijn dubbelzinnig: een scheidingsteken lijkt een getal of een naam te splitsen.`,
    },
    remedy: {
      en: "Write figures as 12345, and put a name with a comma in it between quotation marks.",
      nl: "Schrijf getallen als 12345, en zet een naam met een komma erin tussen aanhalingstekens.",
    },
  });
}

export function outOfOrder(row: Row): InputError {
  return new InputError("bad-table", {
    place: placeOf(row),
    cause: {
      en: "This candidate does not come after the previous one on a list: a row is missing, repeated or moved.",
      nl: "Deze kandidaat volgt niet op de vorige van een lijst: een rij ontbreekt, staat er dubbel of is verplaatst.",
    },
    remedy: USE_AS_PUBLISHED,
  });
}

const NO_TABLE: Phrase = {
  en: "There is no table of names and votes in it.",
  nl: "Er staat geen tabel met namen en stemmen in.",
};

const ROW_PER_LIST: Phrase = {
  en: 'Give each list a row with its name and its votes, such as "CDA;2571".',
  nl: 'Geef elke lijst een rij met de naam en het aantal stemmen, zoals "CDA;2571".',
};

/** Nothing in the file or sheet looks like an election, so beside others it may be passed over. */
export class NoElectionError extends InputError {}

export function noElection(cause: Phrase = NO_TABLE): InputError {
  return new NoElectionError("not-a-table", { cause, remedy: ROW_PER_LIST });
}

/** It looks like an election, so it is never passed over. */
export function notATable(cause: Phrase = NO_TABLE, remedy: Phrase = ROW_PER_LIST): InputError {
  return new InputError("not-a-table", { cause, remedy });
}

export function noRows(): InputError {
  return notATable({ en: "The table has headings but no rows.", nl: "De tabel heeft koppen maar geen rijen." });
}
