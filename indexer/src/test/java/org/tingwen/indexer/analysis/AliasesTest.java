package org.tingwen.indexer.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.mandarin.text.NormalizedText;

class AliasesTest {
  @Test
  void theBuiltInListIsNormalized() throws IOException {
    try (InputStream list = Aliases.class.getResourceAsStream("aliases.txt")) {
      assertThat(
              new String(list.readAllBytes(), UTF_8).lines().filter(line -> !line.startsWith("#")))
          .hasSizeGreaterThan(150)
          .allSatisfy(line -> assertThat(NormalizedText.of(line).text()).isEqualTo(line));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "川普,Donald Trump",
        "川普，Donald Trump，,",
        "\"川普\";\"Donald Trump\"",
        "川普\tDonald Trump",
        "川普 = Donald Trump"
      })
  void ownNamesJoinTheBuiltInOnes(String line) {
    Aliases aliases = Aliases.builtIn().with(List.of(line));

    assertThat(aliases.of("川普")).containsExactly("特朗普", "donald trump");
    assertThat(aliases.of("donaldtrump")).containsExactly("川普");
  }
}
