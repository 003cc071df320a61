package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.tingwen.web.media.Wav;

/**
 * Tests that use the page, each in a tab of its own and at a desktop's width and a phone's. They
 * also require a clean console.
 */
@ParameterizedClass(name = "{0} by {1}")
@CsvSource({"1280, 800", "360, 640"})
abstract class InChromium {
  static final String AUDIO = "document.querySelector('audio')";

  static Browser browser;

  @Parameter(0)
  int width;

  @Parameter(1)
  int height;

  @BeforeAll
  static void startBrowser(@TempDir Path folder) throws IOException {
    browser = new Browser(Files.write(folder.resolve("microphone.wav"), Wav.of(0, 1)));
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @BeforeEach
  void openTab() {
    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.resize(width, height);
  }

  @AfterEach
  void closeTab() {
    var complaints = browser.complaints();
    browser.driver.close();
    browser.driver.switchTo().window(browser.driver.getWindowHandles().iterator().next());
    assertThat(complaints).isEmpty();
  }

  boolean onPhone() {
    return width < 600;
  }

  static void open(Site site, String query) {
    browser.driver.get(site.server.address() + query);
  }

  /** Before a server of the test's own is closed. */
  static void leave() {
    browser.driver.get("about:blank");
  }

  /** Nothing sticks out at the side, no other view shows through, and axe-core finds no fault. */
  static void assertSound() throws IOException {
    assertThat(browser.number("document.documentElement.scrollWidth - innerWidth")).isNotPositive();
    assertThat(browser.texts("main > [data-view]")).hasSizeLessThan(2);
    assertThat(browser.accessibilityFaults()).isEmpty();
  }

  static void awaitInView(String selector) throws InterruptedException {
    browser.awaitTrue(
        "[...document.querySelectorAll('%s')].some(e => { const r = e.getClientRects()[0]; return r && e.contains(document.elementFromPoint(r.x + r.width / 2, r.y + r.height / 2)); })"
            .formatted(selector));
  }

  static WebElement word(String text) {
    return browser.driver.findElement(
        By.xpath("//span[contains(@class, 'word') and . = '" + text + "']"));
  }
}
