package org.tingwen.spark.task;

import java.io.Serializable;
import java.util.List;
import org.tingwen.indexer.store.IoFailures;

/** What became of a task. */
public sealed interface Outcome<R> extends Serializable {
  /** It has its result. */
  record Done<R>(R result, List<String> warnings) implements Outcome<R> {}

  /** It has none. */
  sealed interface Failure<R> extends Outcome<R> {
    String cause();
  }

  /** A fault of this recording alone. */
  record Failed<R>(String cause) implements Failure<R> {}

  /** Its executor died or ran out of memory, perhaps through another task's fault. */
  record Crashed<R>(String cause) implements Failure<R> {}

  static <R> Outcome<R> of(Throwable failure) {
    if (failure instanceof Exception fault && !(fault.getCause() instanceof OutOfMemoryError)) {
      return new Failed<>(IoFailures.describe(fault));
    }
    return new Crashed<>("out of memory; allow more with --executor-memory");
  }
}
