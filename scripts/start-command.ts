#!/usr/bin/env node
/* Becomes dist/cli.js. It loads the core of the command from the bytecode that the build left, and then runs it. */
import type * as Files from "node:fs";
import { createRequire, Module } from "node:module";
import { Script } from "node:vm";

/** Filled in by the build: the file that holds the core, and the one that runs it. */
declare const CORE: string, MAIN: string;

const require: NodeJS.Require = createRequire(import.meta.url);
// Importing this module would read all its exports, which loads what Node had put off.
const { existsSync, readFileSync }: typeof Files = require("node:fs");
const filename: string = require.resolve(CORE);

/** Bytecode fits only the Node that made it. Any other compiles the source. */
export const bytecode: string = `${filename}.${process.version}-${process.platform}-${process.arch}.bin`;

const source: string = `(function(module,require,__filename){${readFileSync(filename, "utf8")}\n})`;
const cachedData: Buffer | undefined = existsSync(bytecode) ? readFileSync(bytecode) : undefined;

// The bytecode keeps the name of its script, which may therefore not be a path on the machine of the build.
export const script: Script = new Script(source, { filename: CORE, cachedData });

const core: Module = Object.assign(new Module(filename), { loaded: true });
require.cache[filename] = core;
script.runInThisContext()(core, require, filename);
require(MAIN);
