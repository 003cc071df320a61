package org.tingwen.recognizer.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.ctc.CtcModel;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.Sherpa;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.recognizer.support.TestData;

/**
 * Times a full-size stand-in model in Tingwen and in sherpa-onnx, on the clips of a speech table.
 * They take turns clip by clip, and the time is each process's processor time, so that other load
 * bears on both alike. The first round is not counted, and neither is loading.
 */
public final class PretrainedBenchmark {
  private static final int ROUNDS = 2;
  private static final List<String> ROWS =
      List.of(
          "sherpa-onnx, samples to greedy tokens",
          "Tingwen, samples to words",
          "Tingwen, the same with language models",
          "Tingwen, file to transcript");

  private PretrainedBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory("tingwen-benchmark");
    try {
      List<Path> files = new ArrayList<>();
      for (Path clip : TestData.clips(Path.of(args[0])).keySet()) {
        files.add(Signals.wav(scratch.resolve(files.size() + ".wav"), AudioReader.readAll(clip)));
      }
      Path plain = FullSizeStandIn.write(scratch.resolve("plain"));
      compare(plain, withLanguage(plain, scratch.resolve("adapted")), files);
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private static Path withLanguage(Path plain, Path folder) throws IOException {
    PathUtils.copyDirectory(plain, folder);
    LanguageParts.read(ModelFolder.builtIn()).save(folder);
    return folder;
  }

  private static void compare(Path plain, Path adapted, List<Path> files) throws Exception {
    double[] times = new double[ROWS.size()];
    double audio = 0;
    long tokens = 0;
    try (var sherpa = new Sherpa(StandIn.SENSEVOICE, plain);
        CtcModel model = CtcModel.read(ModelFolder.at(plain));
        CtcModel adaptedModel = CtcModel.read(ModelFolder.at(adapted));
        Recognizer recognizer = Recognizers.load(plain)) {
      for (int round = 0; round < ROUNDS; round++) {
        int counted = round == 0 ? 0 : 1;
        for (Path file : files) {
          float[] samples = AudioReader.readAll(file);
          Sherpa.Result peer = sherpa.decode(samples);
          times[0] += counted * peer.cpuSeconds();
          times[1] += counted * cpuSeconds(() -> model.recognize(samples));
          times[2] += counted * cpuSeconds(() -> adaptedModel.recognize(samples));
          times[3] += counted * cpuSeconds(() -> recognizer.transcribe(file));
          audio += counted * (double) samples.length / Signals.RATE;
          tokens += counted * peer.tokens().size();
        }
      }
    }
    long megabytes = Files.size(plain.resolve(StandIn.NETWORK)) / 1_000_000;
    System.out.printf(Locale.ROOT, "%d MB, %.1f tokens a second%n", megabytes, tokens / audio);
    for (int i = 0; i < times.length; i++) {
      System.out.printf(
          Locale.ROOT,
          "%-40s %.4f of real time, %.2f of sherpa-onnx's%n",
          ROWS.get(i),
          times[i] / audio,
          times[i] / times[0]);
    }
  }

  private static double cpuSeconds(Callable<?> work) throws Exception {
    long before = cpuNanos();
    work.call();
    return (cpuNanos() - before) / 1e9;
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
