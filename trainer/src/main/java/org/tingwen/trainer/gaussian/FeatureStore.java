package org.tingwen.trainer.gaussian;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.trainer.corpus.Example;

/** The features of a corpus in a folder, a file for each example: 60 MB for each hour. */
public record FeatureStore(Path folder) implements Closeable {
  private static final ModelFormat FORMAT = new ModelFormat("features", 1);

  public void write(Example example, float[][] features) throws IOException {
    Files.createDirectories(folder);
    Files.write(folder.resolve(example.key()), FORMAT.encode(out -> out.matrix(features)));
  }

  public float[][] read(Example example) throws IOException {
    return ModelFolder.at(folder)
        .read(example.key(), bytes -> FORMAT.decode(bytes, ModelInput::matrix));
  }

  /** Deletes them. */
  @Override
  public void close() throws IOException {
    if (Files.exists(folder)) {
      PathUtils.deleteDirectory(folder);
    }
  }
}
