package org.tingwen.indexer.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.MergeTrigger;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.util.InfoStream;

/** Chooses which segments a {@link Compaction} merges. */
interface MergePlan {
  /** Lucene's own limit on what it merges. */
  long FULL_SEGMENT_BYTES = 5L << 30;

  /** None if no merge is due. */
  List<SegmentCommitInfo> nextMerge(SegmentInfos segments) throws IOException;

  /**
   * Merges segments of about one size.
   *
   * @param segmentsPerTier how many of each size are left. Fewer make searches faster, and have
   *     each story copied more often.
   * @param floorMegabytes smaller segments all count as of this size
   * @param largestBytes larger segments are left alone
   */
  static MergePlan tiered(int segmentsPerTier, int floorMegabytes, long largestBytes) {
    return segments -> {
      MergePolicy.MergeSpecification due =
          new TieredMergePolicy()
              .setSegmentsPerTier(segmentsPerTier)
              .setFloorSegmentMB(floorMegabytes)
              .findMerges(MergeTrigger.EXPLICIT, upTo(largestBytes, segments), new Idle());
      return due == null ? List.of() : due.merges.get(0).segments;
    };
  }

  /** Joins the segments that are not half full, as far as they fit one. */
  static List<SegmentCommitInfo> packed(SegmentInfos segments) throws IOException {
    List<SegmentCommitInfo> taken = new ArrayList<>();
    long bytes = 0;
    for (SegmentCommitInfo segment : upTo(FULL_SEGMENT_BYTES / 2, segments)) {
      bytes += segment.sizeInBytes();
      if (bytes <= FULL_SEGMENT_BYTES) {
        taken.add(segment);
      }
    }
    return taken.size() < 2 ? List.of() : taken;
  }

  private static SegmentInfos upTo(long bytes, SegmentInfos all) throws IOException {
    var small = new SegmentInfos(all.getIndexCreatedVersionMajor());
    for (SegmentCommitInfo segment : all) {
      if (segment.sizeInBytes() <= bytes) {
        small.add(segment);
      }
    }
    return small;
  }

  /** What a policy needs to know of an index in which no merge is under way. */
  final class Idle implements MergePolicy.MergeContext {
    @Override
    public int numDeletesToMerge(SegmentCommitInfo segment) {
      return segment.getDelCount();
    }

    @Override
    public int numDeletedDocs(SegmentCommitInfo segment) {
      return segment.getDelCount();
    }

    @Override
    public InfoStream getInfoStream() {
      return InfoStream.NO_OUTPUT;
    }

    @Override
    public Set<SegmentCommitInfo> getMergingSegments() {
      return Set.of();
    }
  }
}
