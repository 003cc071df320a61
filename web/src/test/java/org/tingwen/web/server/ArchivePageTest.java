package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.intake.ArchiveWatch;
import org.tingwen.web.intake.UploadFolder;
import org.tingwen.web.media.Wav;

/** Browsing the archive, and running it from the page. */
class ArchivePageTest extends InChromium {
  @AutoClose private static Site site;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    site = Station.serve(folder);
  }

  @Test
  void theArchiveIsBrowsedByDayStationAndProgramme() throws Exception {
    open(site, "");
    browser.click("#browse-link");
    browser.awaitText("#schedule", "电讯");
    assertThat(browser.texts("#schedule h3")).containsExactly("晚间新闻", "科技周刊", "科技周刊", "电讯");
    browser.click("#earlier-month");
    browser.awaitText("#browse-filters", "2024-07-01 – 2024-07-31");
    browser.awaitText("#days a", "25");
    browser.click("#days a");
    browser.awaitText("#days [aria-current]", "25");
    assertThat(browser.texts("#schedule h2")).containsExactly("Thursday, July 25, 2024");
    assertSound();

    browser.click("#browse-station [value=晨光台]");
    browser.awaitText("#status", "1 story");
    browser.click("#browse-filters a");
    browser.awaitText("#status", "2 stories");
    browser.click("#browse-filters a");
    browser.awaitText("#status", "15 stories");
    browser.click("#browse-programme [value=晚间新闻]");
    browser.awaitText("#status", "12 stories");
    browser.click("#schedule li:nth-child(10) a");
    browser.awaitText("#player-time", "1:30");
    browser.click("#back");
    browser.awaitTrue("document.activeElement.matches('#schedule li:nth-child(10) a')");
  }

  @Test
  void resultsShowTheirFiltersTheirMarksAndTheSyntax() throws Exception {
    open(site, "?q=明天&station=海風電台");
    browser.awaitText("#hits mark", "明天");
    assertThat(browser.texts("#active-filters a")).containsExactly("海風電台");
    assertThat(browser.texts(".marks-legend .by-sound"))
        .singleElement()
        .asString()
        .contains("sounds alike");
    assertThat(browser.texts(".syntax")).singleElement().asString().contains("quotes", "minus");
    assertThat(browser.find("#export").getDomAttribute("href")).contains("all=true");
    assertSound();
    browser.click("#active-filters a");
    browser.awaitTrue("!location.search.includes('station')");
  }

  @ParameterizedTest
  @CsvSource({
    "zh-CN, ?recording=gone.wav, 没有这个录音",
    "zh-TW, ?q=a&from=2024-02-02&to=2024-01-01, 起始日期不能晚於",
    "zh-CN, ?q=a&sort=upward, 请求有误"
  })
  void theServersErrorsAreInThePagesLanguage(String language, String query, String message)
      throws Exception {
    browser.preload("Object.defineProperty(navigator, 'languages', {value: ['" + language + "']})");
    open(site, query);
    browser.awaitText("#problem", message);
    assertThat(browser.find("#problem").getText()).doesNotContainPattern("[a-z]{3}");
    assertSound();
    leave();
    assertThat(browser.complaints()).isNotEmpty().allMatch(line -> line.contains("status of 40"));
  }

  @Test
  void aDroppedRecordingIsRecognizedInSightAndWhatFailsIsNamed(@TempDir Path folder)
      throws Exception {
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Path index = folder.resolve("index");
    Indexer.prepare(archive, index);
    Semaphore turns = new Semaphore(0);
    Indexer indexer = new Indexer(() -> new Halting(turns)).withThreads(1);
    UploadFolder uploads = UploadFolder.open(archive.resolve("uploads"), UploadFolder.MEGABYTE);
    try (Searcher searcher = Searcher.open(index);
        ArchiveWatch watch =
            ArchiveWatch.start(indexer, archive, index, Duration.ofMillis(200), line -> {});
        SearchServer server =
            SearchServer.start(
                searcher,
                FakeRecognizer::new,
                new ServerOptions().withWatch(watch).withUploads(uploads))) {
      browser.driver.get(server.address().toString());
      browser.awaitText("#upload-tip", "up to 1\u00a0MB");
      browser.awaitText("#status", "No stories yet");

      drop("台风.wav", Wav.of(2, 0));
      browser.awaitText("#uploads", "Uploaded");
      browser.awaitText("#under-way", "uploads/台风.wav");

      assertThat(browser.find("#status").getText())
          .contains("being recognized")
          .doesNotContain("0");
      assertSound();
      turns.release(2);
      browser.awaitText("#newest", "台风");

      Path batch = Files.createDirectory(folder.resolve("batch"));
      Files.write(batch.resolve("a.wav"), Wav.of(3, 0));
      Files.write(batch.resolve("b.wav"), Wav.of(4, 0));
      Files.move(batch, archive.resolve("batch"));
      browser.awaitText("#working-text", "1 recording to go · about 1 min left");
      turns.release(Short.MAX_VALUE);
      browser.awaitText("#status", "3 stories");

      browser
          .find("#recording-files")
          .sendKeys(Files.write(folder.resolve("long.wav"), Wav.of(40, 0)).toString());
      browser.awaitText("#uploads .refused", "limit of 1\u00a0MB");
      Files.writeString(archive.resolve("broken.wav"), "not sound");
      browser.awaitText("#failures", "1 file could not be indexed");
      browser.click("#failures summary");
      assertThat(browser.texts("#failures li"))
          .singleElement()
          .asString()
          .contains("broken.wav", "not audio");
      assertSound();
      assertThat(archive.resolve("uploads").toFile().list()).containsExactly("台风.wav");
      leave();
    }
  }

  private static void drop(String name, byte[] bytes) {
    browser.driver.executeScript(
        """
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[1]), c => c.charCodeAt(0))], arguments[0]));
    document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
    """,
        name,
        Base64.getEncoder().encodeToString(bytes));
  }

  /** Waits for a turn before each recording. */
  private record Halting(Semaphore turns) implements Recognizer {
    @Override
    public String identity() {
      return "halting";
    }

    @Override
    public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
      try {
        turns.acquire();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
      return new FakeRecognizer().transcribe(recording, maxSeconds);
    }
  }
}
