/** The table to E 1. */
const NATIONAL_DISTRICTS: readonly string[] = [
  "Groningen",
  "Leeuwarden",
  "Assen",
  "Zwolle",
  "Lelystad",
  "Nijmegen",
  "Arnhem",
  "Utrecht",
  "Amsterdam",
  "Haarlem",
  "Den Helder",
  "'s-Gravenhage",
  "Rotterdam",
  "Dordrecht",
  "Leiden",
  "Middelburg",
  "Tilburg",
  "'s-Hertogenbosch",
  "Maastricht",
  "Bonaire",
];

const BONAIRE_SINCE: string = "2010-10-10";

/** Voters abroad vote on the lists of 's-Gravenhage. */
export const POSTAL_DISTRICT: string = "12";

/** The names of the districts of the Tweede Kamer, in order. */
export function nationalDistricts(date: string = BONAIRE_SINCE): string[] {
  return NATIONAL_DISTRICTS.slice(0, date < BONAIRE_SINCE ? -1 : undefined);
}

/** O 21: whether the national postal station reports straight to the central committee. */
export function isPostalCountApart(date: string = "9999-12-31"): boolean {
  return date >= "2023-01-01";
}
