package org.tingwen.indexer.store;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Characters;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.analysis.Spellings;
import org.tingwen.indexer.digest.Digest;
import org.tingwen.indexer.digest.DigestFormat;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.statistics.Lengths;
import org.tingwen.indexer.statistics.Statistics;
import org.tingwen.indexer.story.Story;
import org.tingwen.mandarin.text.NormalizedText;

/** The Lucene document of a story, and the queries that select by its fields. */
public final class Schema {
  /** The words and pairs of the title, apart from the text's so that its vectors stay pure. */
  public static final String TITLE = "title";

  /** Each character or Latin word of the text, with its position. */
  public static final String CHARACTER = "character";

  /** The same of the title. */
  public static final String TITLE_CHARACTER = "titleCharacter";

  /** The two-character parts of longer words, and the {@link Spellings} that are not words. */
  public static final String PART = "part";

  public static final String ID = "id";
  public static final String SOURCE = "source";
  public static final String CHECKSUM = "checksum";
  public static final String STAMP = "stamp";
  public static final String MODEL = "model";
  public static final String RECORDING = "recording";
  public static final String CORRECTIONS = "corrections";
  public static final String DAY = "day";
  public static final String SECOND = "second";
  public static final String LINE = "line";
  static final String SLOT = "slot";
  static final String STORY = "story";
  static final String LATTICE = "lattice";
  static final String DIGEST = "digest";

  private static final String STATION = "station";
  private static final FieldType COUNTED = indexed(IndexOptions.DOCS_AND_FREQS);
  private static final FieldType POSITIONED = indexed(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

  private Schema() {}

  /** Stories dated from the one day to the other, both included; null leaves that end open. */
  public static Query dated(@Nullable LocalDate from, @Nullable LocalDate to) {
    return LongPoint.newRangeQuery(
        DAY,
        from == null ? Long.MIN_VALUE : from.toEpochDay(),
        to == null ? Long.MAX_VALUE : to.toEpochDay());
  }

  /** Stories of a station, whatever the script or case of its name. */
  public static Query fromStation(String station) {
    return new TermQuery(new Term(STATION, stationTerm(station)));
  }

  /** The stories of some files, by their paths under the archive. */
  public static Query fromFiles(Collection<String> sources) {
    return SortedDocValuesField.newSlowSetQuery(
        SOURCE, sources.stream().map(BytesRef::new).toList());
  }

  /** Stories that name any station. */
  public static Query fromAnyStation() {
    return new TermRangeQuery(STATION, null, null, true, true);
  }

  /**
   * Stories whose terms may change when a word joins or leaves the dictionary: those whose text has
   * its characters, and those whose title has a pair of its syllables.
   */
  public static Query touchedBy(String word, MandarinAnalyzer before) {
    List<BytesRef> pairs =
        before.analyze(word).counts(Field.PAIR).keySet().stream().map(BytesRef::new).toList();
    Query text = new PhraseQuery(CHARACTER, Characters.of(word).toArray(String[]::new));
    return new BooleanQuery.Builder()
        .add(text, BooleanClause.Occur.SHOULD)
        .add(new TermInSetQuery(TITLE, pairs), BooleanClause.Occur.SHOULD)
        .build();
  }

  /** All stories but one. */
  public static Query otherThan(String id) {
    return not(new TermQuery(new Term(ID, id)));
  }

  /** The stories that a query does not match. */
  public static Query not(Query query) {
    return new BooleanQuery.Builder()
        .add(new MatchAllDocsQuery(), BooleanClause.Occur.FILTER)
        .add(query, BooleanClause.Occur.MUST_NOT)
        .build();
  }

  /** All of a story's document but its {@linkplain Lengths#SERIAL serial}. */
  public static Document document(
      Story story,
      Origin origin,
      MandarinAnalyzer analyzer,
      Settings settings,
      Statistics statistics)
      throws IOException {
    Document document = new Document();
    document.add(new StringField(ID, story.id(), org.apache.lucene.document.Field.Store.NO));
    document.add(new BinaryDocValuesField(ID, new BytesRef(story.id())));
    document.add(new SortedDocValuesField(SOURCE, new BytesRef(origin.source())));
    document.add(new NumericDocValuesField(STAMP, origin.stamp()));
    document.add(new SortedDocValuesField(MODEL, new BytesRef(origin.model())));
    document.add(new SortedDocValuesField(RECORDING, new BytesRef(origin.checksum())));
    document.add(new NumericDocValuesField(CORRECTIONS, origin.corrections()));
    document.add(new NumericDocValuesField(LINE, origin.line()));
    document.add(new BinaryDocValuesField(SLOT, Slot.encode(story)));
    document.add(new StoredField(STORY, StoryJson.write(story, settings.archive())));
    Analysis text = settings.analysis(story, analyzer);
    Map<Field, Map<String, Double>> terms = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      Map<String, Double> counts = terms.computeIfAbsent(field, text::counts);
      document.add(terms(field.label(), TermStream.counted(counts), COUNTED));
    }
    document.add(new BinaryDocValuesField(Lengths.WRITTEN, Lengths.encode(terms, statistics)));
    document.add(terms(PART, TermStream.counted(parts(story.text(), text)), COUNTED));
    document.add(characters(CHARACTER, story.text()));
    SoundedText sounded = settings.sounded(story, text, analyzer);
    document.add(new BinaryDocValuesField(LATTICE, sounded.lattice().bytes()));
    Digest digest = Digest.of(story, text, sounded);
    document.add(new BinaryDocValuesField(DIGEST, DigestFormat.write(digest, story.text())));
    if (story.clip() != null) {
      document.add(terms(CHECKSUM, TermStream.sequence(List.of(story.clip().checksum())), COUNTED));
    }
    if (story.title() != null) {
      Analysis title = analyzer.analyze(story.title());
      Map<String, Double> counts = new HashMap<>(title.counts(Field.WORD));
      counts.putAll(title.counts(Field.PAIR));
      document.add(terms(TITLE, TermStream.counted(counts), COUNTED));
      document.add(characters(TITLE_CHARACTER, story.title()));
    }
    if (story.date() != null) {
      document.add(new LongPoint(DAY, story.date().toEpochDay()));
      document.add(new NumericDocValuesField(DAY, story.date().toEpochDay()));
    }
    if (story.time() != null) {
      document.add(new NumericDocValuesField(SECOND, story.time().toSecondOfDay()));
    }
    if (story.station() != null) {
      document.add(
          terms(STATION, TermStream.sequence(List.of(stationTerm(story.station()))), COUNTED));
    }
    return document;
  }

  private static Map<String, Double> parts(String text, Analysis analysis) {
    Map<String, Double> parts = Spellings.of(text, analysis);
    parts.replaceAll((spelling, words) -> 1.0);
    for (Occurrence word : analysis.written(Field.WORD)) {
      if (Spellings.isSpelled(word.term())) {
        parts.remove(word.term());
      }
      Characters.partsOf(word.term()).forEach(part -> parts.merge(part, 1.0, Double::sum));
    }
    return parts;
  }

  private static IndexableField characters(String name, String text) {
    return terms(
        name, TermStream.sequence(Characters.of(NormalizedText.of(text).text())), POSITIONED);
  }

  private static String stationTerm(String station) {
    return NormalizedText.of(station).text().strip();
  }

  private static IndexableField terms(String name, TermStream terms, FieldType type) {
    return new org.apache.lucene.document.Field(name, terms, type);
  }

  private static FieldType indexed(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }
}
