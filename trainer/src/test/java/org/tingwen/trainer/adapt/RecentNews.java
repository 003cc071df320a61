package org.tingwen.trainer.adapt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.trainer.corpus.Document;
import org.tingwen.trainer.corpus.TextSource;
import org.tingwen.trainer.language.LanguageTrainer;

/** The last two months of the voa text, and a model that has not seen them. */
record RecentNews(List<Document> voa, Path model) {
  static final LocalDate FIRST_DAY = LocalDate.of(2021, 5, 15);

  /** Trains the model's language parts into a folder, unless they are there. */
  static RecentNews prepare(Path data, Path work) throws IOException {
    var news =
        new RecentNews(
            TextSource.read(data.resolve("text/voa.jsonl.xz")), work.resolve("background"));
    if (!Files.exists(news.model)) {
      Path earlier = Files.createDirectories(work).resolve("voa.txt");
      Files.write(
          earlier,
          news.voa.stream()
              .filter(one -> day(one).isBefore(FIRST_DAY))
              .map(one -> one.contents().replace('\n', '。'))
              .toList());
      List<TextSource> sources =
          TextSource.under(data.resolve("text")).stream()
              .map(source -> source.name().equals("voa") ? new TextSource(earlier) : source)
              .toList();
      LanguageParts parts =
          new LanguageTrainer(System.err::println)
              .train(
                  sources,
                  List.of(),
                  Set.of("voa", "read-news", "wikipedia", "common-voice-prompts"));
      ModelFiles.copy(null, news.model);
      parts.save(news.model);
    }
    return news;
  }

  List<String> between(LocalDate first, LocalDate end) {
    return voa.stream()
        .filter(one -> !day(one).isBefore(first) && day(one).isBefore(end))
        .map(Document::text)
        .toList();
  }

  private static LocalDate day(Document document) {
    return LocalDate.parse(document.dated());
  }
}
