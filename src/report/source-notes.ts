/* The notes and sources of the bundled elections are English, since they are data. This gives their Dutch. */
import type { Phrase } from "../model/text/language.ts";

const RECALLED: string = "door een taalmodel uit het geheugen opgegeven";

const NOTES: readonly (readonly [english: RegExp | string, dutch: string])[] = [
  ["The source gives no list combinations.", "De bron vermeldt geen lijstencombinaties."],
  [
    "The sources give no list combinations; the seats follow without them.",
    "De bronnen vermelden geen lijstencombinaties; de zetels volgen ook zonder.",
  ],
  ["The seats follow without any.", "De zetels volgen ook zonder."],
  ["The list totals alone, as a results table prints them.", "Alleen de lijsttotalen, zoals in een uitslagentabel."],
  [/^Combinations are model-recalled; .*seats\.$/, `De combinaties zijn ${RECALLED}, en geven de officiële zetels.`],
  [
    /^Combinations are model-recalled and match the footnote .*/,
    `De combinaties zijn ${RECALLED}. Ze passen bij de voetnoten van een tabel op Wikipedia, en geven de officiële zetels.`,
  ],
  [
    /^Combinations are model-recalled and .* to (\S+) fewer than the (\S+) that Wikipedia .*/,
    `De combinaties zijn ${RECALLED}, en geven de officiële zetels. De stemmen tellen op tot $1 minder dan de $2 die Wikipedia uit het officiële verslag aanhaalt.`,
  ],
  [
    /^The combination of RPF, SGP and GPV is model-recalled; .*/,
    `De combinatie van RPF, SGP en GPV is ${RECALLED}, en geeft de officiële zetels.`,
  ],
  [
    /^The combination of PvdA and GroenLinks is model-recalled and appears .*/,
    `De combinatie van PvdA en GroenLinks is ${RECALLED}, staat in een officieuze berekening uit die tijd, en geeft de officiële zetels.`,
  ],
  [
    /^The list totals add up to (\S+) more than the published number of valid votes, /,
    "De lijsttotalen tellen op tot $1 meer dan het gepubliceerde aantal geldige stemmen, ",
  ],
  [
    /^The list totals add up to (\S+) fewer than the published number of valid votes, /,
    "De lijsttotalen tellen op tot $1 minder dan het gepubliceerde aantal geldige stemmen, ",
  ],
  [
    /^Two candidates tied for a list's last seat \(P 15\)\. .*/,
    "Twee kandidaten stonden gelijk om de laatste zetel van een lijst (P 15). Wie de loting won, is hier niet vastgelegd.",
  ],
  [
    /^A list ran out of candidates \(P 10\)\. .*510b\.$/,
    "Een lijst had te weinig kandidaten (P 10). De aantallen kandidaten komen uit de EML 510b.",
  ],
  [
    "A lot decided the last seat. Its winner is read from the official seats.",
    "Het lot besliste over de laatste zetel. De winnaar is afgeleid uit de officiële zetels.",
  ],
  [
    "The source probably does not group the lists as they were linked, though the seats agree.",
    "De bron groepeert de lijsten waarschijnlijk niet zoals ze verbonden waren, al kloppen de zetels.",
  ],
  [
    /^The RKSP stood with six unlinked lists .* to (\S+); the source states (\S+) valid votes\.$/,
    "De RKSP kwam uit met zes niet verbonden lijsten en de ARP met vier. De lijsten tellen op tot $1; de bron noemt $2 geldige stemmen.",
  ],
  [
    "Only this combination was found in a source; there may have been others.",
    "Alleen deze combinatie is in een bron gevonden; er kunnen er meer zijn geweest.",
  ],
  [
    /^A source confirms PvdA with PPR; .*/,
    "Een bron bevestigt PvdA met PPR. De officiële zetels vragen een derde partner; van de vijf lijsten die passen, is de PSP de waarschijnlijkste.",
  ],
  [
    "The last line adds up the ten smallest lists, together far below one kiesdeler.",
    "De laatste regel is de som van de tien kleinste lijsten, samen ver onder de kiesdeler.",
  ],
];

const SOURCE_WORDS: readonly (readonly [english: RegExp | string, dutch: string])[] = [
  ["and the counts per polling station added up", "en de opgetelde tellingen per stembureau"],
  ["results per municipality, summed", "uitslagen per gemeente, opgeteld"],
  ["a newspaper account of the count", "een krantenverslag van de zitting"],
  [/press release of (\d+) April/, "persbericht van $1 april"],
  [
    /^Votes: the municipal rows of (\S+), added up\. Seats: English Wikipedia and /,
    "Stemmen: de regels per gemeente van $1, opgeteld. Zetels: de Engelse Wikipedia en ",
  ],
  ["Dutch Wikipedia", "de Nederlandse Wikipedia"],
  ["; seats:", "; zetels:"],
  ["; combinations:", "; combinaties:"],
  [/(?<=EML \w+|\(\w+) and /, " en "],
];

function translated(en: string, table: typeof NOTES): Phrase {
  const nl = table.reduce((text, [english, dutch]) => text.replace(english, dutch), en);
  return { en, nl: nl === en ? en : nl.replace(/(?<=\d),(?=\d{3})/g, ".") };
}

/** Any other note stays as its author wrote it. */
export function noteOf(note: string): Phrase {
  return translated(note, NOTES);
}

export function sourceNamed(source: string): Phrase {
  return translated(source, SOURCE_WORDS);
}
