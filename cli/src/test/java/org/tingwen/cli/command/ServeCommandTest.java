package org.tingwen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServeCommandTest {
  @TempDir private static Path folder;
  private static Path index;

  @BeforeAll
  static void indexOneStory() throws IOException {
    Path stories = folder.resolve("stories.jsonl");
    Files.writeString(stories, "{\"id\": \"a\", \"contents\": \"颱風明天登陸\"}\n");
    index = folder.resolve("index");
    assertThat(Run.tingwen("index", stories, "--index", index).exitCode()).isZero();
  }

  @Test
  void printsALoopbackAddressThatAnswersAsTheSearchCommandDoes() throws Exception {
    var printed = new PipedInputStream();
    var out = new PipedOutputStream(printed);
    String[] args = {"serve", "--index", index.toString(), "--port", "0"};
    Thread serving =
        new Thread(
            () ->
                Tingwen.run(
                    InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), args));
    serving.start();
    try {
      String address = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/");
      var json = new ObjectMapper();
      try (var answer = URI.create(address + "api/search?q=taifeng").toURL().openStream()) {
        var served = json.readTree(answer);
        Run search = Run.tingwen("search", "--index", index, "--json", "taifeng");
        assertThat(served).isEqualTo(json.readTree(search.out()));
        assertThat(served.at("/hits/0/id").asText()).isEqualTo("a");
      }
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  @Test
  void aTakenPortIsOneLine() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Run run = Run.tingwen("serve", "--index", index, "--port", taken.getLocalPort());
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.err()).contains(":" + taken.getLocalPort()).hasLineCount(1);
    }
  }

  @Test
  void anImpossiblePortIsWrongUsage() {
    Run run = Run.tingwen("serve", "--index", index, "--port", 70_000);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("65535").hasLineCount(1);
  }

  @Test
  void aBadModelIsRefusedAtStartUp() {
    Path model = folder.resolve("no-model");
    Run run = Run.tingwen("serve", "--index", index, "--port", 0, "--model", model);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(model.toString()).hasLineCount(1);
  }

  @Test
  @DisabledIfEnvironmentVariable(named = "TINGWEN_TOKEN", matches = ".*")
  void listeningBeyondLoopbackNeedsAToken() {
    Run run = Run.tingwen("serve", "--index", index, "--port", 0, "--host", "0.0.0.0");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--token", "TINGWEN_TOKEN").hasLineCount(1);
  }

  @Test
  void aCertificateNeedsItsKey() {
    Run run = Run.tingwen("serve", "--index", index, "--tls-cert", "cert.pem");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--tls-key").hasLineCount(1);
  }

  @Test
  void aMissingIndexIsOneLineUnlessDebugging() {
    Path missing = folder.resolve("missing");
    Run run = Run.tingwen("serve", "--index", missing);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(missing.toString()).hasLineCount(1);
    assertThat(Run.tingwen("serve", "--index", missing, "--debug").err()).contains("\tat ");
  }
}
