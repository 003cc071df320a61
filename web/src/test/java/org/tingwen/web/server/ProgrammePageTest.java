package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.web.media.Films;

/** Watching, reading and quoting a whole recording. */
class ProgrammePageTest extends InChromium {
  private static final String EVENING = "?recording=" + Station.EVENING;
  private static final String FILM = "document.querySelector('#film')";

  /** The grey of the picture that is shown. */
  private static final String GREY =
      """
    (() => { const c = new OffscreenCanvas(1, 1).getContext('2d');
      c.drawImage(document.querySelector('video:not([hidden])'), 0, 0, 1, 1);
      return c.getImageData(0, 0, 1, 1).data[1]; })()""";

  @AutoClose private static Site site;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    site = Station.serve(folder);
  }

  @Test
  void aRecordingOpensWholeWithItsStoriesInOrderAndPlaysOnThroughThem() throws Exception {
    open(site, EVENING + "&t=18.5");
    browser.awaitText("#story-title", "晚间新闻");
    awaitAllStories();
    if (onPhone()) {
      browser.click("#contents summary");
    }
    assertThat(browser.texts("#contents .start"))
        .hasSize(12)
        .startsWith("0:00", "0:10")
        .endsWith("1:30", "1:40", "1:50");
    assertSound();

    browser.click("#player-toggle");
    browser.awaitTrue(AUDIO + ".currentTime > 21 && !" + AUDIO + ".paused");
    browser.click("#contents li:nth-child(7) a");
    browser.click("#player-toggle");
    browser.awaitText("#contents [aria-current]", "熊猫");
    awaitInView(".chapter:nth-child(7) h3");
    browser.click("#player-next");
    browser.awaitText("#player-title", "足球");
    browser.click("#player-previous");
    browser.awaitText("#player-time", "1:00 / 2:00");
    WebElement slider = browser.find("#player-position");
    assertThat(Stream.of("min", "value", "max").map(slider::getDomProperty))
        .containsExactly("0", "60", "120");
  }

  @Test
  void aHitOpensAtItsMatchAndBackReturnsToIt() throws Exception {
    open(site, "");
    browser.find("#query").sendKeys("渔船", Keys.ENTER);
    browser.awaitTrue("document.activeElement.id === 'hits'");
    browser.press(Keys.TAB);
    String hit = browser.driver.switchTo().activeElement().getDomAttribute("href");
    assertThat(hit).contains("recording=2024%2Fevening.wav", "t=10");
    browser.press(Keys.ENTER);
    awaitAllStories();
    awaitInView("#transcript mark");

    browser.click("#back");
    browser.awaitTrue("document.activeElement.matches('.hit a[href=\"" + hit + "\"]')");
    browser.driver.navigate().forward();
    browser.awaitText("#story-title", "晚间新闻");
    browser.driver.navigate().back();
    browser.awaitTrue("document.activeElement.matches('.hit a')");
  }

  @Test
  void matchesAreSteppedThroughAcrossStoriesAndStraySyllablesAreNone() throws Exception {
    open(site, EVENING + "&q=马斯克");
    awaitAllStories();
    assertThat(browser.number("document.querySelectorAll('#contents mark').length")).isEqualTo(2);
    browser.press("n");
    browser.awaitText("#player-title", "抵达");
    browser.press("n");
    browser.awaitText("#player-title", "扩建");
    awaitInView(".chapter:nth-child(9) mark");

    open(site, EVENING + "&q=马路");
    awaitAllStories();
    assertThat(browser.texts("#transcript mark")).isNotEmpty();
    assertThat(browser.texts("#next-match")).isEmpty();
  }

  @Test
  void aVideoThatTheBrowserCanPlayIsPlayedAsItIs() throws Exception {
    open(site, "?q=火箭");
    browser.awaitTrue("document.querySelector('#hits .still')?.naturalWidth > 0");
    assertSound();
    browser.click(".hit a");
    browser.awaitTrue(FILM + ".videoWidth > 0");
    browser.click("#transcript mark");
    browser.awaitTrue(
        FILM + ".currentTime > 22.2 && " + FILM + ".src.includes('api/audio?recording=show.mp4')");
    browser.click("#player-toggle");
    assertThat(browser.texts(".word[aria-current]")).singleElement().isIn("火箭", "成功", "发射");
    assertThat(Films.secondOf(browser.number(GREY)))
        .isCloseTo(browser.number(FILM + ".currentTime"), within(0.7));
    assertSound();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyOtherIsConvertedAndStaysInStep(boolean browserBoasts) throws Exception {
    if (browserBoasts) {
      browser.preload(
          "Object.defineProperty(HTMLVideoElement.prototype, 'videoWidth', {get: () => 0})");
    }
    open(site, "?t=8&recording=" + (browserBoasts ? "show.mp4" : "capture.ts"));
    browser.awaitTrue("!document.querySelector('#piece-even').hidden");
    browser.click("#player-toggle");
    browser.awaitTrue(
        "!document.querySelector('#piece-odd').hidden && " + AUDIO + ".currentTime > 11");
    browser.click("#player-toggle");
    String piece = "document.querySelector('video:not([hidden])')";
    browser.awaitTrue(
        "!%s.seeking && Math.abs(%s.currentTime - %s.currentTime %% 10) < 0.1"
            .formatted(piece, piece, AUDIO));
    assertThat(Films.secondOf(browser.number(GREY)))
        .isCloseTo(browser.number(AUDIO + ".currentTime"), within(0.7));
    assertSound();
  }

  @Test
  void aQuotationIsCleanAndItsLinkOpensJustThoseWordsAfterANewCut(@TempDir Path folder)
      throws Exception {
    try (Site own = Station.serve(folder)) {
      open(own, EVENING + "&t=100");
      awaitAllStories();
      browser.select(word("沿海"), word("做好"));
      browser.awaitText("#quote", "Copy quotation");
      assertSound();
      browser.press(Keys.chord(Keys.CONTROL, "c"));
      assertThat(browser.clipboard()).isEqualTo("沿海渔船已经回港。\n我们已经做好");
      browser.find("#quote").click();
      browser.awaitText("#story-notice", "Copied");
      String link = own.server.address() + "?recording=2024%2Fevening.wav&t=102.50&end=106.00";
      assertThat(browser.clipboard())
          .isEqualTo("“沿海渔船已经回港。\n我们已经做好”\n— 海風電台, 晚间新闻, 2024-07-25 19:01:42 (1:42–1:46)\n" + link);

      Files.writeString(
          own.archive.resolve("catalog.csv"),
          "file,start,end\n2024/evening.wav,0,50\n2024/evening.wav,50,120\n");
      own.reindex();
      browser.driver.get(link);
      browser.awaitText(".word.selected", "沿海");
      assertThat(String.join("", browser.texts(".word.selected"))).isEqualTo("沿海渔船已经回港。我们已经做好");
      awaitInView(".word.selected");
      browser.click("#player-toggle");
      browser.awaitTrue(
          AUDIO + ".paused && " + AUDIO + ".currentTime >= 106 && !" + AUDIO + ".ended");
      leave();
    }
  }

  @Test
  void aSelectionIsDownloadedAtTheOriginalsQuality(@TempDir Path folder) throws Exception {
    open(site, "?recording=show.mp4&t=22&end=28");
    browser.awaitText("#download-selection", "0:22–0:28");
    for (String button : List.of("#download-selection", "#download-video")) {
      Path clip =
          Files.write(
              folder.resolve("clip"),
              site.get(browser.find(button).getDomAttribute("href")).response().body());
      MediaInfo info = MediaInfo.read(clip, Playback.PLAIN);
      assertThat(List.of(info.sound().rate(), info.sound().channels())).containsExactly(48_000, 2);
      assertThat(info.seconds()).isCloseTo(6, within(0.5));
      assertThat(info.picture() != null).isEqualTo(button.contains("video"));
    }
  }

  @Test
  void aCorrectionIsMarkedAndUndoneAndSpeakersAndStoriesAreRenamed(@TempDir Path folder)
      throws Exception {
    try (Site own = Station.serve(folder)) {
      open(own, EVENING + "&t=100");
      awaitAllStories();
      browser.select(word("渔船"), word("渔船"));
      browser.awaitText("#correct-selection", "Correct");
      browser.find("#correct-selection").click();
      browser.press("货轮", Keys.ENTER);
      browser.awaitText(".word.corrected", "货轮");
      rename(".chapter:nth-child(11) .speaker ~ .speaker button", "船长");
      rename(".chapter:nth-child(11) .chapter-title button", Site.MARKUP);

      own.reindex();
      browser.driver.navigate().refresh();
      browser.awaitText(".speaker", "船长");
      browser.awaitText(".chapter-title h3", Site.MARKUP);
      assertThat(browser.texts(".former del")).containsExactly("渔船");
      browser.select(word("我们"), word("做好"));
      browser.awaitText("#quote", "Copy");
      browser.find("#quote").click();
      browser.awaitText("#story-notice", "Copied");
      assertThat(browser.clipboard()).contains("— 船长, 海風電台");
      assertSound();

      browser.click(".former button");
      browser.awaitText("#story-notice", "Undone");
      assertThat(browser.texts(".word")).contains("渔船").doesNotContain("货轮");
      assertThat(browser.texts(".former, .corrected")).isEmpty();
      leave();
    }
  }

  @Test
  void aStoryWithoutAudioIsQuotedToo() throws Exception {
    open(site, "?story=wire");
    browser.awaitText("#transcript", "思想");
    browser.select(browser.find("#transcript p"), browser.find("#transcript p"));
    browser.awaitText("#quote", "Copy");
    browser.find("#quote").click();
    browser.awaitText("#story-notice", "Copied");
    assertThat(browser.clipboard())
        .isEqualTo("“马路上的思想课程今天开讲。”\n— 电讯\n" + site.server.address() + "?story=wire");
    assertSound();
  }

  private static void rename(String button, String name) throws Exception {
    browser.click(button);
    browser.awaitTrue("document.querySelector('#name-dialog').open");
    assertSound();
    browser.press(name, Keys.ENTER);
    browser.awaitTrue("!document.querySelector('#name-dialog').open");
  }

  private static void awaitAllStories() throws InterruptedException {
    browser.awaitTrue("document.querySelectorAll('.chapter:not(.pending)').length === 12");
  }
}
