package org.tingwen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.searcher.search.Searcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "analyze",
    description = "Show the words, syllables and pairs that a text is indexed by, as JSON.",
    footer = "%nExample:%n  tingwen analyze 銀行行長")
@SuppressWarnings("NullAway.Init") // picocli sets the field
final class AnalyzeCommand extends Subcommand {
  @Parameters(paramLabel = "TEXT", description = "By default, each line of standard input.")
  private List<String> text = new ArrayList<>();

  @Option(names = "--index", paramLabel = "DIR", description = "Use this index's user words.")
  private @Nullable Path index;

  @ParentCommand private Tingwen tingwen;

  @Override
  public Integer call() throws IOException {
    try (MandarinAnalyzer analyzer = analyzer()) {
      if (!text.isEmpty()) {
        print(analyzer.analyze(String.join(" ", text)));
        return SUCCESS;
      }
      var lines = new BufferedReader(new InputStreamReader(tingwen.in(), UTF_8.newDecoder()));
      for (String line = lines.readLine();
          line != null && !out().checkError();
          line = lines.readLine()) {
        print(analyzer.analyze(line));
      }
    } catch (CharacterCodingException e) {
      throw new IOException("standard input is not UTF-8", e);
    }
    return SUCCESS;
  }

  private MandarinAnalyzer analyzer() throws IOException {
    if (index == null) {
      return new MandarinAnalyzer();
    }
    try (Searcher searcher = Searcher.open(index)) {
      return searcher.analyzer();
    }
  }

  private void print(Analysis analysis) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    for (Field field : Field.values()) {
      ArrayNode tokens = json.putArray(field.label());
      for (Occurrence found : analysis.written(field)) {
        ObjectNode token = tokens.addObject();
        token.put("term", found.term()).put("start", found.start()).put("end", found.end());
        if (field == Field.SYLLABLE) {
          token.put("tone", found.tone());
        }
      }
    }
    out().println(json);
  }
}
