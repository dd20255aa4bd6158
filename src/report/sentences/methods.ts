import type { Method } from "../../model/rules/types.ts";
import type { Phrase } from "../../model/text/language.ts";

function divisorMethod(en: string, nl: string): Phrase {
  return {
    en: `The votes of every list are divided by one divisor and ${en}. The divisor is chosen so that the seats add up.`,
    nl: `Elk stemcijfer wordt door eenzelfde deler gedeeld en ${nl}. De deler is zo gekozen dat het aantal zetels precies uitkomt.`,
  };
}

function quotaMethod(en: string, nl: string): Phrase {
  return {
    en: `The house grows one seat at a time. Each goes to the list with the most votes over its seats so far plus ${en}, among those that stay within their exact share, rounded up, of a house of that size.`,
    nl: `De zetels worden één voor één toegewezen, telkens aan de lijst met het grootste stemcijfer gedeeld door het aantal al toegewezen zetels plus ${nl}. Een lijst dingt alleen mee als zij daarmee niet boven haar naar boven afgeronde aandeel in de zetels tot dan toe komt.`,
  };
}

const BY_POWER: Phrase = {
  en: "keeps voting power (the Banzhaf index) by seats closest to that by votes",
  nl: "de macht (Banzhaf-index) naar zetels het dichtst bij die naar stemmen houdt",
};

const BY_SHARE: Phrase = {
  en: "keeps the shares of the seats closest to those of the votes",
  nl: "de zetelaandelen het dichtst bij de stemaandelen houdt",
};

function minimax(first: Phrase, second: Phrase): Phrase {
  return {
    en: `Every exact share is rounded up or down, and no list gets fewer seats than one with fewer votes. Of those roundings, the one wins that ${first.en}; on a tie, the one that ${second.en}.`,
    nl: `Elk evenredig aandeel wordt naar boven of naar beneden afgerond, en geen lijst krijgt minder zetels dan een lijst met minder stemmen. Gekozen wordt de afronding die ${first.nl}; bij een gelijke stand de afronding die ${second.nl}.`,
  };
}

/** A divisor method whose first divisors were replaced. */
export const OWN_DIVISORS: Phrase = divisorMethod(
  "rounded at the points that the changed divisors set",
  "afgerond op de grenzen die uit de gewijzigde delers volgen",
);

export const HOW_IT_WORKS: Readonly<Record<Exclude<Method, "kieswet">, Phrase>> = {
  hamilton: {
    en: "Every list gets its exact share, rounded down. The seats left go to the largest remainders, one each.",
    nl: "Elke lijst krijgt haar evenredig aandeel, naar beneden afgerond. De overige zetels gaan naar de grootste overschotten, één per lijst.",
  },
  lowndes: {
    en: "Every list gets its exact share, rounded down. The seats left go to the lists with the most votes per seat, one each; a list without a seat comes first.",
    nl: "Elke lijst krijgt haar evenredig aandeel, naar beneden afgerond. De overige zetels gaan naar de lijsten met de meeste stemmen per zetel, één per lijst; een lijst zonder zetel gaat voor.",
  },
  jefferson: divisorMethod("rounded down", "naar beneden afgerond"),
  webster: divisorMethod("rounded to the nearest whole number", "op het dichtstbijzijnde gehele getal afgerond"),
  hill: divisorMethod(
    "rounded at the geometric mean of the two nearest whole numbers",
    "afgerond met het meetkundig gemiddelde van de twee naburige gehele getallen als grens",
  ),
  dean: divisorMethod(
    "rounded at the harmonic mean of the two nearest whole numbers",
    "afgerond met het harmonisch gemiddelde van de twee naburige gehele getallen als grens",
  ),
  adams: divisorMethod("rounded up", "naar boven afgerond"),
  quota: quotaMethod("one", "één"),
  "quota-webster": quotaMethod("a half", "een half"),
  minimax: minimax(BY_POWER, BY_SHARE),
  "minimax-nb": minimax(BY_SHARE, BY_POWER),
};
