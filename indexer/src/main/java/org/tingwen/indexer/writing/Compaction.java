package org.tingwen.indexer.writing;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.store.StoredStories;

/**
 * Merges segments while others edit the index. Lucene's writer would hold the lock for as long as a
 * merge takes, which can be minutes. Here a snapshot's segments are merged in a staging folder;
 * then, under the lock, the result takes over what was done to them meanwhile, and their place.
 */
final class Compaction {
  private final IndexFolder folder;

  Compaction(IndexFolder folder) {
    this.folder = folder;
  }

  /**
   * Does the merges that are due among the segments that are there now. Going on for those that
   * edits add meanwhile might never end. One process at a time may do this.
   */
  void run(MergePlan plan) throws IOException {
    Set<String> original = null;
    while (true) {
      try (Snapshot snapshot = Snapshot.open(folder)) {
        Map<String, SegmentReader> readers = byName(snapshot.reader());
        original = original == null ? Set.copyOf(readers.keySet()) : original;
        List<String> due;
        try {
          due = plan.nextMerge(snapshot.segments()).stream().map(one -> one.info.name).toList();
        } catch (NoSuchFileException e) {
          if (snapshot.isStale()) {
            continue; // a commit deleted a file whose size the plan asked for
          }
          throw e;
        }
        if (Collections.disjoint(original, due)) {
          return;
        }
        merge(due.stream().map(readers::get).toList());
      }
    }
  }

  /** The segments are of any commit since the last merge. */
  void merge(List<SegmentReader> segments) throws IOException {
    try (Staging merged = new Staging(folder, "merge")) {
      merged.writer().addIndexes(segments.toArray(CodecReader[]::new));
      merged.writer().commit();
      try (StoryWriter index = StoryWriter.reopen(folder, StoryWriter.LONGEST_WAIT)) {
        Set<String> names = new HashSet<>();
        try (DirectoryReader latest = index.openReader()) {
          Map<String, SegmentReader> now = byName(latest);
          for (SegmentReader segment : segments) {
            names.add(segment.getSegmentName());
            catchUp(segment, now.get(segment.getSegmentName()), merged.writer());
          }
        }
        merged.writer().commit();
        index.replace(names, merged);
        index.commit();
      }
    }
  }

  /**
   * Repeats on the merged stories what has been done to a segment's.
   *
   * @param now null if all its stories have been removed
   */
  private static void catchUp(SegmentReader before, @Nullable SegmentReader now, IndexWriter merged)
      throws IOException {
    if (now == null || now.numDocs() < before.numDocs()) {
      FixedBitSet removed = liveIn(before);
      if (now != null) {
        removed.andNot(liveIn(now));
      }
      StoredStories.forEach(
          before,
          leaf -> new BitSetIterator(removed, 0),
          (leaf, document, id, origin) -> merged.deleteDocuments(new Term(Schema.ID, id)));
    }
    if (now != null) {
      for (String field : List.of(Schema.CORRECTIONS, Schema.LINE)) {
        copyUpdates(field, before, now, merged);
      }
    }
  }

  private static void copyUpdates(
      String field, SegmentReader before, SegmentReader now, IndexWriter merged)
      throws IOException {
    if (generationOf(field, before) == generationOf(field, now)) {
      return;
    }
    NumericDocValues old = DocValues.getNumeric(before, field);
    NumericDocValues values = DocValues.getNumeric(now, field);
    BinaryDocValues ids = DocValues.getBinary(now, Schema.ID);
    Bits live = liveIn(now);
    while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      int document = values.docID();
      boolean same = old.advanceExact(document) && old.longValue() == values.longValue();
      if (!same && live.get(document) && ids.advanceExact(document)) {
        merged.updateNumericDocValue(
            new Term(Schema.ID, ids.binaryValue()), field, values.longValue());
      }
    }
  }

  private static long generationOf(String field, SegmentReader segment) {
    FieldInfo info = segment.getFieldInfos().fieldInfo(field);
    return info == null ? -1 : info.getDocValuesGen();
  }

  private static FixedBitSet liveIn(SegmentReader segment) {
    Bits live = segment.getLiveDocs();
    if (live != null) {
      return FixedBitSet.copyOf(live);
    }
    var all = new FixedBitSet(segment.maxDoc());
    all.set(0, segment.maxDoc());
    return all;
  }

  private static Map<String, SegmentReader> byName(DirectoryReader reader) {
    return reader.leaves().stream()
        .map(leaf -> (SegmentReader) leaf.reader())
        .collect(Collectors.toMap(SegmentReader::getSegmentName, segment -> segment));
  }
}
