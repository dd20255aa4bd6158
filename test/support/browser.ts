import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const executablePath = process.env.CHROMIUM || onPath("chromium", "chromium-browser", "google-chrome");

export const firefoxPath = process.env.FIREFOX || onPath("firefox-esr", "firefox");

export const needsFirefox = (context) =>
  context.skip(!firefoxPath && !process.env.CI, "no Firefox: put firefox on the PATH, or its path in $FIREFOX");

const MISSING = "no Chromium: put chromium on the PATH, or its path in $CHROMIUM";

const hasBrowser = Boolean(executablePath);

/** Call first in a test that needs a browser: skips it, saying why, where there is none. In CI the test fails instead. */
export const needsBrowser = (context) => context.skip(!hasBrowser && !process.env.CI, MISSING);

const OPTIONS = {
  executablePath,
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};

/** A headless Chromium that makes no connections of its own. The caller closes it. */
export function launchBrowser() {
  if (!hasBrowser) throw new Error(MISSING);
  return chromium.launch(OPTIONS);
}

/** The same, with a profile in this folder, which outlives it. */
export const launchWithProfile = (folder) => chromium.launchPersistentContext(folder, { ...OPTIONS, locale: "en" });
