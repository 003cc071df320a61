package org.tingwen.recognizer.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * Times the built-in recognizer against PocketSphinx on the same WAV files. The arguments are a
 * speech table, then if there is one PocketSphinx's model folder, language model and dictionary.
 * Neither side's time includes loading its model.
 */
public final class RecognizerBenchmark {
  private static final int ROUNDS = 3;

  private final Path scratch = Files.createTempDirectory("tingwen-benchmark");
  private final List<Path> files = new ArrayList<>();
  private double seconds;

  private RecognizerBenchmark() throws IOException {}

  public static void main(String[] args) throws Exception {
    var benchmark = new RecognizerBenchmark();
    long start = System.nanoTime();
    try (Recognizer recognizer = Recognizers.builtIn()) {
      report("Loading the model, in a new JVM", "%.2f s", since(start));
      benchmark.writeWavs(Path.of(args[0]));
      benchmark.compare(recognizer, List.of(args).subList(1, args.length));
      benchmark.timeQueries(recognizer);
      benchmark.timeAnHour(recognizer);
    } finally {
      try (Stream<Path> made = Files.walk(benchmark.scratch)) {
        made.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private void writeWavs(Path table) throws IOException {
    for (Path audio : TestData.clips(table).keySet()) {
      float[] samples = AudioReader.readAll(audio);
      seconds += (double) samples.length / Signals.RATE;
      files.add(Signals.wav(scratch.resolve(files.size() + ".wav"), samples));
    }
  }

  private void compare(Recognizer recognizer, List<String> peerModel) throws Exception {
    transcribe(recognizer, files, 2);

    double one = Double.MAX_VALUE;
    double two = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      one = Math.min(one, transcribe(recognizer, files, 1));
      two = Math.min(two, transcribe(recognizer, files, 2));
    }
    report("Tingwen, one thread", "%.4f of real time", one / seconds);
    if (!peerModel.isEmpty()) {
      double peer = pocketSphinx(peerModel, files.size()) - pocketSphinx(peerModel, 0);
      report("PocketSphinx", "%.4f of real time, %.1f times as slow", peer / seconds, peer / one);
    }
    report("Tingwen, two threads", "%.2f times as fast as one", one / two);
  }

  private static double transcribe(Recognizer recognizer, List<Path> recordings, int threads)
      throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    long start = System.nanoTime();
    try {
      for (Future<Transcript> result :
          pool.invokeAll(
              recordings.stream()
                  .<Callable<Transcript>>map(file -> () -> recognizer.transcribe(file))
                  .toList())) {
        result.get();
      }
      return since(start);
    } finally {
      pool.shutdown();
    }
  }

  private double pocketSphinx(List<String> model, int count) throws Exception {
    Path list =
        Files.write(
            scratch.resolve("ids"), IntStream.range(0, count).mapToObj(Integer::toString).toList());
    List<String> command =
        new ArrayList<>(
            List.of(
                "pocketsphinx_batch",
                "-hmm",
                model.get(0),
                "-lm",
                model.get(1),
                "-dict",
                model.get(2)));
    command.addAll(
        List.of(
            "-ctl",
            list.toString(),
            "-cepdir",
            scratch.toString(),
            "-hyp",
            list + ".hyp",
            "-logfn",
            list + ".log"));
    command.addAll(
        List.of(
            "-adcin yes -adchdr 56 -cepext .wav -lw 10 -beam 1e-80 -wbeam 1e-40 -wip 0.2"
                .split(" ")));
    long start = System.nanoTime();
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    double spent = since(start);
    if (status != 0 || Files.readAllLines(Path.of(list + ".hyp")).size() != count) {
      throw new IOException("PocketSphinx failed:\n" + Files.readString(Path.of(list + ".log")));
    }
    return spent;
  }

  private void timeQueries(Recognizer recognizer) throws Exception {
    double[] times = new double[files.size()];
    for (int i = 0; i < times.length; i++) {
      float[] samples = Arrays.copyOf(AudioReader.readAll(files.get(i)), 3 * Signals.RATE);
      times[i] =
          1000
              * transcribe(
                  recognizer, List.of(Signals.wav(scratch.resolve("query.wav"), samples)), 1);
    }
    Arrays.sort(times);
    report(
        "A 3-second query",
        "median %.0f ms, slowest %.0f ms",
        times[times.length / 2],
        times[times.length - 1]);
  }

  private void timeAnHour(Recognizer recognizer) throws Exception {
    Path hour = scratch.resolve("hour.wav");
    byte[] header = Signals.wav(Signals.RATE, 16, 16, new float[0]);
    long size = 3600L * Signals.RATE * Short.BYTES;
    ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).putInt(header.length - 4, (int) size);
    try (OutputStream out = Files.newOutputStream(hour)) {
      out.write(header);
      for (int i = 0; Files.size(hour) < size + header.length; i++) {
        byte[] clip = Files.readAllBytes(files.get(i % files.size()));
        out.write(clip, header.length, clip.length - header.length);
      }
    }
    double spent = transcribe(recognizer, List.of(hour), 1);
    report(
        "One recording of an hour",
        "%.0f s in a heap of %d MB",
        spent,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static void report(String measure, String format, Object... values) {
    System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |");
  }
}
