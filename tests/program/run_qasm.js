// Prints the probability of each basis state just before a circuit's measurements.
const QuantumCircuit = require("quantum-circuit");

const source = require("fs").readFileSync(0, "utf8");
const load = (text) => {
  const circuit = new QuantumCircuit();
  circuit.importQASM(text, (errors) => {
    if (errors && errors.length > 0) throw new Error(JSON.stringify(errors));
  });
  return circuit;
};

load(source);
const circuit = load(source.replace(/^measure .*$/gm, ""));
circuit.run();
const probabilities = Array.from({ length: circuit.numAmplitudes() }, (_, basis) => {
  const { re, im } = circuit.state[basis] ?? { re: 0, im: 0 };
  return re * re + im * im;
});
console.log(JSON.stringify(probabilities));
