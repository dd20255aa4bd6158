/* The words that give a row or a column its role: in Dutch, in English, and as EML names them. */
import { keyOf, wordsOf } from "../../model/text/names.ts";
import { isYear } from "../bodies.ts";

export type Term =
  | ("name" | "list" | "number" | "candidate" | "place" | "candidates" | "combination" | "type")
  | ("election" | "date" | "region" | "code" | "station" | "address")
  | ("invalid" | "blank" | "undecided" | "change" | "other")
  | ("votes" | "total" | "seats" | "weighted" | "poll" | "share" | "count");

interface Spellings {
  /** A whole heading, without spaces, a year or a leading "aantal" or "number of". */
  heading?: RegExp;
  /** Part of a heading. It tells only where no list or area could have that name. */
  part?: RegExp;
  /** One word of a label that has nothing but such words and fillers. */
  word?: RegExp;
  /** No party is called this, whatever other words stand beside it. */
  phrase?: RegExp;
}

/** Where two terms fit, the first holds. */
const VOCABULARY: Readonly<Record<Term, Spellings>> = {
  name: {
    heading:
      /^(?:(?:politieke|political)?(?:partij(?:en)?|party|parties|groepering)|(?:partij|lijst|party|list|registered|affiliation)?(?:naam|name)|naam(?:vande|van)?(?:partij|lijst|groepering)|nameof(?:the)?(?:party|list)|(?:lijst)?aanduiding(?:vande(?:politieke)?groepering)?|fractie|partijlijst|lijstpartij|partylist|affiliation|afkorting|abbreviation|rijlabels|rowlabels|onderwerp|omschrijving)$/,
  },
  // "Lijst" may head numbers or names.
  list: { heading: /^(?:(?:kandidaten|kies)?lijst(?:en)?|lists?)$/ },
  number: { heading: /^(?:lijst|list|partij|party|ballot|affiliation)?(?:nummer|number|nr|no|id)$/ },
  candidate: {
    heading:
      /^(?:(?:naam|name)?(?:vande|of)?(?:kandidaat|candidate)(?:s?naam|name)?|naamop(?:de)?lijst|achternaam|surname|lastname|raadslid|persoon|person)$/,
  },
  place: {
    heading:
      /^(?:(?:kand|kandidaat|candidate|volg)(?:nr|nummer|number|no|id)|(?:lijst)?(?:positie|position)|plaatsop(?:de)?lijst)$/,
  },
  candidates: { heading: /^(?:kandidaten|candidates|candidatecount)$/ },
  combination: { heading: /^(?:(?:lijsten?|list)?(?:combinatie|combination)|lijstverbinding)$/ },
  type: { heading: /^type$/ },
  election: {
    heading:
      /^(?:verkiezing(?:en|sjaar|sdatum|snaam)?|election(?:id|name|year|date)?|jaar(?:tal)?|year|ronde|round|orgaan)$/,
  },
  date: { heading: /^(?:(?:peil)?datum|date|tijd(?:stip)?|time)$/ },
  region: {
    heading:
      /^(?:naam)?(?:regio|region|gemeenten?|municipality|provincie|province|waterschap|kieskring|eiland|gebied|managingauthority)(?:naam|name)?$/,
  },
  code: { heading: /^(?:(?:regio|region|gemeente|cbs)?code|gemeente(?:id|nr|nummer))$/ },
  // With a number after it, as in "Sb 12", it is one station.
  station: {
    heading:
      /^(?:naam|nr|nummer)?(?:stem(?:bureau|buro|lokaal|district|locatie)s?|bureau|sb|locatie|wijk|buurt|stadsdeel|district|precinct|ward|(?:polling)?stations?|reportingunit)(?:naam|name|label|nr|nummer|code|id|\d+)?$/,
  },
  address: {
    heading:
      /^(?:adres|address|straat|huisnummer|(?:woon)?plaats|(?:rd)?[xy](?:coord[a-z]*)?|shape[a-z]+|unnamed\d+|(?:object|f)id|lat|lon|lng|l(?:ati|ongi)tude|(?:bureau)?zip|(?:post|zip|amsterdamse|ouderregio|provincie)code|ouderregionaam|contest(?:id|name)|electiondomain(?:id|name))$/,
  },
  invalid: {
    word: /^(?:ongeld(?:ig(?:en?)?)?|invalid|spoilt|spoiled|void|null|niet)$/,
    phrase: /\b(?:ongeldige?|invalid|spoil(?:t|ed))\b|^rejected(?: ?votes| ballots)?$/i,
  },
  blank: { word: /^(?:blancos?|blanko|blanks?)$/, phrase: /\bblan(?:co|k) ?(?:stemmen|stembiljetten|votes|ballots)/i },
  // What a poll lists beside the parties.
  undecided: {
    phrase:
      /\bweet (?:het |ik )?(?:nog )?niet\b|\b(?:zou|ga|gaat|wil) niet (?:stemmen|zeggen)|^stem(?:t|men)? niet$|^niet stemmen$|^(?:nog )?geen (?:mening|antwoord|opgave|idee|keuze?|voorkeur|van deze)$|^(?:onbeslist|mag niet stemmen|none of these|zwevend(?:e kiezers)?|twijfel(?:t|t nog|aars)|undecided|not sure|no answer)$|\bdo(?:n.?t| not) know|\b(?:would|will) not vote/i,
  },
  change: {
    heading: /^(?:verschil|change|swing|mutatie)$/,
    part: /verschil|change|swing|winst|verlies|mutatie|groei|growth|toename|afname/,
  },
  // EML's "Cast" is the electorate, and its uncounted votes are the reasons for a difference.
  other: {
    heading: /^(?:inwoners|population|leden|members)$/,
    part: /vorige|previous|zetel|seat|leden|members|inwoner|population|voorkeur|lijsttrekker|waarvan|overschot|surplus|gemiddel|average|opgericht|founded|^rest(?!aur)|remainder|upper|grens|bound|marg[ei]|interval|laagste|hoogste|lowest|highest|^(?:lower|minim|maxim)|(?:laag|hoog|low|high|min|max)$/,
    word: /^(?:opkomst(?:perc(?:entage)?|pct)?|turnout|electoraat|oproep(?:en|kaarten|ingen)|zetelverdeling|voorkeurs?stemmen|(?:fout)?marge|voorsprong|lead|winst|verlies|rang|raadsleden|bevolking|inwonertal|kiesquotient|stemwaarde|drempel|hoogste|laagste|kiesger(?:ech(?:tigden?)?)?|stemgerechtigden?|opgeroepen(?:en)?|electorate|electors|voters|kiezers|stemmers|opgekomen|inwoners|stembureaus|tellers|(?:tel)?verschil|onverklaard|gemiddelde?|meerderheid|majority|kiesdeler|(?:kies|voorkeurs?)drempel|quota|threshold|subtotaal|subtotal|restzetels|volmachten|abstentions?|onthoudingen|thuisblijvers|datum|date|jaar|year|vacant)$/,
    phrase:
      /(?:kies|stem)gerechtigd|\b(?:kiesdeler|turnout|electorate)\b|^opkomst(?:percentage| in | \()|^sub-?tota(?:al|l)\b|\b(?:stempas|kiezerspas|volmacht)|\bniet (?:gestemd|opgekomen)|^niet-stemmers$|\w{4}nummer$|^(?:volle zetels|stemmen per zetel|te verdelen|aantal (?:partijen|lijsten)|sample size|steekproef)$|\bjaar geleden$|^vorige (?:keer|verkiezing)|^(?:waarvan|w\.v\.|of which) |\bdid not vote|\b(?:meer|minder) geteld|^(?:cast|@?abs)$|^uncounted|^(?:geen|andere) verklaring/i,
  },
  votes: {
    heading:
      /^(?:totaal|total)?(?:aantal)?(?:geldige?|valid|uitgebrachte|behaalde|popular)?(?:stemmen|votes?|stemcijfers?|stem(?:men)?(?:aantal|totaal))(?:totaal|total|cast|count|received|aantal|abs|absoluut)?$/,
  },
  total: {
    heading: /^(?:totaal|total|aantal|count|uitslag|result|resultaat|absoluut|absolute|lijsttotaal)$/,
    word: /^(?:totaal|totale|totalen|totals?|(?:eind|lijst|partij)totaal|stemcijfers?|som|sum|geldige?|valid|uitgebrachte?|stemmen|votes|getelde|(?:total)?counted)$/,
    phrase:
      /^tot(?:aal)?\.? ?\+ ?bl|^tot\.?$|^opgeteld$|^all(?:e partijen|e lijsten| parties| lists)$|\b(?:geldige|uitgebrachte|totaal|totaal aantal) stemmen|\b(?:valid|total) ?votes/i,
  },
  seats: {
    heading:
      /^(?:totaal|total|officiele|official|behaalde)?(?:aantal)?(?:zetels?|seats?|zetelaantal)(?:totaal|total|won)?$/,
    word: /^(?:zetels|raadszetels|seats)$/,
  },
  weighted: { heading: /^(?:gewogen|weighted)(?:stemmen|votes)$/ },
  poll: { heading: /^(?:peiling|(?:exit)?poll|prognose|forecast)$/, part: /peiling|poll(?!ing)|prognose/ },
  share: {
    heading:
      /^(?:(?:stem(?:men)?|vote)?(?:aandeel|share|percentage)|(?:in)?(?:percent|procent(?:en)?)|perc|pct)(?:stemmen|votes)?$/,
    part: /percent|procent|aandeel|share|pct/,
  },
  // Another count of the votes, which may or may not be the one that holds.
  count: {
    heading: /^(?:(?:her)?telling|recount|tussenstand|stemmers)$/,
    part: /stemmen|votes|telling|count(?!ry)|uitslag|result|definitie|voorlopig|corrigeerd|correct|final/,
  },
};

/** Words that may stand beside a key word. "Lijst" and "lokaal" are not among them: those make a party's name. */
const FILLER: RegExp =
  /^(?:aantal|number|of|en|and|or|de|the|van|op|in|on|te|alle|all|lijsten|lists|partijen|parties|kandidaten|candidates|stem|vote|cast|rejected|stembiljetten|biljetten|ballots?|papers|grand|generaal|registered|eligible|voter|electoral|toegelaten|verdelen|incl|inclusief|including|excl|exclusief|excluding|percentage|waarvan|per|bureau|stembureau)$/;

/** The databank runs its words together: "AantalBlancoStemmen". */
const RUN_TOGETHER: RegExp = /^(?:aantal|totaal)?(blanco|ongeldige|geldige|uitgebrachte|)stemmen$/;

const TERMS: readonly Term[] = Object.keys(VOCABULARY) as Term[];

function termOf(kind: keyof Spellings, text: string): Term | undefined {
  return TERMS.find((term) => VOCABULARY[term][kind]?.test(text));
}

export interface Heading {
  role: Term;
  /** As in "Stemmen 2022"; else empty. */
  year: string;
  /** Only a part of it is known, as it might be of a list's name. */
  isPartial?: boolean;
}

export function headingOf(cell: string): Heading | undefined {
  // "Stem-Lokaal" is a party, and a "stemlokaal" a station.
  if (cell.length > 60 || /^stem[ -]lokaal\b/i.test(cell)) return undefined;
  if (cell === "#") return { role: "number", year: "" };
  if (/^(?:\+\s?\/\s?[-–−]|±)/.test(cell)) return { role: "change", year: "" };
  const words = wordsOf(
    cell.replace(/\((?:n|#|aantal|number|count)\)/i, "").replace(/\b(?:gr|tk|ek|ep|ps|ws) ?(?=\d{4}\b)/i, ""),
  );
  const key = words
    .filter((word) => !isYear(word))
    .join("")
    .replace(/^(?:somvan|sumof)(?=.)/, "")
    .replace(/^(?:aantal|numberof|noof|num)(?=[skvzg])/, "")
    .replace(/^(?:numberof|noof|num)(?=c)/, "");
  const part = termOf("part", words.filter((word) => !isYear(word)).join(" "));
  const [whole, year] = [termOf("heading", key), words.find(isYear) ?? ""];
  if (/^% ?(?:nu|now|vandaag|today)$/i.test(cell)) return { role: "poll", year };
  // "D66 %" heads shares, and "100% Groningen" a party.
  if (/^(?:\D|\d{4}|\p{L}\d+|\d+\p{L})*%/u.test(cell)) return { role: part && part !== "count" ? part : "share", year };
  // "Lijst 2000" is a name.
  if (whole) return year && namesLists(whole) ? undefined : { role: whole, year };
  return part && { role: part, year, isPartial: true };
}

/** What a row such as "Totaal", "Blanco stemmen" or "Turnout (61%)" is about, where a list might have stood. */
export function labelOf(label: string): Term | undefined {
  if (label.length > 80) return undefined;
  const name = unmarked(label);
  const words = wordsOf(name.replace(/[\d.,]+\s?%/, ""))
    .filter((word) => !FILLER.test(word) && !isYear(word))
    .map((word) => RUN_TOGETHER.exec(word)?.[1] || word.replace(RUN_TOGETHER, "stemmen"));
  const [terms, phrased] = [words.map((word) => termOf("word", word)), termOf("phrase", name)];
  if (terms.length === 0 || terms.includes(undefined) || phrased === "undecided") return phrased;
  // A party has been called "Niet Stemmers".
  if (words.join() === "niet,stemmers") return phrased;
  if (/\bpercentage\b/i.test(name)) return "other";
  if (/\b(?:incl|excl)/i.test(name) && terms.includes("total")) return "total";
  if (terms.includes("seats") && !words.some((word) => /^(?:stemmen|votes)$/.test(word))) return "seats";
  return TERMS.find((term) => terms.includes(term));
}

/** Without the colon, or the mark of a footnote, at its end. */
function unmarked(label: string): string {
  return label.replace(/ ?(?:\[\w{1,2}\]|\b\d\)|[:*†]{1,3})$/, "");
}

export function namesLists(role: Term | undefined): boolean {
  return role === "name" || role === "list" || role === "number";
}

/** Whether a row names both the lists and their votes. */
export function isFullHeader(cells: readonly string[]): boolean {
  const roles = cells.map((cell) => headingOf(cell)?.role);
  return roles.some(namesLists) && (roles.includes("votes") || roles.includes("total") || roles.includes("weighted"));
}

/** "Totaal Texel" and "Coalitie" are totals that a party could be named after, as "Totaal Lokaal" is. */
export function mayBeTotal(label: string): boolean {
  const name = unmarked(label);
  const isOfParty = /\b(?:lokaal|partij|belang|anders)\b|^totaal \d\d? \S/i.test(name);
  return (
    (/\btota(?:al|l)\b/i.test(name) && !isOfParty) ||
    /^(?:(?:heel )?nederland|(?:the )?netherlands|landelijk|(?:ge)?hele gemeente|samen geteld|coaliti(?:e|on)|oppositi(?:e|on))$/i.test(
      name,
    )
  );
}

/** Several small lists in one row. "Anders!" has been a party. */
export function isRemainder(name: string): boolean {
  const bare = name.replace(/\s*(?:\(.*\)|[*†¹²³]+\)?|[,:]? (?:namelijk|nl\.|o\.a\.).*)$/, "");
  return (
    /^(?:(?:alle? |een )?(?:overige?n?|andere?n?|others?|another)|rest)(?: (?:\d+ |kleine |small )?(?:partij(?:en)?|lijst(?:en)?|party|parties|lists))?$|^(?:(?:kleine|lokale) partijen|diversen|partijen zonder zetels?)$/i.test(
      bare,
    ) || /^(?:iets |overige? ?\/ ?)?anders(?: ?\/ ?overige?)?$/i.test(bare)
  );
}

/** A list without a registered name; one election can have several. */
export function isNameless(name: string): boolean {
  return /^(?:blanco(?: lijst)?|blank list|)$/i.test(name);
}

export function isTitle(text: string): boolean {
  return /uitslag|verkiezing|gemeenteraad|eilandsraad|(?:tweede|eerste) kamer|peiling|tussenstand|\b(?:staten|elections?|results?|council|(?:exit ?)?poll)\b/i.test(
    text,
  );
}

/** The buildings in which people vote. */
export function isBuilding(name: string): boolean {
  return /(?:kerk|school|(?:dorps|buurt|gemeente|stad)huis|sporthal|gymzaal|bibliotheek|wijkcentrum)\b/i.test(name);
}

/** "GR2018" or "TK '21". */
export function isElectionCode(text: string): boolean {
  return /^(?:gr|tk|ep|ps|ws) ?['’]?(?:19|20)?\d\d$/i.test(unmarked(text));
}

/** The title of a later page of one table. */
export function isSequel(text: string): boolean {
  return /\b(?:vervolg|continued|pagina|page)\b/i.test(text);
}

/** A footnote, a source, a date or a page number, whatever figures follow. */
export function startsNote(text: string): boolean {
  return /^(?:[*#†¹²³]+\)? |(?:bron|source|noot|notes?|opmerking|let op)\s?(?::|$)|n\.?b\.?:|n ?= ?\d|(?:pagina|page|versie|version|tabel|table)(?: \d|$)|(?:laatste? |last )?(?:bijgewerkt|gewijzigd|updated?|gepubliceerd|published|afgedrukt|vastgesteld|geraadpleegd)\b|stand (?:van |per |op |om |\d)|as of |©|.{0,80}\b\d\d? (?:januar[iy]|februar[iy]|maart|march|april|mei|may|ju[nl][iey]|august(?:us)?|(?:septem|o[ck]to|novem|decem)ber)(?: \d{4})?$)/i.test(
    text,
  );
}

/** For text without figures beside it: whether it reads as a remark rather than as a name. */
export function isNote(text: string): boolean {
  return startsNote(text) || isTitle(text) || /^[*#(©]|: |:$|\d[-/]\d\d?[-/]\d|^(?:\S+ ){3,}\S+\.$/.test(text);
}

export type Field = "event" | "list" | "candidate" | "date" | "province" | "voteValues" | "populations" | "members";

/** The columns of events, vote values and populations, by the key of their heading. */
const FIELD_HEADINGS: Readonly<Record<Field, RegExp>> = {
  event: /^(?:event|gebeurtenis)$/,
  list: /^(?:list|lijst|party|partij)$/,
  candidate: /^(?:candidate|kandidaat|name|naam)$/,
  date: /^(?:date|datum)$/,
  province: /^(?:provin[ct]|kiescollege|college|regio|gebied|name$|naam$)(?!.*(?:code|n(?:umme)?r)$)/,
  voteValues: /^(?!.*tota).*stem(?:waarde|gewicht)|^(?:vote)?(?:value|waarde|gewicht|weight)/,
  populations:
    /^(?!.*(?:km|dichtheid|density|groei|growth|mannen|vrouwen)).*(?:inwoner|bevolking|population|inhabitants)/,
  members: /leden|members|zetels|seats|gerechtigden|electorate/,
};

export function isHeadingOf(field: Field, cell: string): boolean {
  return cell.length <= 200 && FIELD_HEADINGS[field].test(keyOf(cell));
}
