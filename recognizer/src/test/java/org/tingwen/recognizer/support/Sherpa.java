package org.tingwen.recognizer.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** sherpa-onnx with one model, in a Node.js process. */
public final class Sherpa implements AutoCloseable {
  public static final Path FOLDER = TestData.ROOT.resolve("recognizer/src/test/sherpa");

  /** Greedy tokens with their times in seconds. */
  public record Result(
      String text, List<String> tokens, List<Double> timestamps, double cpuSeconds) {}

  private final Path clip;
  private final Process node;

  public Sherpa(StandIn family, Path model) throws IOException {
    clip = Files.createTempFile("tingwen-clip", ".f32");
    node =
        new ProcessBuilder(
                "node",
                FOLDER.resolve("decode.js").toString(),
                family.family(),
                model.resolve(StandIn.NETWORK).toString(),
                model.resolve(StandIn.TOKENS).toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  public static boolean isInstalled() {
    return Files.isDirectory(FOLDER.resolve("node_modules/sherpa-onnx-node"));
  }

  public Result decode(float[] samples) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(samples.length * Float.BYTES);
    bytes.order(ByteOrder.nativeOrder()).asFloatBuffer().put(samples);
    node.outputWriter(UTF_8).append(Files.write(clip, bytes.array()) + "\n").flush();
    String line = node.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new IOException("sherpa-onnx stopped; its message is on standard error");
    }
    return new ObjectMapper().readValue(line, Result.class);
  }

  @Override
  public void close() throws IOException {
    node.destroy();
    Files.delete(clip);
  }
}
