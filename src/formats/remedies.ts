import type { Phrase } from "../model/text/language.ts";

export const USE_AS_PUBLISHED: Phrase = {
  en: "Use the file as it was published.",
  nl: "Gebruik het bestand zoals het is gepubliceerd.",
};

export const DOWNLOAD_AGAIN: Phrase = { en: "Download it again.", nl: "Download het opnieuw." };
