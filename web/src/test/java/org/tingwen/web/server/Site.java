package org.tingwen.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.indexer.archive.Corrections;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.Queues;
import org.tingwen.web.media.Wav;

/** A small archive, indexed and served on a free port, with a client for it. */
final class Site implements AutoCloseable {
  static final int STORIES = 28;
  static final String EVENING = "evening+%231+%26+more";
  static final String MARKUP = "<script>alert(1)</script><img src=x onerror=alert(2)>";

  /** An answer from the server. */
  record Answer(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    String text() {
      return new String(response.body(), UTF_8);
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(response.body());
    }

    /** The status and the message of an error, as in {@code 404 there is no story x}. */
    String error() throws IOException {
      return status() + " " + json().required("error").asText();
    }
  }

  final Path archive;
  final Searcher searcher;
  final SearchServer server;
  final Queues queues = Queues.forThisMachine();
  final Path index;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Site(Path folder) throws IOException {
    this(folder, FakeRecognizer::new);
  }

  Site(Path folder, IOSupplier<Recognizer> recognizer) throws IOException {
    this(
        folder,
        recognizer,
        new ServerOptions().withEdits(new Corrections(folder.resolve("index"))));
  }

  Site(Path folder, IOSupplier<Recognizer> recognizer, ServerOptions options) throws IOException {
    this(folder, recognizer, options, Site::writeArchive);
  }

  /** With an archive of the test's own. */
  Site(
      Path folder,
      IOSupplier<Recognizer> recognizer,
      ServerOptions options,
      IOConsumer<Path> filling)
      throws IOException {
    archive = Files.createDirectory(folder.resolve("archive"));
    index = folder.resolve("index");
    filling.accept(archive);
    reindex();
    searcher = Searcher.open(index);
    server =
        SearchServer.start(
            searcher, recognizer, options.withAllowedHosts(List.of("archive.test")), queues);
  }

  void reindex() throws IOException {
    new Indexer(FakeRecognizer::new).index(archive, index);
  }

  HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(URI.create(server.address().resolve(route).toASCIIString()));
  }

  Answer get(String route) throws IOException, InterruptedException {
    return send(request(route));
  }

  Answer post(String route, byte[] body) throws IOException, InterruptedException {
    return send(request(route).POST(BodyPublishers.ofByteArray(body)));
  }

  Answer post(String route, String json) throws IOException, InterruptedException {
    return post(route, json.getBytes(UTF_8));
  }

  Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
    return new Answer(client.send(request.build(), BodyHandlers.ofByteArray()));
  }

  /** Sends a request line and headers that the JDK's client would refuse to. */
  String sendRaw(String... lines) throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      String head = String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    searcher.close();
  }

  private static void writeArchive(Path archive) throws IOException {
    Files.write(archive.resolve("evening #1 & more.wav"), Wav.of(60, 0));
    Files.writeString(
        archive.resolve("evening #1 & more.srt"),
        """
        1
        00:00:01,000 --> 00:00:20,000
        各位听众晚上好，欢迎收听晚间新闻。市立图书馆今天起延长开放时间，读者可以在夜间借阅图书，\
        也可以使用自习室。馆方表示，周末还将举办儿童故事会和旧书交换活动，欢迎市民踊跃参加。

        2
        00:00:40,000 --> 00:00:50,000
        台风明天登陆，沿海渔船已经回港。
        """);
    Files.write(archive.resolve("short.wav"), Wav.of(1, 0));
    Files.writeString(archive.resolve("short.txt"), "股市今天上涨");
    Files.writeString(
        archive.resolve("catalog.csv"),
        """
        file,title,date,station
        evening #1 & more.wav,晚间新闻,2024-07-25,海風電台
        short.wav,=1+1,2024-09-01,晨光台
        """);
    String markup = line("markup", MARKUP, "\uD840\uDC00" + MARKUP + "黑客");
    List<String> fillers = IntStream.range(0, STORIES - 3).mapToObj(Site::railStory).toList();
    Files.writeString(archive.resolve("texts.jsonl"), markup + String.join("", fillers));
  }

  /** One a day from the first of January, and every fifth from another station. */
  private static String railStory(int number) {
    var json = new ObjectMapper().createObjectNode().put("id", "rail-" + number);
    json.put("title", "铁路")
        .put("contents", "高铁通车")
        .put("station", number % 5 == 0 ? "海風電台" : "晨光台");
    return json.put("date", LocalDate.of(2024, 1, 1).plusDays(number).toString()) + "\n";
  }

  static String line(String id, String title, String contents) {
    var json = new ObjectMapper().createObjectNode();
    return json.put("id", id).put("title", title).put("contents", contents) + "\n";
  }
}
