// Calls a JavaScript or TypeScript function for lmsr. ../languages.hpp describes the protocol.
import fs from "node:fs";
import { loaded } from "./loader.mjs";

const [place, name, expression, strings] = process.argv.slice(2);
const mode = process.env.LMSR_MODE ?? "";
const exit = process.exit.bind(process);
const doesNotTakeTheForm = 70;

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

const { exported, find, source } = await loaded(place);
const isName = (/** @type {string} */ word) => /^[\p{L}_$][\p{L}\d_$]*$/u.test(word);

/** What the file calls by this name, whether it exports that or not.
 * @param {string} each */
function own(each) {
  const whole = exported?.default ?? exported;
  if (each === "default" || (typeof whole === "function" && whole.name === each)) return whole;
  const found = exported?.[each] ?? whole?.[each];
  try {
    if (found !== undefined && found !== Reflect.get(Function.prototype, each)) return found;
    return each in globalThis && find(each) === Reflect.get(globalThis, each) ? undefined : find(each);
  } catch {
    return undefined;
  }
}

const words = [...new Set([...Object.keys(exported ?? {}), ...(source.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? []), "default"])];
/** @type {any} */
let owner;
/** @type {any} */
let callee;
if (expression) {
  const names = words.filter((word) => isName(word) && word !== "default" && typeof own(word) === "function");
  callee = find(`(${names}) => (s, p) => (${expression}\n)`)(...names.map(own));
}
for (const part of name ? name.split(/\.|::/) : []) {
  try {
    owner = callee?.prototype?.[part] ? new callee() : callee;
  } catch (error) {
    say(`\t${String(callee).split("\n")[0]}\t${error}`);
    exit(0);
  }
  callee = owner ? owner[part] : own(part);
}
if (typeof callee !== "function") {
  say(["unknown", ...words.filter((word) => word !== "require" && typeof own(word) === "function")].join(" "));
  exit(0);
}

/** @param {any} answer
 * @returns {string} */
function shown(answer) {
  if (typeof answer === "string") return `"${answer}`;
  if (!answer?.[Symbol.iterator]) return answer === null || answer === undefined ? "none" : typeof answer === "object" ? JSON.stringify(answer) : String(answer);
  const items = [...answer];
  if (!items.some((item) => item?.[Symbol.iterator])) return `[${items.join(" ")}`;
  // A list of characters inside another list is one string.
  return `|${items.map((item) => shown(item).replace(/^\||\t"/g, "")).join("\t")}`;
}

if (mode === "describe") {
  const declared = new RegExp(`\\b${callee.name.replaceAll("$", "\\$")}\\s*(=\\s*(function)?\\s*)?(<[^(]*>)?\\([^)]*\\)(?=\\s*[:{=])`).exec(source)?.[0];
  const signature = ((callee.name && declared) || String(callee).split(/\{|=>/)[0]).replace(/\s+/g, " ");
  const takesNumbers = /^[^(]*\([^,:]*:[^,]*(number|Int\d+Array)/i.test(signature) && !/^[^(]*\([^,:]*:[^,]*string/.test(signature);
  const lengths = name && callee.length === 2 * Number(strings) ? [" with lengths", ""] : [""];
  say(`${lengths.flatMap((each) => (takesNumbers ? ["ints"] : Object.keys(forms)).map((form) => form + each))}\t${signature}`);
  exit(0);
}
try {
  const read = forms[mode.replace(/ with lengths| in place/g, "")];
  for (const line of fs.readFileSync(4, "utf8").split("\n").slice(0, -1)) {
    const given = line.split("\t").map(read);
    const before = given[0].slice();
    let answer = callee.apply(owner, mode.includes("with lengths") ? [...given, ...given.map((each) => each.length)] : given);
    if (answer instanceof Promise) answer = await answer;
    if (mode.endsWith("in place")) answer = given[0];
    const isKept = answer === given[0] || before === given[0] || (before.length === given[0].length && given[0].every((/** @type {any} */ c, /** @type {number} */ i) => c === before[i]));
    say((isKept ? "" : "*") + shown(answer));
  }
} catch (error) {
  console.error(error);
  exit(error instanceof TypeError || (expression && error instanceof ReferenceError) ? doesNotTakeTheForm : 1);
}
exit(0);
