package org.tingwen.recognizer.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tingwen.recognizer.support.OnnxWriter.FLOAT;
import static org.tingwen.recognizer.support.OnnxWriter.INT32;
import static org.tingwen.recognizer.support.OnnxWriter.INT64;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Models with the tensors, metadata and tokens of each published family, and random weights. They
 * take the sine of a projection of their input, so a small change to the features changes the text.
 */
public enum StandIn {
  SENSEVOICE,
  WENET,
  ZIPFORMER;

  public static final String NETWORK = "model.onnx";
  public static final String TOKENS = "tokens.txt";

  private static final List<String> TAGS =
      List.of("<|zh|>", "<|NEUTRAL|>", "<|Speech|>", "<|woitn|>");
  private static final String CHARACTERS = "中国经济发展台湾新闻今天气象政府人民大学生活";
  private static final int HIDDEN = 32;

  /** Makes every row all but certain, so that a beam search finds what a greedy one does. */
  private static final double SHARPNESS = 2000;

  public String family() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The blank comes first. */
  public List<String> symbols() {
    List<String> symbols =
        new ArrayList<>(
            switch (this) {
              case SENSEVOICE -> List.of("<unk>");
              case WENET -> List.of("<blank>");
              case ZIPFORMER -> List.of("<blk>");
            });
    CHARACTERS
        .chars()
        .mapToObj(Character::toString)
        .forEach(character -> symbols.add(this == ZIPFORMER ? byteLevel(character) : character));
    symbols.addAll(this == SENSEVOICE ? TAGS : List.of());
    return symbols;
  }

  /** The signs that icefall's byte-level BPE has for the bytes of a Han character. */
  private static String byteLevel(String character) {
    List<Integer> unused = List.of(306, 307, 319, 320, 329, 383);
    int[] high = IntStream.range(289, 423).filter(sign -> !unused.contains(sign)).toArray();
    var signs = new StringBuilder("▁");
    for (byte value : character.getBytes(UTF_8)) {
      signs.appendCodePoint(high[value & 0x7f]);
    }
    return signs.toString();
  }

  /** A new map, for a model of so many tokens. */
  public Map<String, String> metadata(int tokens) {
    String pairs =
        switch (this) {
          case SENSEVOICE ->
              "model_type=sense_voice_ctc;version=2;model_author=iic;maintainer=k2-fsa;"
                  + "comment=iic/SenseVoiceSmall;lfr_window_size=7;lfr_window_shift=6;"
                  + "normalize_samples=0;lang_auto=0;lang_zh=3;lang_en=4;lang_yue=7;lang_ja=11;"
                  + "lang_ko=12;lang_nospeech=13;with_itn=14;without_itn=15;vocab_size="
                  + tokens
                  + (";neg_mean=" + numbers(-14, -11) + ";inv_stddev=" + numbers(0.2, 0.4));
          case WENET ->
              "model_type=wenet_ctc;version=1;model_author=wenet;comment=non-streaming;"
                  + "subsampling_factor=4;vocab_size="
                  + tokens;
          case ZIPFORMER ->
              "model_type=zipformer2_ctc;version=1;model_author=k2-fsa;"
                  + "comment=non-streaming zipformer2 CTC";
        };
    Map<String, String> metadata = new TreeMap<>();
    List.of(pairs.split(";")).forEach(pair -> metadata.put(pair.split("=")[0], pair.split("=")[1]));
    return metadata;
  }

  private static String numbers(double least, double most) {
    return new Random(1)
        .doubles(560, least, most)
        .mapToObj(value -> String.valueOf((float) value))
        .collect(Collectors.joining(","));
  }

  public Path write(Path folder) throws IOException {
    return write(folder, metadata(symbols().size()));
  }

  public Path write(Path folder, Map<String, String> metadata) throws IOException {
    var onnx = new OnnxWriter();
    if (this == SENSEVOICE) {
      senseVoice(onnx, new Random(1));
    } else {
      subsampling(onnx, new Random(1));
    }
    return write(folder, onnx.toBytes(metadata), symbols());
  }

  public static Path write(Path folder, byte[] onnx, List<String> symbols) throws IOException {
    Files.write(Files.createDirectories(folder).resolve(NETWORK), onnx);
    Files.write(
        folder.resolve(TOKENS),
        IntStream.range(0, symbols.size()).mapToObj(id -> symbols.get(id) + " " + id).toList());
    return folder;
  }

  /** Every one of the four inputs bears on the text. */
  private void senseVoice(OnnxWriter onnx, Random random) {
    int tokens = symbols().size();
    String x = onnx.input("x", FLOAT, "N", "T", 560);
    String length = onnx.node("Cast", Map.of("to", FLOAT), onnx.input("x_length", INT32, "N"));
    String hidden = onnx.node("MatMul", x, gaussian(onnx, random, 0.1, 560, HIDDEN));
    for (String setting : List.of("language", "text_norm")) {
      String table = gaussian(onnx, random, 1, 16, HIDDEN);
      hidden =
          onnx.node("Add", hidden, onnx.node("Gather", table, onnx.input(setting, INT32, "N")));
    }
    float[] tags = new float[TAGS.size() * tokens];
    for (int row = 0; row < TAGS.size(); row++) {
      tags[row * tokens + symbols().indexOf(TAGS.get(row))] = 100;
    }
    String logits =
        onnx.node(
            "Concat",
            Map.of("axis", 1),
            onnx.floats(tags, 1, TAGS.size(), tokens),
            logits(onnx, random, onnx.node("Add", hidden, length)));
    onnx.output("logits", logits, FLOAT, "N", "U", tokens);
  }

  /** Gives as many rows as the family's convolutions do. */
  private void subsampling(OnnxWriter onnx, Random random) {
    int reach = this == WENET ? 3 : 4;
    String x = onnx.input("x", FLOAT, "N", "T", 80);
    String[] views = new String[3];
    for (int i = 0; i < views.length; i++) {
      String end = onnx.longs(i == 2 ? Long.MAX_VALUE : (i - 2) * reach);
      views[i] = onnx.node("Slice", x, onnx.longs(i * reach), end, onnx.longs(1), onnx.longs(4));
    }
    String joined = onnx.node("Concat", Map.of("axis", 2), views);
    String hidden = onnx.node("MatMul", joined, gaussian(onnx, random, 0.05, 240, HIDDEN));
    String scores = onnx.node("LogSoftmax", logits(onnx, random, hidden));
    onnx.output("log_probs", scores, FLOAT, "N", "U", symbols().size());
    String inner = onnx.node("Sub", onnx.input("x_lens", INT64, "N"), onnx.longs(2 * reach - 3));
    String rows = onnx.node("Div", inner, onnx.longs(4));
    onnx.output(this == WENET ? "log_probs_lens" : "log_probs_len", rows, INT64, "N");
  }

  /** The blank wins about half of the rows, and a tag none. */
  private String logits(OnnxWriter onnx, Random random, String hidden) {
    int tokens = symbols().size();
    float[] bias = new float[tokens];
    bias[0] = 8;
    IntStream.range(1 + CHARACTERS.length(), tokens).forEach(tag -> bias[tag] = -100);
    String scores =
        onnx.node("MatMul", onnx.node("Sin", hidden), gaussian(onnx, random, 1, HIDDEN, tokens));
    return onnx.node(
        "Mul", onnx.node("Add", scores, onnx.floats(bias, tokens)), onnx.scalar(SHARPNESS));
  }

  public static String gaussian(OnnxWriter onnx, Random random, double deviation, int... shape) {
    float[] values = new float[IntStream.of(shape).reduce(1, Math::multiplyExact)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (deviation * random.nextGaussian());
    }
    return onnx.floats(values, shape);
  }
}
