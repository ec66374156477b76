// Loads a file of JavaScript or TypeScript, in such a way that what it does not export can be found too.
import fs from "node:fs";
import modules from "node:module";
import path from "node:path";
import url from "node:url";
import vm from "node:vm";

/** The parts of Node's interface that only some of its versions have.
 * @type {any} */
const node = modules;
const isTypeScript = (/** @type {string} */ file) => /\.[cm]?ts$/.test(file);

/** @param {string} source */
function isModule(source) {
  try {
    vm.compileFunction(source.replace(/^\uFEFF?#!/, "//"));
    return false;
  } catch {
    return true;
  }
}

/** The user's own TypeScript compiler, from their project or from the path.
 * @param {string} file */
function compilerFor(file) {
  const programs = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, "tsc"));
  for (const from of [file, ...programs.filter(fs.existsSync).map((each) => fs.realpathSync(each))]) {
    try {
      const compiler = modules.createRequire(from)("typescript");
      if (compiler.transpileModule) return compiler;
    } catch {}
  }
  if (!node.stripTypeScriptTypes) throw "TypeScript needs the package typescript, tsc on the path, or Node 22.15 or later";
}

/** @type {{href: string, text: string}} */
let own;

/** The source of a file that is to be loaded as a module, whatever its name and its package say.
 * @param {string} href */
function moduleAt(href) {
  if (href === own.href) return own.text;
  if (!/^file:.*\.(js|m?ts)$/.test(href)) return undefined;
  const source = fs.readFileSync(new URL(href), "utf8");
  return isTypeScript(href) ? node.stripTypeScriptTypes(source) : isModule(source) ? source : undefined;
}

// Node calls these hooks. Before it had registerHooks, it imported this file again to do so.
export const initialize = (/** @type {typeof own} */ given) => (own = given);
export const hooks = {
  load(/** @type {string} */ href, /** @type {any} */ context, /** @type {any} */ next) {
    const source = moduleAt(href);
    return source === undefined ? next(href, context) : { format: "module", source, shortCircuit: true };
  },
  resolve(/** @type {string} */ name, /** @type {any} */ context, /** @type {any} */ next) {
    const typed = name.replace(/(\.js)?$/, ".ts");
    return next(name.startsWith(".") && isTypeScript(context.parentURL ?? "") && fs.existsSync(new URL(typed, context.parentURL)) ? typed : name, context);
  },
};
export const load = hooks.load;

/** A main may fail for lack of input. Its functions are defined all the same.
 * @param {string} place
 * @returns {Promise<{exported: any, find: (code: string) => any, source: string}>} */
export async function loaded(place) {
  const file = fs.realpathSync(place);
  const source = fs.readFileSync(file, "utf8").replace(/^\uFEFF?#!/, "//");
  const compiler = isTypeScript(file) && compilerFor(file);
  const plain = (/** @type {string} */ text) => compiler.transpileModule(text, { compilerOptions: { module: "commonjs", target: "es2020", esModuleInterop: true } }).outputText;
  if (compiler) node._extensions[".ts"] = (/** @type {any} */ each, /** @type {string} */ name) => each._compile(plain(fs.readFileSync(name, "utf8")), name);
  const script = compiler ? plain(source) : isTypeScript(file) ? node.stripTypeScriptTypes(source) : source;
  const prologue = /^(\s|\/\/.*|\/\*[^]*?\*\/|["']use strict["'];?)*/;
  const text = script.replace(prologue, "$&;globalThis.lmsrFind = (lmsrCode) => eval(lmsrCode);");
  const find = (/** @type {string} */ code) => Reflect.get(globalThis, "lmsrFind")(code);
  const survive = (/** @type {any} */ error) => {
    if (!("lmsrFind" in globalThis) || error?.code === "MODULE_NOT_FOUND") throw error;
    console.error(error);
  };
  process.argv = [process.argv[0], import.meta.url];
  process.exit = () => {
    throw new Error("process.exit was called");
  };
  if (isModule(script)) {
    own = { href: url.pathToFileURL(file).href, text };
    if (node.registerHooks) node.registerHooks(hooks);
    else node.register?.(import.meta.url, { data: own });
    return { exported: await import(own.href).catch(survive), find, source };
  }
  const module = Object.assign(new node.Module(file), { filename: file, paths: node._nodeModulePaths(path.dirname(file)) });
  try {
    module._compile(text, file);
  } catch (error) {
    survive(error);
  }
  return { exported: module.exports, find, source };
}
