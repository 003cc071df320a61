package org.tingwen.indexer.archive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LongRecordingTest {
  @Test
  void tenHoursFitInAHeapOfOneGigabyte() throws Exception {
    Process process = IndexProcess.start("true", LongRecordingBenchmark.class, 10);
    assertThat(process.inputReader().readLine())
        .matches("10 hours: [2-9]\\d\\d stories, 0 failures.*");
    assertThat(process.waitFor()).isZero();
  }
}
