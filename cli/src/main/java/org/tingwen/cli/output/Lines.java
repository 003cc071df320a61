package org.tingwen.cli.output;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes lines for a terminal out of users' text. */
public final class Lines {
  private Lines() {}

  /** A story's line breaks and escape codes must not reach the terminal. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\v]+", " ");
  }

  /** One line of those parts that are known. */
  public static String joined(@Nullable Object... parts) {
    return oneLine(
        Arrays.stream(parts)
            .filter(Objects::nonNull)
            .map(Object::toString)
            .collect(Collectors.joining("  ")));
  }

  /** Seconds as 1:02:03; null for null. */
  public static @Nullable String clock(@Nullable Double seconds) {
    if (seconds == null) {
      return null;
    }
    Duration time = Duration.ofSeconds(seconds.longValue());
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
  }
}
