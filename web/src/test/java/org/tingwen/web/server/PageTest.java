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
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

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
    browser.find("#query").sendKeys("颱風", Keys.ENTER);
    browser.awaitText(".hit mark", "台风");

    browser.find(".hit .play").click();
    browser.awaitTrue(AUDIO + ".played.length > 0");
    Number from = (Number) browser.driver.executeScript("return " + AUDIO + ".played.start(0)");
    assertThat(from.doubleValue()).isBetween(37.0, 39.9);
    browser.awaitTrue("document.documentElement.scrollWidth <= innerWidth");

    browser.find("#player-toggle").sendKeys(Keys.SPACE);
    browser.find("#player-position").sendKeys(Keys.HOME, Keys.RIGHT);
    browser.awaitTrue(AUDIO + ".paused && " + AUDIO + ".currentTime === 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {44_100, 48_000})
  void aSpokenQueryEndsAtThePauseAndNeedsNoMediaRecorder(int sampleRate) throws Exception {
    browser.preload(
        "delete window.MediaRecorder; window.AudioContext = class extends AudioContext {"
            + " constructor() { super({sampleRate: %d}); } }".formatted(sampleRate));
    open("");
    browser.driver.setPermission("microphone", "granted");
    browser.find("#speak").click();
    browser.awaitText("#heard", "台风");
    assertThat(browser.texts(".hit mark")).contains("台风");
    assertThat(browser.find("#query").getDomProperty("value")).isEqualTo("台风");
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
    browser.awaitText(".hit h2", Site.MARKUP);
    assertThat(browser.texts(".hit:first-child mark")).containsExactly("黑客");
    assertThat(browser.texts(".passage").get(0)).contains("alert(2)>");
    assertThat(browser.texts(".hit img, .hit:first-child .play")).isEmpty();
  }

  @Test
  void moreStoriesComeOnRequestAndBackReturnsToTheLastQuery() throws Exception {
    open("?q=高铁");
    browser.awaitText("#status", "best 20");
    browser.find("#more").sendKeys(Keys.ENTER);
    browser.awaitText("#status", "25 stories");
    assertThat(browser.texts("#more")).isEmpty();

    browser.find("#query").clear();
    browser.find("#query").sendKeys("熊猫", Keys.ENTER);
    browser.awaitText("#status", "No story matches");
    browser.driver.navigate().back();
    browser.awaitText(".hit mark", "高铁");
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
