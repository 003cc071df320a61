package org.tingwen.searcher.mention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;

/** On plain Lucene indexes, which know nothing of Tingwen's but its analyzer. */
class MentionQueryTest {
  private static final List<String> TEXTS =
      List.of("科索沃和科索沃的邻国", "今天，柯索沃的难民抵达", "科学家探索肥沃的土地", "天气晴朗", "两架F-16战机");

  private final Directory directory = new ByteBuffersDirectory();

  private IndexSearcher index() throws IOException {
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig(new MandarinAnalyzer()))) {
      for (String text : TEXTS) {
        Document document = new Document();
        for (Field terms : Field.values()) {
          document.add(new TextField(terms.label(), text, Store.NO));
        }
        document.add(new StringField("id", text, Store.NO));
        writer.addDocument(document);
      }
    }
    return new IndexSearcher(DirectoryReader.open(directory));
  }

  @ParameterizedTest
  @EnumSource(Field.class)
  void findsANameByItsSoundInEveryKindOfField(Field terms) throws IOException {
    IndexSearcher searcher = index();
    Query query = new MentionQuery(terms.label(), terms, "科索沃");

    ScoreDoc[] hits = searcher.search(query, 10).scoreDocs;

    assertThat(hits).extracting(hit -> hit.doc).containsExactly(0, 1);
    assertThat(hits[0].score).isBetween(1.5f, 2f);
    Explanation explanation = searcher.explain(query, 1);
    assertThat(explanation.getValue()).isEqualTo(hits[1].score);
    assertThat(explanation.toString()).contains("科索沃", "probability");
    assertThat(searcher.explain(query, 2).isMatch()).isFalse();
  }

  @Test
  void itIsAClauseLikeAnyOther() throws IOException {
    Query query = new MentionQuery("word", Field.WORD, "科索沃");
    Query both =
        new BooleanQuery.Builder()
            .add(query, BooleanClause.Occur.MUST)
            .add(new TermQuery(new Term("word", "难民")), BooleanClause.Occur.FILTER)
            .build();
    IndexSearcher searcher = index();

    assertThat(searcher.search(both, 10).scoreDocs).extracting(hit -> hit.doc).containsExactly(1);
    assertThat(searcher.count(new MentionQuery("word", Field.WORD, "F16"))).isEqualTo(1);
    assertThat(searcher.count(new MentionQuery("absent", Field.WORD, "科索沃"))).isZero();
    assertThat(query)
        .isEqualTo(new MentionQuery("word", Field.WORD, "科索沃"))
        .hasSameHashCodeAs(new MentionQuery("word", Field.WORD, "科索沃"))
        .isNotEqualTo(new MentionQuery("word", Field.WORD, "科索"))
        .hasToString("word:mention(科索沃)");
    assertThatThrownBy(() -> searcher.count(new MentionQuery("id", Field.WORD, "科索沃")))
        .hasMessageContaining("without positions");
  }
}
