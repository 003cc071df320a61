package org.tingwen.recognizer.ctc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tingwen.recognizer.support.Damage;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.StandIn;

class ExportTest {
  @Property(seed = "1", tries = 500)
  void damagedMetadataIsRefusedOrGivesAWorkingFrontEnd(@ForAll StandIn family, @ForAll long seed) {
    Map<String, String> metadata = family.metadata(10);
    String key = List.copyOf(metadata.keySet()).get(new Random(seed).nextInt(metadata.size()));
    metadata.put(key, new String(Damage.to(metadata.get(key).getBytes(UTF_8), seed), UTF_8));
    try {
      Export export = Export.of(metadata);
      assertThat(export.rowSeconds()).isBetween(0.01, 0.15);
      assertThat(export.frontEnd().rows(Signals.hiss(0.05, 0.1))[0].length % 80).isZero();
    } catch (IOException refused) {
      assertThat(refused.getMessage()).containsAnyOf("its metadata", "an unknown family");
    }
  }
}
