package org.tingwen.trainer.language;

import java.io.IOException;
import java.nio.file.Path;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.store.ModelFormat;

/** The parts of a model that come from text. */
public record LanguageParts(Lexicon lexicon, NGramModel bigram, NGramModel trigram) {
  /** Writes them into a model folder, the lexicon last, so that it marks a finished set. */
  public void save(Path folder) throws IOException {
    ModelFormat.save(folder.resolve(ModelFolder.BIGRAM), bigram.toBytes());
    ModelFormat.save(folder.resolve(ModelFolder.TRIGRAM), trigram.toBytes());
    ModelFormat.save(folder.resolve(ModelFolder.LEXICON), lexicon.toBytes());
  }
}
