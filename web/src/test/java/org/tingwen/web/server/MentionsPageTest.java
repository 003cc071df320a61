package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.tingwen.indexer.archive.IndexStatus;

/** Finding, counting, hearing and mending a name. The evening news has 马斯克 twice as 马思克. */
class MentionsPageTest extends InChromium {
  private static final String MENTIONS = "?view=mentions&q=马斯克";

  @AutoClose private static Site site;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    site = Station.serve(folder);
  }

  @Test
  void looseMatchesStandApartAndNoMentionIsSaidPlainly() throws Exception {
    open(site, "?q=马斯克&loose=1");
    browser.awaitText("#verdict a", "4 mentions of 马斯克, 2 by sound");
    assertThat(browser.texts(".hit:has(~ .divider) .passage"))
        .hasSize(4)
        .allMatch(text -> text.matches(".*马[斯思]克.*"));
    assertThat(browser.texts(".badge")).containsExactly("By sound", "By sound");
    assertThat(browser.texts(".divider ~ .loose h3")).contains("电讯");
    assertSound();

    open(site, "?q=习近平");
    browser.awaitText("#verdict", "No mention of 习近平.");
    assertThat(browser.texts(".hit:not(.loose), #chart")).isEmpty();
    browser.click("#mentions-tab");
    browser.awaitText("#status", "No mention of 习近平.");
    assertSound();
  }

  @Test
  void mentionsAreSteppedThroughHeardAndExported() throws Exception {
    open(site, MENTIONS + "&sort=oldest");
    browser.awaitText("#status", "4 mentions");
    assertThat(browser.texts(".badge")).hasSize(2).allMatch(note -> note.contains("马思克"));
    browser.awaitText("#series", "马斯克 (4)");
    assertSound();
    browser.click("#next-mention");
    browser.awaitText("#mention-place", "1 / 4");
    browser.awaitTrue(
        "%s.src.includes('evening') && %s.paused && %s.currentTime >= 24.5"
            .formatted(AUDIO, AUDIO, AUDIO));
    assertThat(browser.number(AUDIO + ".currentTime")).isLessThan(30);
    browser.press("n");
    browser.awaitText("#mention-place", "2 / 4");
    awaitInView(".hit[aria-current] mark");
    browser.click("#listen-to-all");
    browser.awaitText("#mention-place", "4 / 4");
    browser.awaitTrue(AUDIO + ".src.includes('capture')");

    String csv = site.get(browser.find("#export").getDomAttribute("href")).text();
    assertThat(csv.lines().skip(1)).hasSize(4).allMatch(row -> row.contains("?recording="));
  }

  @Test
  void steppingTurnsThePage(@TempDir Path folder) throws Exception {
    try (Site own = new Site(folder)) {
      open(own, "?view=mentions&q=高铁&page=2");
      browser.awaitText("#status", "25 mentions");
      browser.click("#previous-mention");
      browser.awaitText("#mention-place", "20 / 25");
      browser.click("#next-mention");
      browser.awaitText("#mention-place", "21 / 25");
      browser.awaitText("#series", "25");
      leave();
    }
  }

  @Test
  void theChartHasAScaleComparesFourNamesAndCountsPerHour() throws Exception {
    open(site, MENTIONS);
    browser.awaitText("#series", "马斯克 (4)");
    assertThat(browser.texts("#scale span")).containsExactly("4", "2", "0");
    for (String name : List.of("火箭", "明天", "卫星")) {
      browser.find("#compare input").sendKeys(name, Keys.ENTER);
      browser.awaitText("#series", name);
    }
    assertThat(browser.texts("#compare")).isEmpty();
    assertThat(browser.find("#bars a").getDomAttribute("title"))
        .isEqualTo("2024-07-25: 马斯克 3, 火箭 1, 明天 2, 卫星 0");
    assertSound();

    browser.click("#series a");
    browser.awaitText("#compare", "Compare");
    browser.click("#rate");
    browser.awaitText("#chart figcaption", "per hour");
    double hours = site.get("api/calendar").json().at("/airtime/2024-07-25").asDouble() / 3600;
    assertThat(hours).isCloseTo(150 / 3600.0, within(2 / 3600.0));
    String title = browser.find("#bars a").getDomAttribute("title");
    assertThat(Double.parseDouble(title.replaceFirst(".*马斯克 ([\\d.]+),.*", "$1")))
        .isCloseTo(3 / hours, within(0.1));
  }

  @Test
  void aMisheardNameIsMendedEverywhereInOneStepAndUndone(@TempDir Path folder) throws Exception {
    try (Site own = Station.serve(folder)) {
      open(own, MENTIONS);
      browser.awaitText("#mend", "Mend");
      browser.click("#mend");
      browser.awaitText("#spellings", "马思克 (2)");
      assertThat(browser.texts("#spellings label:has(:checked)")).containsExactly("马思克 (2)");
      assertSound();
      browser.press(Keys.ENTER);
      browser.awaitText("#mended", "Mended in 2 places. 马斯克 is now a user word.");
      assertThat(browser.texts("#hits mark")).hasSize(4).containsOnly("马斯克");
      assertThat(IndexStatus.of(own.index).userWords()).isOne();
      assertSound();

      browser.click("#mended button");
      browser.awaitText("#status", "2 by sound");
      browser.awaitTrue("document.querySelector('#mended').hidden");
      assertThat(IndexStatus.of(own.index))
          .extracting(IndexStatus::corrected, IndexStatus::userWords)
          .containsExactly(0, 0);
      leave();
    }
  }
}
