package org.tingwen.mandarin.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Decodes users' text files, whatever Chinese encoding and line ends they were saved with. */
@API(status = API.Status.INTERNAL)
public final class TextFiles {
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final char REPLACEMENT = '\ufffd';
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private TextFiles() {}

  /**
   * Reads a file in UTF-8, UTF-16, GB18030 or Big5, with or without a byte order mark. Lines end in
   * {@code \n} in the result.
   *
   * @throws IOException naming the file, if it cannot be read or is not text in one of these
   */
  public static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a text file");
    }
    byte[] bytes = Files.readAllBytes(file);
    String text = decode(bytes).orElseThrow(() -> new IOException(file + whyUnreadable(bytes)));
    return text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Points at the damage if the file is UTF-8 but for a few bytes. */
  private static String whyUnreadable(byte[] bytes) {
    String lenient = new String(bytes, UTF_8);
    long damaged = lenient.chars().filter(c -> c == REPLACEMENT).count();
    long sound = lenient.chars().filter(NormalizedText::isCommonHan).count();
    if (damaged == 0 || damaged > sound) {
      return " is not text in UTF-8, UTF-16, GB18030 or Big5";
    }
    long line = lenient.substring(0, lenient.indexOf(REPLACEMENT) + 1).lines().count();
    return ", line " + line + ": a damaged character in otherwise valid UTF-8";
  }

  private static Optional<String> decode(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return decode(bytes, charset);
      }
    }
    return decode(bytes, UTF_8).or(() -> guess(bytes));
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.indexOf('\0') < 0 ? Optional.of(text) : Optional.empty();
    } catch (CharacterCodingException notThisEncoding) {
      return Optional.empty();
    }
  }

  /** Most bytes are valid in several encodings, so take the one that gives the likeliest text. */
  private static Optional<String> guess(byte[] bytes) {
    return Stream.of("GB18030", "x-windows-950", "Big5-HKSCS", "UTF-16LE", "UTF-16BE")
        .flatMap(name -> decode(bytes, Charset.forName(name)).stream())
        .map(Plausibility::of)
        .filter(Plausibility::isText)
        .max(Comparator.comparingDouble(Plausibility::score))
        .map(Plausibility::text);
  }
}
