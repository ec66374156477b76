// @ts-check
// The npm package qsharp-lang, from where `./dev adapter` installs it, or else from NODE_PATH.
import { webcrypto } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const folders = [new URL("../build/node/node_modules/", import.meta.url), pathToFileURL(`${process.env.NODE_PATH}/`)];
const root = folders.map((folder) => new URL("qsharp-lang/", folder)).find((folder) => existsSync(folder));
if (!root) throw new Error("qsharp-lang is not installed; run ./dev adapter");

// The package draws its measurements from this global, which Node 18 lacks.
if (!globalThis.crypto) Object.assign(globalThis, { crypto: webcrypto });

/** @type {typeof import("qsharp-lang")} */
export const qsharp = await import(new URL("dist/main.js", root).href);
await qsharp.loadWasmModule(new Uint8Array(readFileSync(new URL("lib/web/qsc_wasm_bg.wasm", root))).buffer);

/**
 * @param {string} program in OpenQASM
 * @returns {import("qsharp-lang").ProgramConfig}
 */
export function project(program) {
  return { sources: [["circuit.qasm", program]], languageFeatures: [], projectType: "openqasm", profile: "unrestricted" };
}
