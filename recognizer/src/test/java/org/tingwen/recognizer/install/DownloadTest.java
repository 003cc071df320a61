package org.tingwen.recognizer.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest {
  private final List<String> progress = new ArrayList<>();
  private FileServer server;
  @TempDir Path folder;

  private static byte[] noise(int seed) {
    byte[] bytes = new byte[100_000];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  @BeforeEach
  void serve() throws IOException {
    server = new FileServer(noise(1));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Path fetch(String path) throws IOException {
    Progress noted = (step, done, total) -> progress.add(done + "/" + total);
    return new Download(URI.create(server.url(path)), folder, noted).fetch();
  }

  private void breakOffForGood() {
    server.cuts.addAll(List.of(30_000, 0));
    assertThatThrownBy(() -> fetch("/a"))
        .hasMessageStartingWith(server.url("/a") + ": ")
        .hasMessageEndingWith("run the command again to go on");
    server.requests.clear();
  }

  @Test
  void aCutIsResumedAtOnceThroughTheRedirect() throws IOException {
    server.cuts.addAll(List.of(30_000, 500));

    assertThat(fetch("/moved")).hasBinaryContent(server.file);
    assertThat(server.requests)
        .filteredOn(request -> request.startsWith("/cdn"))
        .containsExactly("/cdn/a", "/cdn/a bytes=30000-", "/cdn/a bytes=30500-");
    assertThat(progress).contains("30500/100000").endsWith("100000/100000");
  }

  @Test
  void aLaterRunFetchesOnlyWhatIsMissing() throws IOException {
    breakOffForGood();

    assertThat(fetch("/a")).hasBinaryContent(server.file);
    assertThat(fetch("/a")).hasBinaryContent(server.file);
    assertThat(server.requests).containsExactly("/a bytes=30000-", "/a bytes=100000-");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoVersionsOfAFileAreNeverJoined(boolean honoursIfRange) throws IOException {
    breakOffForGood();
    server.file = noise(2);
    server.honoursIfRange = honoursIfRange;

    assertThat(fetch("/a")).hasBinaryContent(noise(2));
  }

  @Test
  void aServerWithoutRangesSendsItAllAgain() throws IOException {
    server.honoursRanges = false;
    server.cuts.add(30_000);

    assertThat(fetch("/a")).hasBinaryContent(server.file);
  }

  @ParameterizedTest
  @CsvSource({"/missing, the server answered with status 404", "/loop, more than 10 redirects"})
  void aFailureNamesTheAddressWithoutItsQuery(String path, String cause) {
    assertThatThrownBy(() -> fetch(path + "?token=secret"))
        .hasMessage(server.url(path) + ": " + cause);
    assertThat(folder).isEmptyDirectory();
  }

  /** Only resolves addresses; nothing is opened. */
  @ParameterizedTest
  @ValueSource(strings = {"http://127.0.0.1/a", "file:///a", "", "https://[", "https:/a"})
  void aRedirectMayNotLeaveHttps(String location) {
    assertThatThrownBy(() -> Download.redirected(URI.create("https://127.0.0.1/"), location))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("redirected");
  }
}
