package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.recognizer.transcript.Transcript;

@Timeout(120)
class WatchTest extends ArchiveFixture {
  private final BlockingQueue<IndexReport> updates = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> recognized = new LinkedBlockingQueue<>();
  private Path watched;
  private FutureTask<Void> watching;
  private Thread thread;

  @BeforeEach
  void watch() throws Exception {
    write("disk/a.wav", "台风");
    watched = archive.resolve("disk");
    Indexer watcher =
        indexer.withListener(
            new IndexListener() {
              @Override
              public void recognized(Transcript transcript) {
                recognized.add(transcript.text());
              }

              @Override
              public void updated(IndexReport report) {
                updates.add(report);
              }

              @Override
              public void warning(String message) {
                messages.add(message);
              }

              @Override
              public void failure(IndexReport.Failure failure) {
                messages.add(failure.source());
              }
            });
    watching =
        new FutureTask<>(
            () -> {
              watcher.watch(watched, index, Duration.ofSeconds(1));
              return null;
            });
    thread = new Thread(watching);
    thread.start();
    assertThat(updates.take().added()).isOne();
  }

  @AfterEach
  void stop() throws Exception {
    thread.interrupt();
    watching.get();
    assertThat(IndexFolder.open(index).isClaimed()).isFalse();
  }

  @Test
  void theListenerHearsOfWhatIsRecognizedAndNotOfWhatIsReused() throws Exception {
    Files.move(watched.resolve("a.wav"), watched.resolve("moved.wav"));

    assertThat(updates.take().reused()).isOne();
    assertThat(recognized).containsExactly("台风");
  }

  @Test
  void aFileIsReadOnlyWhenItsCopyIsDoneAndOthersNeedNotWait() throws Exception {
    write("disk/slow.wav", "地震");
    write("disk/empty.wav", "");
    Files.move(watched.resolve("a.wav"), watched.resolve("moved.wav"));
    while (updates.stream().noneMatch(report -> report.reused() == 1)) {
      Files.writeString(watched.resolve("slow.wav"), " 又", StandardOpenOption.APPEND);
      Thread.sleep(50);
    }
    while (!stories().containsKey("slow")) {
      updates.take();
    }
    assertThat(stories().get("slow").text())
        .isEqualTo(Files.readString(watched.resolve("slow.wav")).replace(" ", ""));
    assertThat(stories()).containsOnlyKeys("moved", "slow");
    assertThat(recognizer.heard).containsExactly("a.wav", "slow.wav");
    assertThat(messages).containsExactly("empty.wav");
  }

  @Test
  void anArchiveThatGoesAwayIsWaitedForAndCorrectionsGoOn() throws Exception {
    Files.move(watched, archive.resolve("away"));
    assertThat(messages.take()).contains("waiting for the archive");
    new Corrections(index).replace(stories().get("a"), 0, 1, "颱風");

    write("away/b.wav", "地震");
    Files.move(archive.resolve("away"), watched);
    assertThat(updates.take().stories()).isEqualTo(2);
    assertThat(stories().get("a").text()).isEqualTo("颱風");

    Files.delete(watched.resolve("a.wav"));
    assertThat(updates.take().removed()).isOne();
  }
}
