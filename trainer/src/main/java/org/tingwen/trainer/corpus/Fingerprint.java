package org.tingwen.trainer.corpus;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Names stored work after its inputs, so that work on other inputs is never taken for it. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Of the text form of the inputs. */
  public static String of(Object inputs) {
    return UUID.nameUUIDFromBytes(inputs.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }
}
