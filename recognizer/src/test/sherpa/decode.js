// Usage: node decode.js FAMILY MODEL TOKENS
// Each line of input names a file of 32-bit samples at 16 kHz. Each line of output is
// sherpa-onnx's greedy result for it, on one thread, with the processor time that it took.
const fs = require("node:fs");
const readline = require("node:readline");
const sherpa = require("sherpa-onnx-node");

const [family, model, tokens] = process.argv.slice(2);
const families = {
  sensevoice: { senseVoice: { model, language: "zh", useInverseTextNormalization: 0 } },
  wenet: { wenetCtc: { model } },
  zipformer: { zipformerCtc: { model } },
};
const recognizer = new sherpa.OfflineRecognizer({
  featConfig: { sampleRate: 16000, featureDim: 80 },
  modelConfig: { ...families[family], tokens, numThreads: 1, provider: "cpu" },
});

readline.createInterface({ input: process.stdin }).on("line", (file) => {
  const samples = new Float32Array(new Uint8Array(fs.readFileSync(file)).buffer);
  const before = process.cpuUsage();
  const stream = recognizer.createStream();
  stream.acceptWaveform({ samples, sampleRate: 16000 });
  recognizer.decode(stream);
  const { text, tokens, timestamps } = recognizer.getResult(stream);
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ text, tokens, timestamps, cpuSeconds: (user + system) / 1e6 }));
});
