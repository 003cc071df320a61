package org.tingwen.recognizer.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.support.Damage;
import org.tingwen.recognizer.support.StandIn;

class InstalledModelsTest {
  private final Set<Progress.Step> steps = new LinkedHashSet<>();
  private final Map<String, byte[]> published = new TreeMap<>();
  private InstalledModels models;
  private Path original;
  @TempDir Path home;

  /** The files are laid out as in SenseVoice's archive. */
  @BeforeEach
  void makeModel(@TempDir Path scratch) throws IOException {
    models = InstalledModels.in(home);
    original = StandIn.SENSEVOICE.write(scratch.resolve("my model"));
    published.put("m/model.int8.onnx", Files.readAllBytes(original.resolve(StandIn.NETWORK)));
    published.put("m/tokens.txt", Files.readAllBytes(original.resolve(StandIn.TOKENS)));
    published.put("m/LICENSE", "\n  Free\u001b to use\n".getBytes(UTF_8));
    published.put("m/test_wavs/zh.wav", new byte[100]);
  }

  private InstalledModel add(ModelSource source) throws IOException {
    return models.add(source, source.name(), (step, done, total) -> steps.add(step));
  }

  private void assertNothingIsLeft() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      assertThat(files.filter(Files::isRegularFile)).containsExactly(home.resolve("models/.lock"));
    }
    assertThat(models.names()).isEmpty();
  }

  @Test
  void theNameIsDownloadedDespiteACutAndThenLoads() throws IOException {
    try (var server = new FileServer(Archives.TAR_BZ2.of(published))) {
      server.cuts.add(1000);
      String sha256 = DigestUtils.sha256Hex(server.file);

      InstalledModel model =
          add(ModelSource.of("sensevoice").withMirror(server.url("/")).withSha256(sha256));

      assertThat(server.requests.get(0))
          .isEqualTo("/sherpa-onnx-sense-voice-zh-en-ja-ko-yue-int8-2024-07-17.tar.bz2");
      assertThat(steps).containsExactly(Progress.Step.values());
      assertThat(model.licence()).contains("FunASR Model Open Source License");
      assertThat(model.sha256()).isEqualTo(sha256);
      assertThat(model.folder().resolve("test_wavs")).doesNotExist();
      assertThat(home.resolve("downloads")).isEmptyDirectory();
      try (Recognizer recognizer = Recognizers.load(models.folder("sensevoice").orElseThrow())) {
        assertThat(recognizer.identity()).isEqualTo(model.identity());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensevoice|163,002,883|7d1efa2138a65b0b488df37f8b89e3d91a60676e416f515b952358d83dfd347e",
        "zipformer|301,377,906|f3ad1814fea34c407eab0cc3df6f6b625419ac9a60d8aebd8efe772a8e85ef67"
      })
  void aNameIsPinnedToItsPublishedArchive(String name, String bytes, String sha256)
      throws IOException {
    try (var server = new FileServer(Archives.TAR_BZ2.of(published))) {
      ModelSource mirrored = ModelSource.of(name).withMirror(server.url("/"));

      assertThatThrownBy(() -> add(mirrored))
          .hasMessageContainingAll(
              DigestUtils.sha256Hex(server.file),
              "the published " + name + " has " + bytes + " bytes and SHA-256 " + sha256,
              "--sha256");
      assertThat(steps).containsExactly(Progress.Step.DOWNLOADING);
    }
    assertNothingIsLeft();

    long size = Long.parseLong(bytes.replace(",", ""));
    assertThatNoException().isThrownBy(() -> ModelSource.of(name).verify(size, sha256));
    assertThatThrownBy(() -> ModelSource.of(name).verify(size, "0".repeat(64)))
        .hasMessageStartingWith("https://github.com/k2-fsa/sherpa-onnx/releases/")
        .hasMessageContaining(sha256);
    assertThatThrownBy(() -> ModelSource.of(name).withSha256("0".repeat(64)).verify(size, sha256))
        .hasMessageContaining("wrong checksum");
  }

  @Test
  void aGivenChecksumReplacesZipformersPin() throws IOException {
    StandIn.ZIPFORMER.write(original);
    published.put("m/model.int8.onnx", Files.readAllBytes(original.resolve(StandIn.NETWORK)));
    published.put("m/tokens.txt", Files.readAllBytes(original.resolve(StandIn.TOKENS)));
    try (var server = new FileServer(Archives.TAR_BZ2.of(published))) {
      String sha256 = DigestUtils.sha256Hex(server.file);

      InstalledModel model =
          add(ModelSource.of("zipformer").withSha256(sha256).withMirror(server.url("/m")));

      assertThat(server.requests)
          .containsExactly("/m/sherpa-onnx-zipformer-ctc-zh-int8-2025-07-03.tar.bz2");
      assertThat(model.name()).isEqualTo("zipformer");
      assertThat(model.identity()).startsWith("zipformer-");
      assertThat(model.licence()).contains("no licence stated");
    }
  }

  @Test
  void anArchiveOnDiskShowsItsOwnLicenceAndIsKept() throws IOException {
    Path archive = Files.write(original.resolve("news-1.0.zip"), Archives.ZIP.of(published));

    InstalledModel model = add(ModelSource.of(archive.toString()));

    assertThat(model.name()).isEqualTo("news-1.0");
    assertThat(model.licence()).isEqualTo("LICENSE begins:\nFree  to use");
    assertThat(archive).exists();
  }

  @Test
  void aWrongChecksumLeavesNothing() throws IOException {
    try (var server = new FileServer(Archives.TAR_GZ.of(published))) {
      assertThatThrownBy(() -> add(ModelSource.of(server.url("/moved")).withSha256("A".repeat(64))))
          .hasMessageContainingAll("wrong checksum", DigestUtils.sha256Hex(server.file));
    }
    assertNothingIsLeft();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m/z/../../../x||the entry m/z/../../../x climbs out",
        "m/tokens.txt|a 0|m/tokens.txt: lists 1 tokens, but the model has 27",
        "m/model.int8.onnx|version https://git-lfs|m/model.int8.onnx: a Git LFS pointer",
        "other/README||holds no model"
      })
  void aBadDownloadIsNamedAndLeavesNothing(String entry, String contents, String cause)
      throws IOException {
    published.put(entry, String.valueOf(contents).getBytes(UTF_8));
    try (var server = new FileServer(Archives.TAR_GZ.of(published))) {
      assertThatThrownBy(() -> add(ModelSource.of(server.url("/m.tgz"))))
          .hasMessageStartingWith(server.url("/m.tgz") + ": " + cause);
    }
    assertNothingIsLeft();
  }

  @Test
  void aModelIsAddedUsedAndRemoved() throws IOException {
    Files.createDirectories(home.resolve("models/.work/my-model/left-by-a-killed-run"));
    Path folder = add(ModelSource.of(original.toString())).folder();
    assertThat(models.names()).containsExactly("my-model");
    assertThat(models.inUse()).isEmpty();
    assertThatThrownBy(() -> add(ModelSource.of(original.toString())))
        .hasMessageContaining("already installed");

    models.use("my-model");
    assertThat(InstalledModels.in(home).inUse()).contains(folder);

    models.remove("my-model");
    assertThat(models.inUse()).isEmpty();
    assertThat(folder).doesNotExist();
    assertThat(original.resolve(StandIn.NETWORK)).exists();
    assertThatThrownBy(() -> models.use("my-model")).hasMessageContaining("no model is installed");
  }

  @Test
  void oneChangeRunsAtATime() throws IOException {
    Progress meddling =
        (step, done, total) -> {
          steps.add(step);
          assertThatThrownBy(() -> add(ModelSource.of(original.toString())))
              .hasMessageContaining("another model is being added");
        };

    models.add(ModelSource.of(original.toString()), "first", meddling);

    assertThat(steps).isNotEmpty();
    assertThat(models.names()).containsExactly("first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "../models", ".work", "a/b", "built-in"})
  void aNameIsNeverAPath(String name) throws IOException {
    Files.createDirectories(home.resolve("models/a/b"));

    assertThat(models.folder(name)).isEmpty();
    assertThatThrownBy(() -> models.remove(name)).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> models.add(ModelSource.of(original.toString()), name, null))
        .hasMessageContaining("cannot be named");
  }

  @Test
  void aChoiceByANewerTingwenIsRefusedAndKept() throws IOException {
    Path choice = Files.writeString(home.resolve("in-use.json"), "{\"version\": 2}");

    assertThatThrownBy(models::inUse).hasMessageContaining("needs a newer Tingwen");
    assertThatThrownBy(() -> models.use("built-in")).hasMessageContaining("needs a newer Tingwen");
    assertThat(choice).hasContent("{\"version\": 2}");
  }

  @Test
  void aDamagedChoiceIsNamedOrMeansTheBuiltInModel() throws IOException {
    models.use("built-in");
    byte[] whole = Files.readAllBytes(home.resolve("in-use.json"));
    for (int seed = 0; seed < 300; seed++) {
      Files.write(home.resolve("in-use.json"), Damage.to(whole, seed));
      try {
        assertThat(models.inUse()).isEmpty();
      } catch (IOException refused) {
        assertThat(refused).hasMessageStartingWith(home.toString());
      }
    }
  }

  @Test
  void aDamagedSourceIsRefusedOrHasAName() {
    for (String whole : List.of("https://user:secret@example.invalid:8/a%20b.zip?x", "a/b.tar")) {
      for (int seed = 0; seed < 1000; seed++) {
        try {
          var source = ModelSource.of(new String(Damage.to(whole.getBytes(UTF_8), seed), UTF_8));
          assertThat(source.name()).doesNotContain("/", " ");
        } catch (IllegalArgumentException refused) {
          assertThat(refused.getMessage()).isNotBlank();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, OTHER, /u/.local/share/tingwen",
    "Linux, XDG_DATA_HOME, /set/tingwen",
    "Mac OS X, OTHER, /u/Library/Application Support/Tingwen",
    "Windows 11, LOCALAPPDATA, /set/Tingwen",
    "Windows 11, TINGWEN_HOME, /set"
  })
  void theHomeIsWhereThePlatformKeepsData(String system, String variable, Path expected) {
    assertThat(InstalledModels.home(Map.of(variable, "/set"), system, Path.of("/u")))
        .isEqualTo(expected);
  }
}
