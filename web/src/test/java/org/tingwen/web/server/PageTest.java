package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.tingwen.web.media.Wav;

/** Uses the page in Chromium. Every test also requires a clean console. */
class PageTest {
  private static final String AUDIO = "document.querySelector('audio')";

  @TempDir private static Path folder;
  @AutoClose private static Site site;
  @AutoClose private static Browser browser;
  private static Path spokenQuery;

  @BeforeAll
  static void serve() throws IOException {
    spokenQuery = Files.write(folder.resolve("query.wav"), Wav.of(2, 3));
    site = new Site(folder);
    browser = new Browser(spokenQuery);
  }

  @BeforeEach
  void openTab() {
    browser.driver.switchTo().newWindow(WindowType.TAB);
  }

  @AfterEach
  void closeTab() {
    var complaints = browser.complaints();
    browser.driver.close();
    browser.driver.switchTo().window(browser.driver.getWindowHandles().iterator().next());
    assertThat(complaints).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1280, 800", "320, 640"})
  void aTypedQueryFindsAStoryThatPlaysFromJustBeforeTheMatch(int width, int height)
      throws Exception {
    browser.resize(width, height);
    open("");
    browser.awaitText("#status", Site.STORIES + " stories");
    assertThat(browser.texts("#newest h3")).startsWith("=1+1", "晚间新闻");
    assertThat(browser.accessibilityFaults()).isEmpty();
    browser.find("#query").sendKeys("颱風", Keys.ENTER);
    browser.awaitText(".hit mark", "台风");

    browser.click("#hits .play");
    browser.awaitTrue(AUDIO + ".played.length > 0");
    Number from = (Number) browser.driver.executeScript("return " + AUDIO + ".played.start(0)");
    assertThat(from.doubleValue()).isBetween(37.0, 39.9);
    browser.awaitTrue("document.documentElement.scrollWidth <= innerWidth");
    assertThat(browser.accessibilityFaults()).isEmpty();

    browser.find("#player-toggle").sendKeys(Keys.SPACE);
    browser.awaitTrue("document.querySelector('#player-position').min === '0'");
    browser.find("#player-position").sendKeys(Keys.HOME, Keys.RIGHT);
    browser.awaitTrue(AUDIO + ".paused && " + AUDIO + ".currentTime === 1");
  }

  @ParameterizedTest
  @CsvSource({"44100, 1280", "48000, 360"})
  void aSpokenQueryEndsAtThePauseAndNeedsNoMediaRecorder(int sampleRate, int width)
      throws Exception {
    browser.resize(width, 700);
    browser.preload(
        "delete window.MediaRecorder; window.AudioContext = class extends AudioContext {"
            + " constructor() { super({sampleRate: %d}); } }".formatted(sampleRate));
    open("");
    browser.driver.setPermission("microphone", "granted");
    browser.find("#speak").click();
    browser.awaitText("#heard", "台风");
    assertThat(browser.texts(".hit mark")).contains("台风");
    assertThat(browser.find("#query").getDomProperty("value")).isEqualTo("台风");
    assertThat(browser.accessibilityFaults()).isEmpty();
    browser.click("#hearings a");
    browser.awaitTrue("document.querySelector('#query').value === '股市'");
    browser.awaitText(".hit mark", "股市");
  }

  @Test
  void aBlockedMicrophoneIsExplainedAndAFileWorksInstead() throws Exception {
    open("");
    browser.driver.setPermission("microphone", "denied");
    browser.find("#speak").click();
    browser.awaitText("#problem", "microphone is blocked");
    assertThat(browser.texts("#upload-instead")).hasSize(1);
    browser.find("#audio-file").sendKeys(spokenQuery.toString());
    browser.awaitText("#heard", "台风");
  }

  @Test
  void plainHttpFromAnotherMachineIsExplained() throws Exception {
    browser.driver.get("http://archive.test:" + site.server.address().getPort());
    browser.find("#speak").click();
    browser.awaitText("#problem", "plain HTTP");
    assertThat(browser.texts("#upload-instead")).hasSize(1);
  }

  @Test
  void silenceIsSaidToHoldNoSpeech() throws Exception {
    open("");
    Path silence = Files.write(folder.resolve("silence.wav"), Wav.of(0, 1));
    browser.find("#audio-file").sendKeys(silence.toString());
    browser.awaitText("#problem", "No speech");
  }

  @Test
  void enterThatConfirmsACandidateDoesNotSearch() throws Exception {
    open("");
    browser.find("#query").click();
    browser.driver.executeCdpCommand(
        "Input.imeSetComposition", Map.of("text", "gushi", "selectionStart", 5, "selectionEnd", 5));
    pressEnter(13);
    browser.driver.executeCdpCommand("Input.insertText", Map.of("text", "股市"));
    pressEnter(229); // as Safari reports it, after composition has ended
    assertThat(browser.driver.getCurrentUrl()).doesNotContain("q=");

    pressEnter(13);
    browser.awaitText(".hit mark", "股市");
  }

  @Test
  void markupInAStoryIsShownAsText() throws Exception {
    open("?q=黑客");
    browser.awaitText(".hit h3", Site.MARKUP);
    assertThat(browser.texts(".hit:first-child mark")).containsExactly("黑客");
    assertThat(browser.texts(".passage").get(0)).contains("alert(2)>");
    assertThat(browser.texts(".hit img, .hit:first-child .play")).isEmpty();
  }

  @Test
  void pagesFiltersAndOrderLiveInTheAddress() throws Exception {
    browser.resize(1280, 800);
    open("?q=高铁");
    browser.awaitText("#status", "25 stories");
    browser.find("#pages [rel=next]").sendKeys(Keys.ENTER);
    browser.awaitText("#pages", "Page 2 of 3");
    browser.awaitTrue("document.querySelector('#station').length === 3");
    browser.click("#station [value=海風電台]");
    browser.awaitTrue("document.querySelectorAll('#hits li').length === 5");
    browser.click("#sort [value=newest]");
    browser.awaitText("#hits li:first-child .facts", "2024-01-21");
    browser.awaitText("#series", "(5)");
    browser.click("#bars a");
    browser.awaitText("#status", "1 story");

    browser.driver.navigate().back();
    browser.driver.navigate().refresh();
    browser.awaitText("#hits li:first-child .facts", "2024-01-21");
    assertThat(browser.texts("#hits li")).hasSize(5);
  }

  @Test
  void straySyllablesAreNotHitsUntilAskedFor() throws Exception {
    open("?q=高山");
    browser.awaitText("#status", "No story matches");
    browser.click("#loose");
    browser.awaitText("#status", "Only loose matches");
    browser.awaitText(".hit mark", "高");
  }

  @ParameterizedTest
  @CsvSource({"1280, 800, 渔船, 货轮", "360, 640, 沿海, 港湾"})
  void aWordIsHeardCorrectedAndFoundAgain(int width, int height, String was, String text)
      throws Exception {
    browser.resize(width, height);
    open("?q=" + was);
    browser.awaitText(".hit mark", was);
    browser.click(".hit a");
    browser.awaitText("#transcript mark", was);
    assertThat(browser.texts("#waveform .match")).hasSize(1);
    // Chromium counts a seek before the sound has loaded as played from 0.
    browser.awaitTrue(AUDIO + ".readyState > 0");
    browser.click("#transcript mark");
    browser.awaitTrue(AUDIO + ".played.length > 0 && " + AUDIO + ".played.start(0) > 42");

    browser.click("#correct");
    browser.click("#transcript mark");
    assertThat(browser.accessibilityFaults()).isEmpty();
    browser.driver.switchTo().activeElement().sendKeys(text, Keys.ENTER);
    browser.awaitText("#story-notice", "Saved");
    browser.awaitTrue("document.documentElement.scrollWidth <= innerWidth");
    browser.find("#query").clear();
    browser.find("#query").sendKeys(text, Keys.ENTER);
    browser.awaitText(".hit mark", text);
  }

  @Test
  void aLinkToAMomentOpensThereAndTheKeysWork() throws Exception {
    open("?story=" + Site.EVENING + "&t=40");
    browser.awaitText(".word[aria-current]", "台风");
    browser.awaitTrue(AUDIO + ".readyState > 0");
    browser.driver.switchTo().activeElement().sendKeys("[.]+c");
    browser.awaitText(".word[aria-current]", "明天");
    assertThat(browser.texts(".word.selected")).containsExactly("台风", "明天");
    assertThat(browser.find("#download-selection").getDomAttribute("href")).contains("start=40.0");
    browser.awaitTrue(AUDIO + ".playbackRate === 1.25");
    assertThat(browser.driver.getCurrentUrl()).contains("recording=evening", "t=40.00&end=42.");
  }

  @Test
  void aRecognizedStoryShowsItsSpeakerAndItsDoubts(@TempDir Path other) throws Exception {
    try (Site recognized = new Site(other)) {
      Files.write(recognized.archive.resolve("call.wav"), Wav.of(2, 0));
      recognized.reindex();
      browser.driver.get(recognized.server.address() + "?story=call");
      browser.awaitText("#transcript h3", "Speaker S1 · by telephone");
      browser.awaitText("#related", "晚间新闻");
      browser.awaitText("#story-title .automatic", "Automatic");
      browser.awaitText("#transcript p", "。");
      assertThat(browser.texts(".doubtful")).containsExactly("台风");
      assertThat(browser.accessibilityFaults()).isEmpty();
    }
  }

  @Test
  void theLanguageAndTheThemeAreRemembered() throws Exception {
    browser.driver.get("http://archive.test:" + site.server.address().getPort() + "/?q=高铁");
    try {
      browser.click("#theme");
      browser.click("#language [value=zh-Hant]");
      browser.awaitText("#status", "25 則新聞");
      browser.awaitTrue("getComputedStyle(document.documentElement).colorScheme === 'dark'");
      assertThat(browser.accessibilityFaults()).isEmpty();
      browser.click("#language [value=zh-Hans]");
      browser.awaitText("#status", "25 条新闻");
    } finally {
      browser.driver.executeScript("localStorage.clear()");
    }
  }

  @Test
  void theTokenIsAskedForOnceAndThenAudioPlays(@TempDir Path other) throws Exception {
    try (Site guarded =
        new Site(other, FakeRecognizer::new, new ServerOptions().withToken("k3y"))) {
      browser.driver.get(guarded.server.address() + "?q=台风");
      browser.awaitText("#sign-in", "token");
      browser.find("#token").sendKeys("k3y", Keys.ENTER);
      browser.awaitText(".hit mark", "台风");
      assertThat(browser.complaints()).singleElement().asString().contains("401");
      browser.click("#hits .play");
      browser.awaitTrue(AUDIO + ".played.length > 0");
      browser.driver.get("about:blank");
    }
  }

  private static void open(String query) {
    browser.driver.get(site.server.address() + query);
  }

  private static void pressEnter(int keyCode) {
    browser.driver.executeCdpCommand(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "Enter", "text", "\r", "windowsVirtualKeyCode", keyCode));
  }
}
