package org.tingwen.spark.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOPredicate;
import org.tingwen.indexer.scan.Recording;
import org.tingwen.indexer.store.TranscriptStore;
import org.tingwen.indexer.transcription.Ledger;
import org.tingwen.indexer.transcription.Need;

/** Works out which transcripts the store lacks. */
final class Backlog {
  /** A transcript to make, and the recordings that wait for it. */
  record Item(Need need, List<Recording> copies) {
    Recording first() {
      return copies.get(0);
    }
  }

  /** A long recording that started last would keep the whole cluster waiting. */
  private static final Comparator<Item> LONGEST_FIRST =
      Comparator.comparingDouble(Backlog::expectedSeconds).reversed();

  /** 128 kbit/s, for a recording that states no length. */
  private static final double USUAL_BYTES_PER_SECOND = 16_000;

  private final TranscriptStore store;
  private final IOPredicate<String> outdated;
  private final Report report;

  /** The predicate says of a model's identity whether its transcripts are made again. */
  Backlog(TranscriptStore store, IOPredicate<String> outdated, Report report) {
    this.store = store;
    this.outdated = outdated;
    this.report = report;
  }

  /** Longest first. A recording that is not in the ledger has failed already, and is left out. */
  List<Item> of(List<Recording> recordings, Ledger ledger) throws IOException {
    Map<Need, List<Recording>> copies = new LinkedHashMap<>();
    for (Recording recording : recordings) {
      ledger
          .find(recording)
          .ifPresent(
              need -> copies.computeIfAbsent(need, unused -> new ArrayList<>()).add(recording));
    }
    List<Item> items = new ArrayList<>();
    for (Map.Entry<Need, List<Recording>> entry : copies.entrySet()) {
      var item = new Item(entry.getKey(), entry.getValue());
      if (item.need.kind() == Need.Kind.NOTHING) {
        report.supplied(item.copies.size());
      } else if (isDue(item)) {
        items.add(item);
      }
    }
    items.sort(LONGEST_FIRST);
    return items;
  }

  private boolean isDue(Item item) throws IOException {
    Optional<String> model = item.need.placeIn(store).modelOf(item.need.checksum());
    if (model.isEmpty()) {
      return true;
    }
    // An aligned text has the same words whatever the model.
    if (item.need.kind() == Need.Kind.RECOGNITION && outdated.test(model.get())) {
      return isReplaceable(item);
    }
    report.reused(item.copies.size());
    return false;
  }

  /** A transcript that cannot be read may be of a newer format, and must then be left as it is. */
  private boolean isReplaceable(Item item) {
    try {
      item.need.placeIn(store).find(item.need.checksum());
      return true;
    } catch (IOException e) {
      item.copies.forEach(copy -> report.fail(copy.file().name(), e));
      return false;
    }
  }

  private static double expectedSeconds(Item item) {
    double stated = item.need.seconds();
    return stated > 0 ? stated : item.first().file().size() / USUAL_BYTES_PER_SECOND;
  }
}
