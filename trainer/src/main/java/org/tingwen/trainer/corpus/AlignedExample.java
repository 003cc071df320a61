package org.tingwen.trainer.corpus;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.ModelInput;

/** An example with the times of its syllables, in frames of 10 ms. */
public record AlignedExample(Example example, Alignment alignment) {
  private static final ModelFormat FORMAT = new ModelFormat("alignments", 1);

  /** The bytes of a file of alignments, which names the examples by their cached audio. */
  public static byte[] toBytes(List<AlignedExample> all) throws IOException {
    return FORMAT.encode(
        out -> {
          out.natural(all.size());
          for (AlignedExample aligned : all) {
            out.string(aligned.example.key());
            out.natural(aligned.alignment.frames());
            out.natural(aligned.alignment.syllables().size());
            for (AlignedSyllable syllable : aligned.alignment.syllables()) {
              syllable.write(out);
            }
          }
        });
  }

  /** Those of the examples that the file has an alignment for. */
  public static List<AlignedExample> parse(byte[] bytes, List<Example> examples)
      throws IOException {
    Map<String, Alignment> alignments = FORMAT.decode(bytes, AlignedExample::read);
    return examples.stream()
        .flatMap(
            example ->
                Stream.ofNullable(alignments.get(example.key()))
                    .map(alignment -> new AlignedExample(example, alignment)))
        .toList();
  }

  private static Map<String, Alignment> read(ModelInput in) {
    Map<String, Alignment> alignments = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      String key = in.string();
      int frames = in.natural();
      List<AlignedSyllable> syllables =
          Stream.generate(() -> AlignedSyllable.read(in)).limit(in.count()).toList();
      alignments.put(key, new Alignment(frames, syllables, 0));
    }
    return alignments;
  }
}
