package org.tingwen.recognizer.ctc;

import ai.onnxruntime.OnnxJavaType;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.KaldiFilterBank;
import org.tingwen.recognizer.features.Window;

/**
 * How a network is to be fed and read, which follows from its metadata. This is all that differs
 * between the families.
 *
 * @param integers the type of the inputs after the first: the number of rows, then the settings
 * @param subsampling input rows for each output row
 * @param tagRows output rows that come before those of the speech
 */
record Export(
    String family,
    FrontEnd frontEnd,
    OnnxJavaType integers,
    List<Integer> settings,
    int subsampling,
    int tagRows) {
  private static final float SIXTEEN_BITS = 32768;
  private static final int MOST_FRAMES = 15;
  private static final String FAMILIES = "Tingwen runs SenseVoice, WeNet and Zipformer CTC models";

  static Export of(Map<String, String> metadata) throws IOException {
    String comment = metadata.getOrDefault("comment", "").toLowerCase(Locale.ROOT);
    if (comment.startsWith("streaming")
        || metadata.containsKey("chunk_size")
        || metadata.containsKey("decode_chunk_len")) {
      throw new IOException("a streaming export; use the model's non-streaming one");
    }
    String type = metadata.get("model_type");
    if (type == null) {
      throw new IOException("an unknown family: its metadata has no model_type; " + FAMILIES);
    }
    if (type.equals("sense_voice_ctc") && comment.contains("nano")) {
      throw new IOException("an unknown family, FunASR Nano; " + FAMILIES);
    }
    return switch (type) {
      case "sense_voice_ctc" -> senseVoice(metadata);
      case "wenet_ctc" ->
          plain("wenet", SIXTEEN_BITS, number(metadata, "subsampling_factor", 1, 8));
      case "zipformer2_ctc" -> plain("zipformer", 1, 4);
      default -> throw new IOException("an unknown family, " + type + "; " + FAMILIES);
    };
  }

  /** Seconds from one output row to the next. */
  double rowSeconds() {
    return frontEnd.step() * subsampling * Frames.SECONDS;
  }

  private static Export plain(String family, float fullScale, int subsampling) {
    var filters = new KaldiFilterBank.Options(Window.POVEY, fullScale, 7600, false);
    return new Export(
        family, FrontEnd.plain(filters), OnnxJavaType.INT64, List.of(), subsampling, 0);
  }

  /**
   * Asks for Mandarin as it was spoken, with no digits or punctuation, as our own model writes. The
   * model is reported to write English and Cantonese all the same, and to take Mandarin for
   * Japanese when it is left to guess.
   */
  private static Export senseVoice(Map<String, String> metadata) throws IOException {
    float fullScale = number(metadata, "normalize_samples", 0, 1) == 0 ? SIXTEEN_BITS : 1;
    int stack = number(metadata, "lfr_window_size", 1, MOST_FRAMES);
    if (stack % 2 == 0) {
      throw new IOException("its metadata's lfr_window_size must be odd, not " + stack);
    }
    var frontEnd =
        new FrontEnd(
            new KaldiFilterBank.Options(Window.HAMMING, fullScale, 8000, true),
            stack,
            number(metadata, "lfr_window_shift", 1, MOST_FRAMES),
            vector(metadata, "neg_mean", stack * KaldiFilterBank.BANDS),
            vector(metadata, "inv_stddev", stack * KaldiFilterBank.BANDS));
    List<Integer> settings =
        List.of(
            number(metadata, "lang_zh", 0, Short.MAX_VALUE),
            number(metadata, "without_itn", 0, Short.MAX_VALUE));
    return new Export("sensevoice", frontEnd, OnnxJavaType.INT32, settings, 1, 4);
  }

  private static int number(Map<String, String> metadata, String key, int least, int most)
      throws IOException {
    String text = metadata.getOrDefault(key, "").strip();
    int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw new IOException("its metadata needs a " + key + " from " + least + " to " + most);
    }
    return number;
  }

  private static float[] vector(Map<String, String> metadata, String key, int length)
      throws IOException {
    String need = "its metadata needs a " + key + " of " + length + " numbers";
    List<String> cells = List.of(metadata.getOrDefault(key, "").split(",", length + 1));
    if (cells.size() != length) {
      throw new IOException(need);
    }
    float[] vector = new float[length];
    for (int i = 0; i < length; i++) {
      try {
        vector[i] = Float.parseFloat(cells.get(i));
      } catch (NumberFormatException e) {
        throw new IOException(need, e);
      }
    }
    return vector;
  }
}
