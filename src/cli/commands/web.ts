import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { InputError } from "../../answers/terms.ts";
import { onDisk } from "../files.ts";
import { type Flags, flag, OUT, wholeNumber } from "../flags.ts";
import { writeOutput } from "../output.ts";
import type { Declaration } from "../runner.ts";
import { printMessage } from "../terminal.ts";

type Own = Flags & { port?: number };

/** Only this computer can reach it. */
const LOOPBACK: string = "127.0.0.1";

/** The build puts the page beside the command. */
const PAGE: string = fileURLToPath(new URL("kieswet.html", import.meta.url));

export const COMMAND: Declaration<Own> = {
  summary: { en: "the page, in your browser or as a file", nl: "de pagina, in uw browser of als bestand" },
  argument: null,
  flags: [
    OUT,
    flag("--port <n>", {
      en: "serve on this port, not on any free one",
      nl: "gebruik deze poort in plaats van een vrije",
    })
      .argParser(wholeNumber(0))
      .conflicts("out"),
  ],
  examples: ["web", "web --port 8080", "web --out kieswet.html"],
  writes: () => ["html"],
  async ask({ out, port = 0 }: Own): Promise<undefined> {
    const page = onDisk("unreadable-file", PAGE, () => readFileSync(PAGE, "utf8"));
    await (out === undefined ? serve(page, port) : writeOutput(out, [PAGE], (write) => write(page)));
  },
};

function answerWith(page: string): RequestListener {
  return ({ method, url = "" }, response) => {
    if (method !== "GET" && method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (url.split("?")[0] !== "/") response.writeHead(404).end();
    else response.writeHead(200, { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" }).end(page);
  };
}

async function serve(page: string, port: number): Promise<void> {
  const server = createServer(answerWith(page));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw portRefused(port, (error as NodeJS.ErrnoException).code);
  }
  console.log(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  printMessage({
    en: "Open this address in your browser. Ctrl+C stops the server.",
    nl: "Open dit adres in uw browser. Met Ctrl+C stopt u.",
  });
}

function portRefused(port: number, reason: string | undefined): InputError {
  return new InputError("unusable-port", {
    place: `--port ${port}`,
    cause:
      reason === "EADDRINUSE"
        ? { en: "Another program is using this port.", nl: "Een ander programma gebruikt deze poort." }
        : { en: `The system refuses this port (${reason}).`, nl: `Het systeem weigert deze poort (${reason}).` },
    remedy: {
      en: "Give another from 1024 to 65535, or leave --port out.",
      nl: "Geef een andere op, van 1024 tot en met 65535, of laat --port weg.",
    },
  });
}
