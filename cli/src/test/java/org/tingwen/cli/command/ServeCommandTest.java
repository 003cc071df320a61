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
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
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
    whileServing(
        address -> {
          assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/");
          var json = new ObjectMapper();
          try (var answer = URI.create(address + "api/search?q=taifeng").toURL().openStream()) {
            var served = json.readTree(answer);
            Run search = Run.tingwen("search", "--index", index, "--json", "taifeng");
            assertThat(served).isEqualTo(json.readTree(search.out()));
            assertThat(served.at("/hits/0/id").asText()).isEqualTo("a");
          }
        },
        "--index",
        index);
  }

  @Test
  void anArchiveIsIndexedAndWatchedAndTakesUploads(@TempDir Path archive) throws Exception {
    Files.writeString(archive.resolve("a.jsonl"), "{\"id\": \"a\", \"contents\": \"地震\"}\n");
    Path sample =
        Path.of(System.getProperty("tingwen.root"), "sample-corpus/archive/typhoon-landfall.opus");
    whileServing(
        address -> {
          awaitAnswer(address + "api/stories", "\"id\":\"a\"");
          var upload =
              HttpRequest.newBuilder(URI.create(address + "api/uploads?name=new.opus"))
                  .POST(HttpRequest.BodyPublishers.ofFile(sample));
          assertThat(
                  HttpClient.newHttpClient()
                      .send(upload.build(), HttpResponse.BodyHandlers.ofString())
                      .statusCode())
              .isEqualTo(201);
          awaitAnswer(address + "api/search?q=taifeng", "\"id\":\"uploads/new\"");
        },
        "--archive",
        archive,
        "--allow-uploads",
        "--settle",
        1);
    assertThat(archive.toFile().list()).containsExactlyInAnyOrder("a.jsonl", "uploads");
  }

  @Test
  void whatCannotBeWatchedOrUploadedToIsRefusedBeforeAnythingIsMade(@TempDir Path archive) {
    Path unmade = folder.resolve("unmade");
    assertThat(Run.tingwen("serve").err()).contains("--index", "--archive").hasLineCount(1);
    assertThat(Run.tingwen("serve", "--index", index, "--allow-uploads").err())
        .contains("goes with --archive");
    assertThat(
            Run.tingwen("serve", "--index", unmade, "--archive", archive, "--allow-uploads", folder)
                .err())
        .contains("a folder of its own in the archive");
    assertThat(Run.tingwen("serve", "--index", unmade, "--archive", archive.resolve("typo")).err())
        .contains("typo")
        .hasLineCount(1);
    assertThat(unmade).doesNotExist();
    assertThat(archive).isEmptyDirectory();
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

  private static void whileServing(ThrowingConsumer<String> use, Object... options)
      throws Exception {
    var printed = new PipedInputStream();
    var out = new PipedOutputStream(printed);
    String[] args =
        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options).map(String::valueOf))
            .toArray(String[]::new);
    Thread serving =
        new Thread(
            () ->
                Tingwen.run(
                    InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), args));
    serving.start();
    try {
      use.accept(new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine());
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  /** The class's timeout ends the wait. */
  private static void awaitAnswer(String address, String part) throws Exception {
    while (true) {
      try (InputStream answer = URI.create(address).toURL().openStream()) {
        if (new String(answer.readAllBytes(), UTF_8).contains(part)) {
          return;
        }
      }
      Thread.sleep(200);
    }
  }
}
