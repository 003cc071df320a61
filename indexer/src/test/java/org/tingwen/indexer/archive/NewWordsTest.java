package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;

class NewWordsTest extends ArchiveFixture {
  private static final String NAME = "单霁翔\tshan4 ji4 xiang2";

  @Test
  void storiesIndexedEarlierAreFoundByANewWordAndItsReading() throws IOException {
    write("old.wav", "院长 單 霽 翔 说");
    write("t.jsonl", "{\"id\": \"titled\", \"title\": \"访单霁翔\", \"contents\": \"故宫\"}");
    run();
    assertThat(holders("word", "单霁翔")).isEmpty();

    write("new.wav", "单霁翔 卸任");
    knowing(NAME).index(archive, index);
    assertThat(holders("word", "单霁翔")).containsExactlyInAnyOrder("old", "new");
    assertThat(holders("pair", "shan_ji")).containsExactlyInAnyOrder("old", "new");
    assertThat(holders("title", "单霁翔")).containsExactly("titled");
    assertThat(wordsOf("单霁翔")).containsExactly("单霁翔");
  }

  @Test
  void theWordsOutliveTheirModelAndTheLuceneIndex() throws IOException {
    write("a.wav", "单霁翔 卸任");
    knowing(NAME).index(archive, index);
    write("b.wav", "王旭东 接任");
    knowing("王旭东").index(archive, index);
    IOUtils.rm(index.resolve("lucene"));
    new Indexer(ArchiveFixture::noModel).index(archive, index);
    assertThat(wordsOf("单霁翔王旭东")).containsExactly("单霁翔", "王旭东");
    assertThat(IndexStatus.of(index).newWords()).isEqualTo(2);
  }

  @Test
  void anEagerModelGivesItsWordsAndNameThoughNothingIsRecognized() throws IOException {
    write("a.wav", "单 霁 翔");
    run();
    Indexer named = knowing(NAME).withModelName("adapted");
    named.index(archive, index);
    assertThat(Indexer.modelNameOf(index)).isEmpty();

    assertThat(named.withEagerModel(true).index(archive, index).recognized()).isZero();
    assertThat(holders("word", "单霁翔")).containsExactly("a");
    assertThat(Indexer.modelNameOf(index)).contains("adapted");

    Indexer broken = new Indexer(ArchiveFixture::noModel).withModelName("x").withEagerModel(true);
    assertThatThrownBy(() -> broken.index(archive, index)).isInstanceOf(IOException.class);
    assertThat(Indexer.modelNameOf(index)).contains("adapted");
  }

  @Test
  void theUsersWordsWin() throws IOException {
    write("a.wav", "单霁翔 说");
    knowing(NAME, "单霁翔说", "江桥牌")
        .withUserWords(List.of("單霽翔 dan1 ji4 xiang2", "珠江"))
        .index(archive, index);
    assertThat(holders("word", "单霁翔")).containsExactly("a");
    assertThat(holders("pair", "dan_ji")).containsExactly("a");
    assertThat(wordsOf("珠江桥牌")).startsWith("珠江");
  }

  @Test
  void aWordThatCannotBeReadIsNamedAndTheRestAreTaken() throws IOException {
    write("a.wav", "单霁翔");
    IndexListener listener =
        new IndexListener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    knowing("王旭东 wang2", NAME).withListener(listener).index(archive, index);
    assertThat(warnings).singleElement().asString().contains("王旭东 wang2");
    assertThat(holders("word", "单霁翔")).containsExactly("a");
  }

  private static Indexer knowing(String... words) {
    return new Indexer(() -> new ScriptedRecognizer("adapted", List.of(words), script -> script));
  }

  private List<String> wordsOf(String query) throws IOException {
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(index));
        MandarinAnalyzer analyzer = snapshot.settings().analyzer()) {
      return analyzer.analyze(query).written(Field.WORD).stream().map(Occurrence::term).toList();
    }
  }

  private List<String> holders(String field, String term) throws IOException {
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(index))) {
      Bits holding = snapshot.select(new TermQuery(new Term(field, term)));
      List<String> ids = new ArrayList<>();
      for (int document = 0; document < holding.length(); document++) {
        if (holding.get(document)) {
          ids.add(snapshot.id(document));
        }
      }
      return ids;
    }
  }
}
