package org.tingwen.recognizer.ctc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tingwen.recognizer.support.Damage;

class TokenListTest {
  private static final String LIST = "<unk> 0\r\n中\t2\r\n<blank> 1\n 3\n\n▁the 4\n7 5\n<0x41> 6\n";

  @Test
  void readsAnyOrderWithTheSpaceSymbolAndRawBytes() throws IOException {
    TokenList tokens = TokenList.parse(LIST, 7);

    assertThat(tokens.blank()).isEqualTo(1);
    assertThat(IntStream.range(0, 7).mapToObj(id -> new String(tokens.bytes(id), UTF_8)))
        .containsExactly("", "", "中", " ", " the", "7", "A");
  }

  @Test
  void disambiguationSymbolsAfterTheLastTokenDoNotCount() throws IOException {
    assertThat(TokenList.parse("<blk> 0\n#1 1\n#0 2\n#1 3", 2).bytes(1)).asString().isEqualTo("#1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a 0;b 1|lists 2 tokens, but the model has 3",
        "a 0;b 1;c 2;d 3|lists 4 tokens, but the model has 3",
        "a 0;b 1;c 999999999|no token has the number 2",
        "a 0;b 0;c 2|line 2 gives the number 0 again",
        "a 0;b;c 2|line 2 is not a token and its number",
        "a 0;b 1;c -2|line 3 is not a token and its number"
      })
  void aWrongListIsRefusedWithTheCause(String lines, String cause) {
    assertThatThrownBy(() -> TokenList.parse(lines.replace(';', '\n'), 3))
        .hasMessageStartingWith(cause);
  }

  @Property(seed = "1")
  void aDamagedListIsRefusedOrComplete(@ForAll long seed) {
    try {
      TokenList tokens =
          TokenList.parse(new String(Damage.to(LIST.getBytes(UTF_8), seed), UTF_8), 7);
      assertThat(tokens.blank()).isBetween(0, 6);
      assertThat(IntStream.range(0, 7).mapToObj(tokens::bytes)).doesNotContainNull();
    } catch (IOException refused) {
      assertThat(refused).hasMessageMatching("(line \\d+|lists \\d+|no token) .*");
    }
  }
}
