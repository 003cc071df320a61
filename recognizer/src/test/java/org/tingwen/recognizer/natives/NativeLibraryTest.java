package org.tingwen.recognizer.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeLibraryTest {
  private final AtomicInteger tries = new AtomicInteger();

  @Test
  void aLibraryIsLoadedOnce() {
    var library = NativeLibrary.ofJavaCpp("FFmpeg", tries::incrementAndGet);
    library.require();
    library.require();

    assertThat(tries).hasValue(1);
  }

  @Test
  void everyCallerGetsTheFirstFailuresCause() {
    var library =
        NativeLibrary.ofTemporaryFiles(
            "ONNX Runtime",
            () -> {
              throw tries.getAndIncrement() == 0
                  ? new ExceptionInInitializerError(new NoSuchFileException("/gone/onnx1"))
                  : new NoClassDefFoundError("Could not initialize class");
            });

    for (int caller = 0; caller < 2; caller++) {
      assertThatThrownBy(library::require)
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageStartingWith("cannot load ONNX Runtime: it cannot be unpacked")
          .hasMessageContainingAll("/gone/onnx1", "JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Linux|/c/libjniavutil.so: /lib64/libm.so.6: version `GLIBC_2.29' not found (required by /c/libavutil.so.59)|it needs glibc 2.29, and this system's is older|RHEL 9
          Linux|/c/a.so: /lib64/libstdc++.so.6: version `GLIBCXX_3.4.26' not found|a libstdc++ with GLIBCXX_3.4.26|RHEL 9
          Linux|/c/a.so: Error loading shared library ld-linux-x86-64.so.2: No such file or directory|has musl|RHEL 9
          Linux|/c/a.so: libstdc++.so.6: cannot open shared object file: No such file or directory|lacks libstdc++.so.6|install the package
          Linux|/c/a.so: /c/a.so: failed to map segment from shared object|noexec|JAVA_OPTS=-Dcache=FOLDER
          Linux|/c/a.so: invalid ELF header|invalid ELF header|JAVA_OPTS=-Dcache=FOLDER
          Linux|no jniavutil in java.library.path: /usr/lib|no build of it for Linux on amd64|take the archive
          Windows 11|C:\\t\\onnxruntime.dll: 动态链接库(DLL)初始化例程失败。|初始化例程失败|Visual C++ Redistributable
          Mac OS X|dlopen(/t/libonnxruntime.dylib, 1): Symbol not found: __ZNSt3__1|Symbol not found|macOS 13.3
          """)
  void whatTheLoaderSaysBecomesACauseAndARemedy(
      String system, String said, String cause, String remedy) {
    // JavaCPP reports its last fallback, with the real reason as the cause.
    var failure = new UnsatisfiedLinkError("no jniavutil in java.library.path: /usr/lib");
    failure.initCause(new UnsatisfiedLinkError(said));

    assertThat(new Diagnosis(new Platform(system, "amd64"), "cache").of(failure))
        .containsSubsequence(cause, "; ", remedy)
        .hasLineCount(1);
  }
}
