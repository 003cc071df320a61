package org.tingwen.benchmarks.search;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openqa.selenium.chrome.ChromeDriver;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptFormat;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.media.Wav;
import org.tingwen.web.server.Chromium;
import org.tingwen.web.server.SearchServer;
import org.tingwen.web.server.ServerOptions;

/**
 * Opens a programme of so many {@code hours} of unbroken speech in Chromium, and scrolls through
 * it.
 */
public final class LongProgramme implements Measurement {
  private static final int OPENINGS = 7;
  private static final int WAV_HEADER_BYTES = 44;

  /** Notes when the word at the playhead has been painted, and when the last story has come. */
  private static final String STOPWATCH =
      """
    const when = (selector, wanted) => new Promise((resolve) => {
      const look = () => wanted() && document.querySelector(selector)
        ? requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))
        : setTimeout(look, 10);
      look();
    });
    window.opened = when('.word[aria-current]', () => true);
    window.filled = when('.chapter', () => !document.querySelector('.pending'));
    """;

  /**
   * Ten seconds at 3,600 pixels a second, which is a hard fling, and all through text not yet laid
   * out.
   */
  private static final String SCROLL =
      """
    const frames = [];
    for (let last = await new Promise(requestAnimationFrame); frames.length < 600; ) {
      scrollBy(0, 60);
      const now = await new Promise(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    return frames;
    """;

  @Override
  public void run(Trial trial) throws Exception {
    Path folder = trial.scratch();
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Path hours = Files.writeString(folder.resolve("hours"), trial.parameter("hours"));
    Transcript transcript = new RandomWordRecognizer().transcribe(hours, Recognizer.MAX_SECONDS);
    writeSilence(archive.resolve("long.wav"), (int) Math.ceil(transcript.seconds()));
    Files.writeString(
        archive.resolve("long.json"), TranscriptFormat.JSON.write("long", transcript));
    trial.report(
        "stories",
        new Indexer(RandomWordRecognizer::new).index(archive, folder.resolve("index")).stories());
    trial.report("words", transcript.words().size());

    ChromeDriver browser = Chromium.start("--window-size=1280,800");
    try (Searcher searcher = Searcher.open(folder.resolve("index"));
        SearchServer server =
            SearchServer.start(searcher, RandomWordRecognizer::new, new ServerOptions())) {
      browser.executeCdpCommand(
          "Page.addScriptToEvaluateOnNewDocument", Map.of("source", STOPWATCH));
      browser.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
      double[] opened = new double[OPENINGS];
      double[] filled = new double[OPENINGS];
      for (int i = 0; i < OPENINGS; i++) {
        double second = transcript.seconds() * (OPENINGS - i) / (OPENINGS + 1);
        browser.get(server.address() + "?recording=long.wav&t=" + second);
        opened[i] = ((Number) awaited(browser, "opened")).doubleValue();
        filled[i] = ((Number) awaited(browser, "filled")).doubleValue();
      }
      trial.report("first opening, ms", opened[0]);
      trial.report("opening, median ms", percentile(opened, 50));
      trial.report("all stories, median ms", percentile(filled, 50));
      double[] frames =
          ((List<?>) awaited(browser, "(async () => {" + SCROLL + "})()"))
              .stream().mapToDouble(frame -> ((Number) frame).doubleValue()).toArray();
      trial.report("scrolling, median frame ms", percentile(frames, 50));
      trial.report("scrolling, 95th percentile frame ms", percentile(frames, 95));
    } finally {
      browser.quit();
    }
  }

  /** A second of WAV is made to claim the whole length, most of which the disk need not hold. */
  private static void writeSilence(Path file, int seconds) throws IOException {
    ByteBuffer wav = ByteBuffer.wrap(Wav.of(0, 1)).order(ByteOrder.LITTLE_ENDIAN);
    int bytes = seconds * (wav.capacity() - WAV_HEADER_BYTES);
    wav.putInt(4, WAV_HEADER_BYTES + bytes - 8).putInt(WAV_HEADER_BYTES - 4, bytes);
    try (var out = new RandomAccessFile(Files.write(file, wav.array()).toFile(), "rw")) {
      out.setLength(WAV_HEADER_BYTES + (long) bytes);
    }
  }

  private static Object awaited(ChromeDriver browser, String promise) {
    return Objects.requireNonNull(browser.executeScript("return " + promise));
  }

  private static double percentile(double[] values, int percent) {
    return Arrays.stream(values)
        .sorted()
        .skip((long) values.length * percent / 100)
        .findFirst()
        .orElseThrow();
  }
}
