package org.tingwen.recognizer.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tingwen.recognizer.support.Damage;

class UnpackerTest {
  private static final byte[] TEXT = "聽聞 tingwen\n".repeat(20).getBytes(UTF_8);

  @TempDir Path folder;

  private Path unpack(byte[] archive) throws IOException {
    Path target = Files.createTempDirectory(folder, "out");
    Path file = Files.write(folder.resolve("archive"), archive);
    Unpacker.unpack(file, target, 1 << 20, (step, done, total) -> {});
    return target;
  }

  @ParameterizedTest
  @EnumSource
  void unpacksAllButHiddenFiles(Archives kind) throws IOException {
    Path out = unpack(kind.of(Map.of("./m/a b.txt", TEXT, "__MACOSX/m/._a b.txt", TEXT)));

    assertThat(out.resolve("m/a b.txt")).hasBinaryContent(TEXT);
    assertThat(out.resolve("__MACOSX")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void anEntryThatClimbsOutIsRefused(Archives kind) {
    Path outside = folder.resolve("outside");
    for (String name :
        List.of("../outside", "m/../../outside", "..\\outside", outside.toString())) {
      assertThatThrownBy(() -> unpack(kind.of(Map.of(name, TEXT))))
          .hasMessageEndingWith("outside climbs out of the archive's folder");
      assertThat(outside).doesNotExist();
    }
  }

  @Test
  void nothingIsWrittenThroughALink() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes)) {
      var link = new TarArchiveEntry("up", TarConstants.LF_SYMLINK);
      link.setLinkName("..");
      for (TarArchiveEntry entry : List.of(link, new TarArchiveEntry("up/outside"))) {
        tar.putArchiveEntry(entry);
        tar.closeArchiveEntry();
      }
    }

    assertThat(unpack(bytes.toByteArray()).resolve("up/outside")).exists();
    assertThat(folder.resolve("outside")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void theSizeOfAllEntriesTogetherIsLimited(Archives kind) {
    byte[] large = new byte[600_000];

    assertThatThrownBy(() -> unpack(kind.of(Map.of("a", large, ".b", large))))
        .hasMessage("unpacks to more than 1 MiB");
  }

  @ParameterizedTest
  @CsvSource({
    "<!DOCTYPE html>, a web page",
    "version https://git-lfs.github.com/spec/v1, a Git LFS pointer",
    "'', not a zip"
  })
  void whatIsNoArchiveIsNamed(String contents, String cause) {
    assertThatThrownBy(() -> unpack(contents.getBytes(UTF_8))).hasMessageStartingWith(cause);
  }

  /** A plain tar has no checksum of its contents. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TAR")
  void damageIsRefusedOrHarmless(Archives kind) throws IOException {
    byte[] whole = kind.of(Map.of("a", TEXT));
    for (int seed = 0; seed < 300; seed++) {
      try (var files = Files.list(unpack(Damage.to(whole, seed)))) {
        assertThat(files).allSatisfy(file -> assertThat(file).hasBinaryContent(TEXT));
      } catch (IOException refused) {
        assertThat(refused.getMessage()).isNotBlank().doesNotContain("Exception");
      }
    }
  }
}
