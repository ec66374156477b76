// Calls a JavaScript function for lmsr. ../languages.hpp describes the protocol.
import fs from "node:fs";
import modules from "node:module";
import path from "node:path";
import url from "node:url";
import vm from "node:vm";

const [place, name, strings, letters] = process.argv.slice(2);
const mode = process.env.LMSR_MODE ?? "";
const file = fs.realpathSync(place);
const source = fs.readFileSync(file, "utf8").replace(/^\uFEFF?#!/, "//");
const exit = process.exit.bind(process);
// Added to the file, so that what it does not export can be found too.
const finder = "\nfunction lmsrFind(lmsrName) { try { return eval(lmsrName); } catch { return undefined; } }";

/** @type {Record<string, (line: string) => any>} */
const forms = {
  text: (line) => line,
  "text array": (line) => [...line],
  ints: (line) => (line === "" ? [] : line.split(" ").map(Number)),
};

/** @param {string} line */
function say(line) {
  fs.writeFileSync(3, line.replaceAll("\n", "\\n") + "\n");
}

/** A main may fail for lack of input. Its functions are defined all the same.
 * @returns {Promise<{exported: any, find: (name: string) => any}>} */
async function load() {
  process.argv = [process.argv[0], import.meta.url];
  process.exit = () => {
    throw new Error("process.exit was called");
  };
  const prologue = /^(\s|\/\/.*|\/\*[^]*?\*\/|["']use strict["'];?)*/;
  const parameters = ["exports", "require", "module", "__filename", "__dirname", "lmsrFound"];
  let script;
  try {
    script = vm.compileFunction(source.replace(prologue, "$&;lmsrFound(lmsrFind);") + finder, parameters, { filename: file });
  } catch {
    const href = url.pathToFileURL(file).href;
    const text = source.replace(prologue, "$&;globalThis.lmsrFind = lmsrFind;") + finder;
    const hook = `import fs from "node:fs"; export function load(at, context, next) {
      const source = at === ${JSON.stringify(href)} ? ${JSON.stringify(text)} : /^file:.*\\.js$/.test(at) && fs.readFileSync(new URL(at), "utf8");
      return at === ${JSON.stringify(href)} || /^\\s*(import|export)\\s/m.test(source) ? { format: "module", source, shortCircuit: true } : next(at, context); }`;
    modules.register?.(`data:text/javascript,${encodeURIComponent(hook)}`);
    const find = (/** @type {string} */ each) => Reflect.get(globalThis, "lmsrFind")?.(each);
    const exported = await import(href).catch((error) => (find("lmsrFind") ? console.error(error) : Promise.reject(error)));
    return { exported, find };
  }
  const module = { exports: {} };
  let find = (/** @type {string} */ each) => /** @type {any} */ (each);
  try {
    script.call(module.exports, module.exports, modules.createRequire(file), module, file, path.dirname(file), (/** @type {any} */ found) => (find = found));
  } catch (error) {
    if (Object(error).code === "MODULE_NOT_FOUND") throw error;
    console.error(error);
  }
  return { exported: module.exports, find };
}

const { exported, find } = await load();
const own = (/** @type {string} */ each) => exported?.[each] ?? (each in globalThis && find(each) === Reflect.get(globalThis, each) ? undefined : find(each));
/** @type {any} */
let owner;
/** @type {any} */
let callee;
for (const part of name.split(/\.|::/)) {
  owner = callee?.prototype?.[part] ? new callee() : callee;
  callee = owner ? owner[part] : (own(part) ?? (part === "default" ? exported : undefined));
}
if (typeof callee !== "function") {
  const words = new Set([...Object.keys(exported ?? {}), ...(source.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? [])]);
  say(["unknown", ...[...words].filter((word) => word !== "require" && typeof own(word) === "function")].join(" "));
  exit(0);
}

/** @param {any[]} given */
const call = (given) => callee.apply(owner, callee.length === 2 * Number(strings) ? [...given, ...given.map((each) => each.length)] : given);

/** @param {any} answer */
function shown(answer) {
  if (typeof answer === "string") return `"${answer}`;
  if (!answer?.[Symbol.iterator]) return answer === null ? "none" : String(answer);
  const parts = [...answer].flat();
  return parts.every((part) => typeof part === "string") ? `"${parts.join("")}` : `[${parts.join(" ")}`;
}

if (mode === "describe") {
  const tried = letters === "ints" ? ["ints"] : Object.keys(forms);
  say(tried[0]);
  const takes = (/** @type {string} */ form) => {
    try {
      call(Array.from({ length: Number(strings) }, () => forms[form](form === "ints" ? "53 51 53 49" : "5351")));
      return true;
    } catch (error) {
      return !(error instanceof TypeError);
    }
  };
  say(tried.find(takes) ?? tried[0]);
} else {
  try {
    for (const line of fs.readFileSync(4, "utf8").split("\n").slice(0, -1)) {
      const answer = call(line.split("\t").map(forms[mode]));
      say(shown(answer instanceof Promise ? await answer : answer));
    }
  } catch (error) {
    console.error(error);
    exit(1);
  }
}
exit(0);
