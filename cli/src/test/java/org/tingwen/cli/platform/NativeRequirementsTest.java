package org.tingwen.cli.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.fornwall.jelf.ElfFile;
import net.fornwall.jelf.ElfSectionHeader;
import org.apache.commons.io.function.IOBiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Reads what the native libraries on the class path need, and holds it to docs/platforms.md. */
class NativeRequirementsTest {
  /** FFmpeg's library for cameras and sound cards is never loaded. */
  private static final String LINUX_LIBRARIES = "(?!.*avdevice).*/linux-.*\\.so(\\.\\d+)*";

  /** What comes with glibc, and with the C++ runtime. */
  private static final String ON_EVERY_LINUX =
      "(ld-linux-[\\w-]+|lib(c|m|dl|rt|pthread|gcc_s|stdc\\+\\+))\\.so\\.\\d";

  private static final Pattern SYMBOL_VERSION =
      Pattern.compile("\0(GLIBC|GLIBCXX)_([\\d.]+)(?=\0)");
  private static final int MACH_O_HEADER_BYTES = 32;
  private static final int LC_BUILD_VERSION = 0x32;

  /** Reads each file in a jar whose path matches, and returns their names. */
  private static Set<String> read(String paths, IOBiConsumer<String, byte[]> reader)
      throws IOException {
    Pattern wanted = Pattern.compile(paths);
    Set<String> names = new HashSet<>();
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (jar.matches(".*(bytedeco|onnxruntime).*\\.jar")) {
        try (var zip = new ZipFile(jar)) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            if (wanted.matcher(entry.getName()).matches()) {
              reader.accept(entry.getName(), zip.getInputStream(entry).readAllBytes());
              names.add(entry.getName().replaceFirst(".*/", ""));
            }
          }
        }
      }
    }
    return names;
  }

  private static Version stated(String before) throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("tingwen.root"), "docs/platforms.md"));
    Matcher minimum = Pattern.compile(before + "(\\d+(\\.\\d+)+)").matcher(page);
    assertThat(minimum.find()).as(before).isTrue();
    return Version.parse(minimum.group(1));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLinuxLibrariesNeedNoMoreThanIsStated() throws IOException {
    Map<String, Version> newest = new TreeMap<>();
    Set<String> needed = new HashSet<>();
    Set<String> bundled =
        read(
            LINUX_LIBRARIES,
            (path, bytes) -> {
              ElfFile elf = ElfFile.from(bytes);
              needed.addAll(elf.getDynamicSection().getNeededLibraries());
              ElfSectionHeader strings = elf.getDynamicStringTable().header;
              SYMBOL_VERSION
                  .matcher(
                      new String(bytes, (int) strings.sh_offset, (int) strings.sh_size, ISO_8859_1))
                  .results()
                  .forEach(
                      one ->
                          newest.merge(
                              one.group(1),
                              Version.parse(one.group(2)),
                              (a, b) -> a.compareTo(b) > 0 ? a : b));
            });

    assertThat(bundled).contains("libjniavformat.so", "libonnxruntime.so", "libopenblas.so.0");
    assertThat(newest.get("GLIBC"))
        .isEqualTo(stated("glibc "))
        .as("Debian 11's")
        .isLessThanOrEqualTo(Version.parse("2.31"));
    assertThat(newest.get("GLIBCXX")).isEqualTo(stated("GLIBCXX_"));
    needed.removeAll(bundled);
    // These two are bundled under other names.
    needed.removeAll(Set.of("libonnxruntime.so.1", "libopenblas_nolapack.so.0"));
    assertThat(needed).isNotEmpty().allMatch(library -> library.matches(ON_EVERY_LINUX));
  }

  /**
   * Visual C++ 14.40 made a mutex's constructor a constant, which an older msvcp140.dll, as many
   * JDKs carry, crashes on. A library that still has that DLL set its mutexes up works with both.
   */
  @Test
  void onnxRuntimeForWindowsWorksWithAnOldCppRuntime() throws IOException {
    assertThat(
            read(
                ".*/win-x64/onnxruntime\\.dll",
                (path, bytes) ->
                    assertThat(new String(bytes, ISO_8859_1).contains("_Mtx_init_in_situ\0"))
                        .as("%s imports _Mtx_init_in_situ", path)
                        .isTrue()))
        .hasSize(1);
  }

  @Test
  void onnxRuntimeForMacNeedsTheStatedSystem() throws IOException {
    Set<Version> minimums = new HashSet<>();
    read(".*/osx-[^/]+/[^/]+\\.dylib", (path, bytes) -> minimums.add(oldestMacOs(bytes)));

    assertThat(minimums).containsExactly(stated("macOS "));
  }

  private static Version oldestMacOs(byte[] library) {
    ByteBuffer bytes = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
    int command = MACH_O_HEADER_BYTES;
    while (bytes.getInt(command) != LC_BUILD_VERSION) {
      command += bytes.getInt(command + 4);
    }
    int version = bytes.getInt(command + 12);
    return Version.parse((version >> 16) + "." + (version >> 8 & 0xff));
  }
}
