package org.tingwen.recognizer.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The output of a CTC network, written out row by row. */
public final class Scripted {
  private final List<String> symbols = new ArrayList<>(List.of("<blk>"));
  private final List<String> rows;

  /** Rows are parted by spaces. One is _ for the blank, a token, or rivals as 他:0.6/她:0.4. */
  public Scripted(String rows) {
    this.rows = List.of(rows.replace("_", "<blk>").split(" "));
    this.rows.stream()
        .flatMap(row -> Arrays.stream(row.split("/")))
        .map(rival -> rival.split(":")[0])
        .distinct()
        .filter(symbol -> !symbol.equals("<blk>"))
        .forEach(symbols::add);
  }

  public List<String> symbols() {
    return symbols;
  }

  public String tokenList() {
    return IntStream.range(0, symbols.size())
        .mapToObj(id -> symbols.get(id) + " " + id)
        .collect(Collectors.joining("\n"));
  }

  public float[] logProbabilities() {
    float[] scores = new float[rows.size() * symbols.size()];
    Arrays.fill(scores, -50);
    for (int row = 0; row < rows.size(); row++) {
      for (String rival : rows.get(row).split("/")) {
        String[] parts = (rival + ":1").split(":");
        scores[row * symbols.size() + symbols.indexOf(parts[0])] =
            (float) Math.log(Double.parseDouble(parts[1]));
      }
    }
    return scores;
  }

  /** A Zipformer export that gives these rows, whatever it hears. */
  public byte[] network() {
    var onnx = new OnnxWriter();
    onnx.input("x", OnnxWriter.FLOAT, "N", "T", 80);
    onnx.input("x_lens", OnnxWriter.INT64, "N");
    String scores = onnx.floats(logProbabilities(), 1, rows.size(), symbols.size());
    onnx.output("log_probs", scores, OnnxWriter.FLOAT, "N", "U", "V");
    return onnx.toBytes(StandIn.ZIPFORMER.metadata(symbols.size()));
  }
}
