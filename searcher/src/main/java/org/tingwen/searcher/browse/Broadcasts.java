package org.tingwen.searcher.browse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.correction.Naming;
import org.tingwen.indexer.store.CorrectionStore.Edits;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.RunLog;
import org.tingwen.indexer.store.Schema;
import org.tingwen.indexer.store.Slot;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.corpus.Corpora;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.LeafCache;

/** Browses the commit that a searcher has reached. Safe to share between threads. */
public final class Broadcasts {
  /** A story with its programme, if it is in one. */
  public record Listed(Story story, @Nullable String programme) {}

  /** Some of the stories that a selection has, of which there are {@code total}. */
  public record Page(int total, List<Listed> stories) {}

  private final IndexFolder folder;
  private final Corpora corpora;
  private final LeafCache<Schedule> schedules = new LeafCache<>();
  private @Nullable Timetable latest;

  public Broadcasts(IndexFolder folder, Corpora corpora) {
    this.folder = folder;
    this.corpora = corpora;
  }

  /**
   * Stories in broadcast order.
   *
   * @param byRecording whether to keep each recording's together, even if another was on the air at
   *     the same time
   */
  public Page stories(Selection selection, boolean byRecording, int offset, int count)
      throws IOException {
    return corpora.use(
        corpus -> {
          Timetable timetable = timetableOf(corpus);
          FixedBitSet all = timetable.select(selection);
          long end = (long) offset + count;
          List<Listed> page = new ArrayList<>();
          for (Slot slot :
              (byRecording ? timetable.firstByRecording(all, end) : timetable.first(all, end))
                  .stream().skip(offset).limit(count).toList()) {
            page.add(
                new Listed(corpus.snapshot().story(slot.document()), timetable.programmeOf(slot)));
          }
          return new Page(all.cardinality(), page);
        });
  }

  /** So many stories, latest first. Those without a date come last. */
  public List<Story> newest(int count) throws IOException {
    return corpora.use(
        corpus -> {
          List<Story> stories = new ArrayList<>();
          for (Slot slot : timetableOf(corpus).newest(count)) {
            stories.add(corpus.snapshot().story(slot.document()));
          }
          return stories;
        });
  }

  public Overview overview(Selection selection) throws IOException {
    return corpora.use(corpus -> timetableOf(corpus).overview(selection));
  }

  /** The seconds of sound in the selected stories of each day. */
  public SortedMap<LocalDate, Double> airtime(Selection selection) throws IOException {
    return corpora.use(corpus -> timetableOf(corpus).airtime(selection));
  }

  /**
   * The path under the archive of a story's recording; nothing without audio, or if the story is
   * gone.
   */
  public Optional<String> recordingOf(Story story) throws IOException {
    if (story.clip() == null) {
      return Optional.empty();
    }
    return corpora.use(
        corpus -> {
          OptionalInt document = corpus.snapshot().find(story.id());
          return document.isEmpty()
              ? Optional.empty()
              : Optional.of(corpus.snapshot().source(document.getAsInt()));
        });
  }

  /** The recording that has this path under the archive. */
  public Optional<Programme> programme(String recording) throws IOException {
    return corpora.use(
        corpus -> {
          List<Story> stories = new ArrayList<>();
          for (Slot slot : heardIn(recording, corpus)) {
            stories.add(corpus.snapshot().untimedStory(slot));
          }
          return stories.isEmpty()
              ? Optional.empty()
              : Optional.of(new Programme(recording, stories));
        });
  }

  /** The clip of a recording that ends last, without its words. */
  public Optional<Clip> lastClip(String recording) throws IOException {
    return corpora.use(
        corpus -> {
          Optional<Slot> last =
              heardIn(recording, corpus).stream()
                  .max(
                      Comparator.comparingDouble(
                          slot -> Objects.requireNonNull(slot.span()).end()));
          return last.isEmpty()
              ? Optional.empty()
              : Optional.ofNullable(corpus.snapshot().untimedStory(last.get()).clip());
        });
  }

  /**
   * The names that editors have given a recording's speakers, by the labels that those have now.
   */
  public Map<String, String> speakers(String recording, Edits edits) throws IOException {
    if (edits.speakers().isEmpty()) {
      return Map.of();
    }
    return corpora.use(
        corpus -> {
          List<Story> stories = new ArrayList<>();
          for (Slot slot : heardIn(recording, corpus)) {
            stories.add(corpus.snapshot().story(slot.document()));
          }
          return Naming.speakers(stories, edits.speakers());
        });
  }

  /** What editors have done to a clip's recording. */
  public Edits edits(Clip clip) throws IOException {
    return folder.corrections().find(clip.checksum());
  }

  /** How the indexer's latest run went, or is going. */
  public Optional<RunLog.Run> lastRun() throws IOException {
    return folder.runLog().read();
  }

  /** Whether an indexer has the index now. */
  public boolean isBeingIndexed() throws IOException {
    return folder.isClaimed();
  }

  /** The folder that recordings' paths are relative to. */
  public Path archive() throws IOException {
    return corpora.use(corpus -> corpus.snapshot().settings().archive());
  }

  private static List<Slot> heardIn(String recording, Corpus corpus) throws IOException {
    return corpus.snapshot().slots(Schema.fromFiles(Set.of(recording))).stream()
        .filter(slot -> slot.span() != null)
        .sorted(Timetable.BY_PLACE)
        .toList();
  }

  private synchronized Timetable timetableOf(Corpus corpus) throws IOException {
    if (latest == null || !latest.isOf(corpus)) {
      latest = new Timetable(corpus, schedules);
    }
    return latest;
  }
}
