package org.tingwen.recognizer.natives;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Puts what the system's loader said into one line: the cause, then the remedy.
 *
 * @param folderProperty the system property that moves the folder into which a library is unpacked
 */
record Diagnosis(Platform platform, String folderProperty) {
  private static final String NEWER_LINUX =
      "run Tingwen on RHEL 9, Debian 11, Ubuntu 20.04 or later, or in a container of one";

  private static final Pattern VERSION = Pattern.compile("\\b(GLIBC|GLIBCXX|CXXABI)_([\\d.]*\\d)");
  private static final Pattern MUSL = Pattern.compile("Error (relocating|loading shared library)");
  private static final Pattern MISSING =
      Pattern.compile("([^\\s/:]+): cannot open shared object file: No such");
  private static final Pattern NO_EXECUTION =
      Pattern.compile("failed to map segment|Operation not permitted|Permission denied");
  private static final Pattern NOT_BUNDLED =
      Pattern.compile(
          "^Could not find \\S+ in class|^no \\S+ in java\\.library\\.path|^Unsupported (arch|os)");

  String of(LinkageError failure) {
    // The last cause is the loader's own; those before it tell of fallbacks that failed too.
    List<Throwable> chain =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause).toList();
    Throwable root = chain.get(chain.size() - 1);
    String said = Objects.toString(root.getMessage(), root.toString()).strip();
    if (root instanceof IOException) {
      String reason = root instanceof FileSystemException ? "cannot write " + said : said;
      return "it cannot be unpacked (" + reason + "); " + anotherFolder();
    }
    if (NOT_BUNDLED.matcher(said).find()) {
      return "this copy of Tingwen has no build of it for "
          + platform
          + "; take the archive for that platform, or a Java that suits this archive";
    }
    // Windows words its reasons in the user's language, so they cannot be told apart.
    if (platform.isWindows()) {
      return said
          + "; it needs Windows 10 or later and Microsoft's Visual C++ Redistributable (x64), so"
          + " install that and a current Java";
    }
    return platform.isMac()
        ? said + "; it needs macOS 13.3 or later, and 14 on Apple silicon, so update macOS"
        : onLinux(said);
  }

  private String onLinux(String said) {
    if (MUSL.matcher(said).find()) {
      return "it needs glibc, and this system has musl, as Alpine does; " + NEWER_LINUX;
    }
    Matcher version = VERSION.matcher(said);
    if (version.find()) {
      return (version.group(1).equals("GLIBC")
              ? "it needs glibc " + version.group(2)
              : "it needs a libstdc++ with " + version.group())
          + ", and this system's is older; "
          + NEWER_LINUX;
    }
    Matcher missing = MISSING.matcher(said);
    if (missing.find()) {
      return "this system lacks " + missing.group(1) + "; install the package that has it";
    }
    if (NO_EXECUTION.matcher(said).find()) {
      String file = said.replaceFirst(": .*", "");
      return "the system will not run " + file + ", as on a noexec mount; " + anotherFolder();
    }
    return said + "; " + anotherFolder() + ", or see docs/platforms.md for what it needs";
  }

  private String anotherFolder() {
    return "name a folder that can be written to and run from, with JAVA_OPTS=-D"
        + folderProperty
        + "=FOLDER";
  }
}
