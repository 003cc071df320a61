package org.tingwen.benchmarks.recognition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Timing;
import org.tingwen.benchmarks.experiment.Trial;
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
 * Times a full-size stand-in model in Tingwen and in sherpa-onnx, on the clips of dev-news. They
 * take turns clip by clip, and the time is each process's processor time, so that other load bears
 * on both alike. The first round is not counted, and neither is loading.
 */
public final class PretrainedSpeed implements Measurement {
  private static final int ROUNDS = 2;
  private static final List<String> ROWS =
      List.of("sherpa-onnx", "samples to words", "with language models", "file to transcript");

  @Override
  public void run(Trial trial) throws Exception {
    Path scratch = trial.scratch();
    List<Path> files = new ArrayList<>();
    for (Path clip : TestData.clips(trial.data("speech/dev-news.tsv")).keySet()) {
      files.add(Signals.wav(scratch.resolve(files.size() + ".wav"), AudioReader.readAll(clip)));
    }
    Path plain = FullSizeStandIn.write(scratch.resolve("plain"));
    compare(plain, withLanguage(plain, scratch.resolve("adapted")), files, trial);
  }

  private static Path withLanguage(Path plain, Path folder) throws IOException {
    PathUtils.copyDirectory(plain, folder);
    LanguageParts language = LanguageParts.read(ModelFolder.builtIn());
    language.save(folder);
    Files.write(folder.resolve(ModelFolder.BACKGROUND), language.trigram().toBytes());
    return folder;
  }

  private static void compare(Path plain, Path adapted, List<Path> files, Trial trial)
      throws Exception {
    double[] times = new double[ROWS.size()];
    double audio = 0;
    int tokens = 0;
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
          times[1] += counted * Timing.processor(() -> model.recognize(samples));
          times[2] += counted * Timing.processor(() -> adaptedModel.recognize(samples));
          times[3] += counted * Timing.processor(() -> recognizer.transcribe(file));
          audio += counted * (double) samples.length / Signals.RATE;
          tokens += counted * peer.tokens().size();
        }
      }
    }
    trial.report("network, MB", Files.size(plain.resolve(StandIn.NETWORK)) / 1e6);
    trial.report("tokens a second", tokens / audio);
    for (int i = 0; i < times.length; i++) {
      trial.report(ROWS.get(i) + ", real-time factor", times[i] / audio);
      if (i > 0) {
        trial.report(ROWS.get(i) + ", ratio to sherpa-onnx", times[i] / times[0]);
      }
    }
  }
}
