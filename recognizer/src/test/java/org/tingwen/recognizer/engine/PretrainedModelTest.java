package org.tingwen.recognizer.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.NGramTable;
import org.tingwen.recognizer.language.Pronunciation;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.Damage;
import org.tingwen.recognizer.support.Scripted;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

class PretrainedModelTest {
  private static final Path SPEECH = TestData.ROOT.resolve("sample-corpus/spoken-queries/q04.opus");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void transcribesThroughThePartitioner(StandIn family) throws IOException {
    float[] speech = AudioReader.readAll(SPEECH);
    Path late = Signals.wav(folder.resolve("a.wav"), Signals.join(Signals.silence(30), speech));
    try (Recognizer recognizer = Recognizers.load(family.write(folder))) {
      Transcript transcript = recognizer.transcribe(late);

      assertThat(recognizer.identity()).matches(family.family() + "-\\p{XDigit}{16}");
      assertThat(transcript.text()).matches("[\\p{IsHan} ]{5,}");
      assertThat(transcript.turns()).isNotEmpty();
      assertThat(transcript.words().get(0).start()).isCloseTo(30, within(1.0));
      assertThat(transcript.words()).allMatch(word -> word.end() <= transcript.seconds());
      assertThat(recognizer.transcribe(Signals.wav(late, Signals.hiss(3, 0.003))).words())
          .isEmpty();
    }
  }

  private Recognizer saying(String rows) throws IOException {
    var script = new Scripted(rows);
    return Recognizers.load(StandIn.write(folder, script.network(), script.symbols()));
  }

  private List<String> heard(String rows) throws IOException {
    try (Recognizer recognizer = saying(rows)) {
      return recognizer.transcribe(SPEECH).words().stream().map(Word::text).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "yue"})
  void speechInAnotherLanguageReachesTheModelAndKeepsItsWords(String language) throws IOException {
    List<Path> clips =
        TestData.clips(TestData.data("speech/other-languages.tsv")).keySet().stream()
            .filter(clip -> clip.getFileName().toString().startsWith(language + "-"))
            .limit(10)
            .toList();
    assertThat(clips).hasSize(10);
    try (Recognizer recognizer = saying("▁good ▁morning 早 晨")) {
      for (Path clip : clips) {
        Transcript transcript = recognizer.transcribe(clip);

        assertThat(transcript.text()).startsWith("good morning早晨");
        assertThat(transcript.turns()).isNotEmpty().noneMatch(Turn::otherLanguage);
        assertThat(transcript.warnings()).isEmpty();
      }
    }
  }

  @Test
  void anAddedWordWinsWhenItIsCloseAndOnlyThen() throws IOException {
    String close = "记 者 _ 林:0.9/蔺:0.1 小:0.8/晓:0.2 云:0.6/芸:0.4 _ 报 道";
    assertThat(String.join("", heard(close))).isEqualTo("记者林小云报道");

    LanguageParts base = LanguageParts.read(ModelFolder.builtIn());
    List<Syllable> sounds = Stream.of("lin4", "xiao3", "yun2").map(Syllable::parse).toList();
    Lexicon lexicon = base.lexicon().with(Map.of("蔺晓芸", List.of(new Pronunciation(sounds, 0))));
    // So unlikely that the language model has no part in the choice.
    NGramModel model = withUnigram(base.trigram(), lexicon.size() - 1, -47);
    new LanguageParts(lexicon, model, model).save(folder);
    Files.write(folder.resolve(ModelFolder.BACKGROUND), base.trigram().toBytes());

    assertThat(heard(close)).containsExactly("记者", "蔺晓芸", "报道");
    assertThat(String.join("", heard(close.replace("蔺:0.1", "蔺:0.001")))).isEqualTo("记者林小云报道");
    try (Recognizer recognizer = saying(close)) {
      assertThat(recognizer.newWords()).containsExactly("蔺晓芸 lin4 xiao3 yun2");
    }
  }

  @Test
  void anAdaptedLanguageModelCountsOnlyWhereItDiffersFromItsBackground() throws IOException {
    String rows = "中 国 _ 经 济:0.4/纪:0.6 _ 发 展 _ 的 _ 期 中:0.4/终:0.6";
    LanguageParts base = LanguageParts.read(ModelFolder.builtIn());
    base.save(folder);
    Files.write(folder.resolve(ModelFolder.BACKGROUND), base.trigram().toBytes());
    assertThat(String.join("", heard(rows))).isEqualTo("中国经纪发展的期终");

    NGramModel adapted = favouring(base.trigram(), base.lexicon().numbers().get("经济"));
    new LanguageParts(base.lexicon(), base.bigram(), adapted).save(folder);
    assertThat(String.join("", heard(rows))).isEqualTo("中国经济发展的期终");

    Files.delete(folder.resolve(ModelFolder.BACKGROUND));
    assertThatThrownBy(() -> heard(rows)).hasMessageContaining("background.bin is missing");
  }

  @Test
  void aModelThatTheFirstReleaseAdaptedIsComparedWithThatReleasesBigram() throws IOException {
    NGramModel released =
        NGramModel.parse(
            IOUtils.resourceToByteArray("/org/tingwen/recognizer/ctc/bigram-0.1.0.bin"));
    // As large as that release's lexicon, with our own words in the places of some common ones.
    Map<String, List<Pronunciation>> entries = new LinkedHashMap<>();
    List<Pronunciation> ways = List.of(new Pronunciation(List.of(Syllable.parse("a1")), 0));
    Stream.concat(Stream.of("经济", "经纪"), IntStream.range(0, 1_000_000).mapToObj(n -> "w" + n))
        .limit(released.vocabularySize() - 2)
        .forEach(word -> entries.put(word, ways));
    var lexicon = new Lexicon(entries);
    String rows = "经 济:0.4/纪:0.6";

    new LanguageParts(lexicon, released, released).save(folder);
    assertThat(String.join("", heard(rows))).isEqualTo("经纪");
    new LanguageParts(lexicon, favouring(released, 2), released).save(folder);
    assertThat(String.join("", heard(rows))).isEqualTo("经济");
  }

  private static NGramModel favouring(NGramModel model, int word) {
    List<NGramTable> tables = model.tables();
    for (NGramTable table : tables) {
      for (int i = 0; i < table.keys().length; i++) {
        table.logProbabilities()[i] += NGramTable.word(table.keys()[i]) == word ? 2 : 0;
      }
    }
    return NGramModel.of(tables);
  }

  private static NGramModel withUnigram(NGramModel model, int word, float logProbability) {
    List<NGramTable> tables = model.tables();
    NGramTable old = tables.get(0);
    var grown =
        new NGramTable(
            Arrays.copyOf(old.keys(), word + 1),
            Arrays.copyOf(old.logProbabilities(), word + 1),
            Arrays.copyOf(old.backoffs(), word + 1));
    grown.keys()[word] = word;
    grown.logProbabilities()[word] = logProbability;
    return NGramModel.of(List.of(grown, tables.get(1), tables.get(2)));
  }

  @Test
  void theIdentityFollowsTheNetworkAndTheTokens() throws IOException {
    try (Recognizer first = saying("中 国");
        Recognizer same = saying("中 国");
        Recognizer otherTokens = saying("美 国");
        Recognizer otherNetwork = saying("中 国 国")) {
      assertThat(Stream.of(first, otherTokens, otherNetwork).map(Recognizer::identity))
          .doesNotHaveDuplicates()
          .contains(same.identity());
    }
  }

  @Test
  void theQuantizedNetworkIsTakenFromAmongSeveral() throws IOException {
    Files.move(
        StandIn.WENET.write(folder).resolve("model.onnx"), folder.resolve("model.int8.onnx"));
    Files.writeString(folder.resolve("model.onnx"), "never opened");
    Files.writeString(folder.resolve("model-streaming.int8.onnx"), "never opened");
    try (Recognizer recognizer = Recognizers.load(folder)) {
      assertThat(recognizer.identity()).startsWith("wenet-");
    }

    Files.delete(folder.resolve("model.onnx"));
    Files.move(folder.resolve("model.int8.onnx"), folder.resolve("encoder.onnx"));
    assertThatThrownBy(() -> Recognizers.load(folder))
        .hasMessageContaining(
            "holds the networks encoder, model-streaming, but a CTC model is one");
  }

  private void assertRefused(String file, String cause) {
    assertThatThrownBy(() -> Recognizers.load(folder))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith(folder.resolve(file) + ": " + cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {StandIn.NETWORK, StandIn.TOKENS})
  void aGitLfsPointerOrAMissingFileIsRefused(String file) throws IOException {
    Files.writeString(
        StandIn.SENSEVOICE.write(folder).resolve(file),
        "version https://git-lfs.github.com/spec/v1\noid sha256:c71f\nsize 239233841\n");
    assertRefused(file, "a Git LFS pointer");

    Files.delete(folder.resolve(file));
    assertRefused(file, "this part of the model is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "WENET|comment|streaming|a streaming export",
        "ZIPFORMER|decode_chunk_len|32|a streaming export",
        "ZIPFORMER|model_type|paraformer|an unknown family, paraformer",
        "ZIPFORMER|model_type||an unknown family: its metadata has no model_type",
        "SENSEVOICE|comment|FunASR-Nano|an unknown family, FunASR Nano",
        "SENSEVOICE|neg_mean|1,2|its metadata needs a neg_mean of 560 numbers",
        "SENSEVOICE|model_type|zipformer2_ctc|its inputs are [FLOAT, INT32, INT32, INT32], but"
      })
  void anotherKindOfExportIsRefused(StandIn family, String key, String value, String cause)
      throws IOException {
    Map<String, String> metadata = family.metadata(family.symbols().size());
    metadata.compute(key, (unused, old) -> value);
    family.write(folder, metadata);

    assertRefused(StandIn.NETWORK, cause);
  }

  @Test
  void aTokenListOfAnotherModelIsRefused() throws IOException {
    Path other = StandIn.WENET.write(folder.resolve("other")).resolve(StandIn.TOKENS);
    Files.write(
        StandIn.SENSEVOICE.write(folder).resolve(StandIn.TOKENS), Files.readAllBytes(other));

    assertRefused(StandIn.TOKENS, "lists 23 tokens, but the model has 27");
  }

  @Test
  void aDamagedNetworkIsRefusedByNameOrStillLoads() throws IOException {
    var script = new Scripted("中 国");
    int refusals = 0;
    for (int seed = 0; seed < 200; seed++) {
      StandIn.write(folder, Damage.to(script.network(), seed), script.symbols());
      try {
        Recognizers.load(folder).close();
      } catch (IOException refused) {
        assertThat(refused).hasMessageStartingWith(folder.toString());
        refusals++;
      }
    }
    assertThat(refusals).isGreaterThan(100);
  }
}
