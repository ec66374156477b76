// A right program that reads everything first. With `utf-16` it compares code units, which is wrong.
const units = process.argv[2] === "utf-16";
const cases = require("fs").readFileSync(0, "utf8").split("\n").slice(0, -1);
const answers = cases.map((line) => {
  const s = (units ? line.split("") : [...line]).map((c) => c.codePointAt(0));
  let best = 0;
  for (let rival = 1, k = 0; rival < s.length && k < s.length; ) {
    const order = s[(rival + k) % s.length] - s[(best + k) % s.length];
    if (order < 0) best = Math.max(best + k + 1, rival);
    if (order !== 0) rival = order < 0 ? best + 1 : rival + k + 1;
    k = order === 0 ? k + 1 : 0;
  }
  return best;
});
console.log(answers.join("\n"));
