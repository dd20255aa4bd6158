import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bin, folderWith, kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";

const page = () => readFileSync(join(root, "dist/kieswet.html"), "utf8");

/** Starts the server, and gives the address that it prints. */
async function serve(...flags) {
  const server = spawn(process.execPath, [bin, "web", ...flags]);
  onTestFinished(() => void server.kill());
  const [line] = await once(server.stdout, "data");
  return String(line).trim();
}

async function takePort() {
  const holder = createServer().listen(0, "127.0.0.1");
  await once(holder, "listening");
  onTestFinished(() => void holder.close());
  return { holder, port: holder.address().port };
}

test("web prints a loopback address, and serves the page there and nothing else", async () => {
  const address = await serve();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(address);
  expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
  expect((await response.text()) === page()).toBe(true);
  expect((await fetch(`${address}cli.js`)).status).toBe(404);
  expect((await fetch(address, { method: "POST" })).status).toBe(405);
});

test("--port picks the port", async () => {
  const { holder, port } = await takePort();
  await once(holder.close(), "close");
  expect(await serve("--port", String(port))).toBe(`http://127.0.0.1:${port}/`);
});

test("a port that is taken, or that cannot exist, gets a message", async () => {
  const { port } = await takePort();
  expect(kieswet(["web", "--port", String(port)])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Another program is using this port."),
  });
  expect(kieswet(["web", "--port", "70000"])).toMatchObject({ status: 2, stderr: expect.stringContaining("to 65535") });
});

test("--out writes the page", () => {
  const file = join(folderWith(), "page.html");
  expect(kieswet(["web", "--out", file]).status).toBe(0);
  expect(readFileSync(file, "utf8") === page()).toBe(true);
});

test("--out names a folder that does not exist", () => {
  const { status, stderr } = kieswet(["web", "--out", join(folderWith(), "absent/page.html")]);
  expect(status).toBe(2);
  expect(stderr).toContain("does not exist");
});
