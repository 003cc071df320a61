package org.tingwen.recognizer.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelFormatTest {
  private static final ModelFormat FORMAT = new ModelFormat("sample", 1);
  private static final float[][] MATRIX = {{1, 2}, {-3.5f}};

  private static byte[] sample(ModelFormat format) throws IOException {
    return format.encode(
        out -> {
          out.string("聽聞");
          out.naturals(new int[] {0, 127, 128, Integer.MAX_VALUE});
          out.logarithm(-7.123f);
          out.matrix(MATRIX);
        });
  }

  @Test
  void readsWhatWasWritten() throws IOException {
    List<Object> values =
        FORMAT.decode(
            sample(FORMAT), in -> List.of(in.string(), in.naturals(), in.logarithm(), in.matrix()));

    assertThat(values.get(0)).isEqualTo("聽聞");
    assertThat((int[]) values.get(1)).containsExactly(0, 127, 128, Integer.MAX_VALUE);
    assertThat((float) values.get(2)).isCloseTo(-7.123f, within(0.0005f));
    assertThat((float[][]) values.get(3)).isDeepEqualTo(MATRIX);
  }

  @Test
  void aNewerVersionOrAnotherKindIsRefused() {
    assertThatThrownBy(
            () -> FORMAT.decode(sample(new ModelFormat("sample", 2)), ModelInput::string))
        .hasMessage("sample format 2 needs a newer Tingwen; this one reads 1");
    assertThatThrownBy(() -> FORMAT.decode(sample(new ModelFormat("other", 1)), ModelInput::string))
        .hasMessage("not a Tingwen sample file");
  }

  @Test
  void everyCutAndEveryChangedByteIsNoticed() throws IOException {
    byte[] whole = sample(FORMAT);
    for (int i = 0; i < whole.length; i++) {
      byte[] cut = Arrays.copyOf(whole, i);
      byte[] changed = whole.clone();
      changed[i] ^= 0x10;
      assertThatThrownBy(() -> FORMAT.decode(cut, ModelInput::string))
          .isInstanceOf(IOException.class);
      assertThatThrownBy(() -> FORMAT.decode(changed, ModelInput::string))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void aHugeCountAllocatesNothing() throws IOException {
    byte[] bytes = FORMAT.encode(out -> out.natural(Integer.MAX_VALUE - 9));

    assertThatThrownBy(() -> FORMAT.decode(bytes, ModelInput::matrix))
        .hasMessageContaining("damaged");
  }
}
