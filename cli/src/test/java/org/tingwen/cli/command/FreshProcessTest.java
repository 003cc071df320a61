package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tingwen.recognizer.support.StandIn;
import org.tingwen.searcher.search.Searcher;

/** Runs the real launcher and a new Java, in an ASCII locale, on a jar of this test's classes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class FreshProcessTest {
  private static final Path ROOT = Path.of(System.getProperty("tingwen.root"));

  @TempDir private Path folder;

  @BeforeEach
  void layOutCheckout() throws IOException {
    Files.createDirectories(folder.resolve("cli/src/main"));
    Files.createFile(folder.resolve("pom.xml"));
    Files.createFile(folder.resolve("cli/pom.xml"));
    Files.copy(ROOT.resolve("tingwen"), folder.resolve("tingwen"));
    Files.copy(
        ROOT.resolve("sample-corpus/archive/typhoon-landfall.opus"), folder.resolve("news.opus"));
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Tingwen.class.getName());
    var classPath = new StringJoiner(" ");
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      classPath.add(underAsciiName(Path.of(entry)).toUri().toASCIIString());
    }
    main.put(Attributes.Name.CLASS_PATH, classPath.toString());
    Path jar = Files.createDirectory(folder.resolve("cli/target")).resolve("tingwen.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  /** Without the launcher, Java cannot load classes from a checkout under a Chinese name. */
  private Path underAsciiName(Path entry) throws IOException {
    if (entry.toString().matches("\\p{ASCII}*") || !Files.exists(entry)) {
      return entry;
    }
    Path copy = Files.createTempDirectory(folder, "classes");
    if (Files.isRegularFile(entry)) {
      return Files.copy(entry, copy.resolve("library.jar"));
    }
    PathUtils.copyDirectory(entry, copy);
    return copy;
  }

  /** This Java's own locale may not be able to name the files. */
  @AfterEach
  void removeChineseNames() throws Exception {
    shell("rm -rf ./*");
  }

  @Test
  void chineseNamesAreIndexedAndFoundAndTypedSearchLoadsNoModel() throws Exception {
    Run indexed =
        shell(
            """
            mkdir -p '廣 播/晚間' && mv news.opus '廣 播/晚間/颱風.opus'
            printf 'file,title\\n颱風,登陸\\n' > '廣 播/catalog.csv'
            ./tingwen index '廣 播' --index 索引
            """);
    assertThat(indexed.out()).as(indexed.err()).startsWith("1 story: 1 added");

    Run found = shell("JAVA_OPTS=-Xlog:class+load:classes ./tingwen search --index 索引 颱風");
    assertThat(found.out()).contains("晚間/颱風  登陸");
    assertThat(Files.readAllLines(folder.resolve("classes")))
        .anyMatch(line -> line.contains(Searcher.class.getName()))
        .noneMatch(
            line ->
                line.matches(
                    ".* (ai.onnxruntime|org.bytedeco|\\S*recognizer.(acoustic|store))\\..*"));

    Run bare =
        shell("ln -s '廣 播' a; ln -s 索引 i; java -jar cli/target/tingwen.jar index a --index i");
    if (bare.exitCode() != 0) { // on some systems Java reads names as UTF-8 in any locale
      assertThat(bare.err()).contains("UTF-8 locale").hasLineCount(1);
    }
    assertThat(shell("./tingwen search --index 索引 颱風").out()).isEqualTo(found.out());
  }

  @Test
  void anIndexNotesAnInstalledModelByItsName() throws Exception {
    Path model = Files.createDirectories(folder.resolve("home/models/mine"));
    IndexModelTest.writeGaussianModel(model);
    Run run =
        shell(
            """
            ./tingwen model use mine && ./tingwen index news.opus --index i
            ./tingwen model use built-in && ./tingwen status --index i
            rm -r home/models/mine && ./tingwen index news.opus --index i --retranscribe
            """);
    assertThat(run.out()).containsPattern("Model +mine").contains("1 by gaussian-");
    assertThat(run.err()).contains("the index's model, mine, is gone");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS=-Dorg.bytedeco.javacpp.platform=other, index a --index i, FFmpeg, take the archive",
    "JAVA_OPTS=-Dorg.bytedeco.javacpp.platform=other, transcribe a, FFmpeg, take the archive",
    "JAVA_OPTS=-Donnxruntime.native.path=a, index a --index i, ONNX Runtime, -Djava.io.tmpdir",
    "ulimit -f 1000;, transcribe a, ONNX Runtime, cannot be unpacked (File too large)"
  })
  void aNativeLibraryThatCannotLoadGivesOneLine(
      String setting, String command, String library, String remedy) throws Exception {
    Run run =
        shell(
            "mkdir a; cp news.opus a/1.opus; cp news.opus a/2.opus; %s ./tingwen %s"
                .formatted(setting, command));

    assertThat(run.exitCode()).isOne();
    assertThat(run.err())
        .startsWith("tingwen: cannot load " + library + ": ")
        .contains(remedy)
        .hasLineCount(1);
  }

  @Test
  void aModelIsInstalledEvenWhereThereIsNoSampleCorpusToCheckItOn() throws Exception {
    StandIn.WENET.write(folder.resolve("mine"));

    Run run = shell("./tingwen model add mine --use");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("Using mine");
    assertThat(run.err()).contains("mine is installed, but could not be checked: there is no ");
  }

  private Run shell(String script) throws IOException, InterruptedException {
    Path bin = Path.of(System.getProperty("java.home"), "bin");
    return Run.shell(folder, bin, "chmod +x tingwen; export LC_ALL=C TINGWEN_HOME=home\n" + script);
  }
}
