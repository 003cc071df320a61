package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** What tests do with a page in {@link Chromium}. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  final ChromeDriver driver;

  /** Skips the test if there is no Chromium, unless {@code tingwen.requireBrowser} is set. */
  Browser(Path microphoneSound) {
    assumeTrue(
        Chromium.isInstalled() || Boolean.getBoolean("tingwen.requireBrowser"),
        "chromium and chromedriver are not on the PATH");
    driver =
        Chromium.start(
            "--use-fake-device-for-media-stream",
            "--use-file-for-fake-audio-capture=" + microphoneSound + "%noloop");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element that the selector picks and that is shown. */
  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(e => e.checkVisibility()).map(e => e.textContent)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  void awaitText(String selector, String part) throws InterruptedException {
    await(
        selector + " shows " + part,
        () -> texts(selector).stream().anyMatch(text -> text.contains(part)));
  }

  void awaitTrue(String expression) throws InterruptedException {
    await(expression, () -> Boolean.TRUE.equals(driver.executeScript("return " + expression)));
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Runs a script before the page's own, on every page until the tab is closed. */
  void preload(String script) {
    driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
  }

  /** The serious and critical findings of axe-core on the page as it is now. */
  List<?> accessibilityFaults() throws IOException {
    try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
      if (!Boolean.TRUE.equals(driver.executeScript("return 'axe' in window"))) {
        driver.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return (List<?>)
        driver.executeScript(
            """
            return axe.run({preload: false}).then(({violations}) => violations
              .filter(({impact}) => impact === 'serious' || impact === 'critical')
              .flatMap(({id, nodes}) => nodes.map(({html}) => id + ': ' + html)))
            """);
  }

  /** Clicks an element once it is clear of the player, which covers the foot of the window. */
  void click(String selector) {
    WebElement element = find(selector);
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    element.click();
  }

  /** Selects from the start of one element to the end of another, as dragging over them does. */
  void select(WebElement first, WebElement last) {
    driver.executeScript(
        "getSelection().setBaseAndExtent(arguments[0], 0, arguments[1], arguments[1].childNodes.length)",
        first,
        last);
  }

  /** Types wherever the focus is. */
  void press(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
  }

  String clipboard() {
    driver.setPermission("clipboard-read", "granted");
    return String.valueOf(driver.executeScript("return navigator.clipboard.readText()"));
  }

  double number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).doubleValue();
  }

  /** The errors and warnings in the console since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void await(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline)
          .withFailMessage(() -> "never true: " + what + "; page: " + find("body").getText())
          .isNegative();
      Thread.sleep(50);
    }
  }
}
