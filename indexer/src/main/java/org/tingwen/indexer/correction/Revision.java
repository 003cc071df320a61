package org.tingwen.indexer.correction;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.indexer.sidecar.Cue;
import org.tingwen.indexer.store.CorrectionStore.Correction;
import org.tingwen.indexer.store.CorrectionStore.Edits;
import org.tingwen.indexer.store.CorrectionStore.Name;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Origin;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.indexer.writing.StoryWriter;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

/** Changes to one recording's edits and stories. They are made in memory, and written together. */
final class Revision {
  /** So many characters on each side are kept, to find a correction's place again. */
  private static final int NEIGHBOURS = 8;

  /** A mention's time may be that of the whole word that it starts in. */
  private static final double MENTION_SLACK_SECONDS = 2;

  private static final Pattern MARKS_AROUND =
      Pattern.compile("(?s)([^\\p{L}\\p{N}]*+).*?([^\\p{L}\\p{N}]*+)");

  /** A story as the index has it, and as it is to be. */
  private static final class Draft {
    final Story indexed;
    final Origin origin;
    Story story;

    /** Whether the next run is to make it anew, since it may not be what that would make. */
    boolean behind;

    Draft(Story indexed, Origin origin) {
      this.indexed = indexed;
      this.origin = origin;
      this.story = indexed;
    }
  }

  private final IndexFolder folder;
  private final StoryWriter writer;
  private final String checksum;
  private final Edits stored;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Correction> corrections;
  private final List<Name> titles;
  private final List<Name> speakers;

  /** Reads what there is of a recording. */
  Revision(IndexFolder folder, StoryWriter writer, String checksum) throws IOException {
    this.folder = folder;
    this.writer = writer;
    this.checksum = checksum;
    writer.storiesOf(checksum).forEach((story, origin) -> drafts.add(new Draft(story, origin)));
    if (drafts.isEmpty()) {
      throw new Editor.StaleException("the story's recording is no longer in the index");
    }
    drafts.sort(Comparator.comparing(draft -> draft.story.id()));
    stored = folder.corrections().find(checksum);
    corrections = new ArrayList<>(stored.corrections());
    titles = new ArrayList<>(stored.titles());
    speakers = new ArrayList<>(stored.speakers());
  }

  /** Replaces some of a story's words, or of their characters, from one place up to another. */
  Correction replace(Story story, List<Word> words, int from, int to, String text) {
    CorrectionSplicer.Splice splice = CorrectionSplicer.covering(words, from, to, text);
    List<Draft> affected = sharingTranscriptWith(story);
    int[] before = CorrectionSplicer.spell(words.subList(0, splice.from())).codePoints().toArray();
    int[] after =
        CorrectionSplicer.spell(words.subList(splice.to(), words.size())).codePoints().toArray();
    int skipped = Math.max(0, before.length - NEIGHBOURS);
    Correction correction =
        new Correction(
            splice.cue().start(),
            splice.cue().end(),
            splice.cue().text(),
            CorrectionSplicer.spell(words.subList(splice.from(), splice.to())),
            new String(before, skipped, before.length - skipped),
            new String(after, 0, Math.min(after.length, NEIGHBOURS)),
            isRecognized(affected),
            clipOf(story).playback().timing() == Playback.Timing.COUNTED,
            Instant.now().toString());
    corrections.add(correction);
    apply(new CorrectionSplicer(splice.cue(), writer.analyzer()), affected);
    return correction;
  }

  /** Replaces what a story has near a second, unless it no longer has that or is mended already. */
  Optional<Correction> mend(String id, double second, String was, String text) {
    Story story = draftOf(id).story;
    Letters letters = new Letters(clipOf(story).transcript().words());
    List<Word> pieces = letters.pieces();
    String wrong = Letters.of(was);
    String right = Letters.of(text);
    return IntStream.range(0, pieces.size())
        .filter(from -> letters.endOf(wrong, from) > from)
        .filter(from -> Math.abs(pieces.get(from).start() - second) <= MENTION_SLACK_SECONDS)
        .boxed()
        .min(Comparator.comparingDouble(from -> Math.abs(pieces.get(from).start() - second)))
        .filter(from -> !letters.isInside(right, from, letters.endOf(wrong, from)))
        .map(
            from -> {
              int to = letters.endOf(wrong, from);
              Matcher marks =
                  MARKS_AROUND.matcher(CorrectionSplicer.spell(pieces.subList(from, to)));
              return replace(
                  story,
                  pieces,
                  from,
                  to,
                  marks.matches() ? marks.group(1) + text + marks.group(2) : text);
            });
  }

  void undo(String id, String key) throws IOException {
    Story story = draftOf(id).story;
    Amendment amendment =
        Amendment.in(story, corrections).stream()
            .filter(one -> one.correction().key().equals(key))
            .findFirst()
            .orElseThrow(
                () -> new Editor.StaleException("story " + id + " no longer has that correction"));
    Correction correction = amendment.correction();
    corrections.remove(correction);
    List<Draft> affected = sharingTranscriptWith(story);
    Cue cue = new Cue(correction.replaced(), amendment.span().start(), amendment.span().end());
    boolean alone = corrections.stream().noneMatch(correction::overlaps);
    Optional<List<Word>> heard =
        alone && isRecognized(affected) ? heardIn(cue, clipOf(story)) : Optional.empty();
    apply(
        heard
            .map(words -> new CorrectionSplicer(cue, words))
            .orElseGet(() -> new CorrectionSplicer(cue, writer.analyzer())),
        affected);
    drafts.forEach(draft -> draft.behind = true);
  }

  /** An empty title gives the story back the archive's. */
  void renameStory(String id, String title) {
    Draft named = draftOf(id);
    List<Story> own = storiesFrom(named.origin.source());
    titles.removeIf(old -> Naming.storyOf(old, own).equals(Optional.of(id)));
    if (!title.isEmpty()) {
      Clip clip = clipOf(named.story);
      titles.add(new Name(clip.start(), clip.end(), title, Instant.now().toString()));
    }
    for (String source : drafts.stream().map(draft -> draft.origin.source()).distinct().toList()) {
      Naming.titled(storiesFrom(source), titles)
          .forEach(story -> draftOf(story.id()).story = story);
    }
  }

  /** An empty name leaves the speaker with the label alone. */
  void renameSpeaker(String id, String label, String name) {
    List<Story> own = storiesFrom(draftOf(id).origin.source());
    Turn longest =
        own.stream()
            .flatMap(story -> story.turns().stream())
            .filter(turn -> turn.speaker().equals(label))
            .max(Comparator.comparingDouble(turn -> turn.end() - turn.start()))
            .orElseThrow(() -> new Editor.StaleException("the recording has no speaker " + label));
    speakers.removeIf(old -> Naming.speakerOf(old, own).equals(Optional.of(label)));
    if (!name.isEmpty()) {
      speakers.add(new Name(longest.start(), longest.end(), name, Instant.now().toString()));
    }
  }

  /** A story that was behind the store stays marked so, for the next run to catch up. */
  void writeStories() throws IOException {
    long stamp = edits().stamp();
    for (Draft draft : drafts) {
      Origin origin = draft.origin;
      boolean current =
          !draft.behind && origin.corrections() == stored.stamp() && !origin.checksum().isEmpty();
      if (!draft.story.equals(draft.indexed)) {
        writer.put(draft.story, current ? origin.withCorrections(stamp) : origin);
      } else if (current && stamp != origin.corrections()) {
        writer.markCorrected(draft.story.id(), stamp);
      }
    }
  }

  void save() throws IOException {
    if (!edits().equals(stored)) {
      folder.corrections().save(checksum, edits());
    }
  }

  /** Leaves the store as it was found. */
  void takeBack() throws IOException {
    if (!folder.corrections().find(checksum).equals(stored)) {
      folder.corrections().save(checksum, stored);
    }
  }

  private Edits edits() {
    return new Edits(corrections, titles, speakers);
  }

  private void apply(CorrectionSplicer splicer, List<Draft> affected) {
    affected.forEach(draft -> draft.story = splicer.applyTo(draft.story));
    drafts.forEach(draft -> draft.behind |= !affected.contains(draft));
  }

  /** The recognizer's own words, which have their confidences and alternatives. */
  private Optional<List<Word>> heardIn(Cue cue, Clip clip) throws IOException {
    return folder
        .transcripts()
        .of(clip.playback().track())
        .find(checksum)
        .filter(entry -> entry.timing() == clip.playback().timing())
        .map(entry -> CorrectionSplicer.within(entry.transcript().words(), cue.start(), cue.end()));
  }

  /** A copy of the recording may have other subtitles, and is then left to the next run. */
  private List<Draft> sharingTranscriptWith(Story story) {
    Set<String> sources =
        drafts.stream()
            .filter(
                draft ->
                    draft.story.id().equals(story.id())
                        || draft.story.words().equals(story.words()))
            .map(draft -> draft.origin.source())
            .collect(Collectors.toSet());
    return drafts.stream()
        .filter(draft -> sources.isEmpty() || sources.contains(draft.origin.source()))
        .toList();
  }

  private List<Story> storiesFrom(String source) {
    return drafts.stream()
        .filter(draft -> draft.origin.source().equals(source))
        .map(draft -> draft.story)
        .toList();
  }

  private Draft draftOf(String id) {
    return drafts.stream()
        .filter(draft -> draft.story.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new Editor.StaleException("story " + id + " is no longer in the index"));
  }

  private static boolean isRecognized(List<Draft> drafts) {
    return drafts.stream().noneMatch(draft -> draft.origin.model().equals(Origin.SUPPLIED));
  }

  private static Clip clipOf(Story story) {
    return Objects.requireNonNull(story.clip());
  }
}
