package org.tingwen.recognizer.ctc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model's {@code tokens.txt}: what each token spells, as UTF-8 that need not be whole characters.
 * Tags such as {@code <unk>} and {@code <|zh|>} spell nothing.
 */
final class TokenList {
  private static final Pattern LINE = Pattern.compile("\\s*+(?:(\\S++)\\s++)?(\\d{1,9})\\s*+");
  private static final Pattern TAG = Pattern.compile("<.+>");
  private static final Pattern RAW_BYTE = Pattern.compile("<0x(\\p{XDigit}{2})>");

  /** Lists made for a lexicon graph end in these, which the network does not score. */
  private static final Pattern DISAMBIGUATION = Pattern.compile("#\\d+");

  /** SentencePiece's signs for the start of a word, and for what it does not know. */
  private static final char WORD_START = '▁';

  private static final char UNKNOWN = '⁇';

  /** The character that stands for each byte in byte-level BPE, as ranges from first to last. */
  private static final String BYTE_SIGNS =
      signs(256, 287, 32, 126, 288, 305, 308, 318, 321, 328, 330, 382, 384, 422);

  private final byte[][] spellings;
  private final int blank;

  private TokenList(List<String> symbols) {
    List<String> written = symbols.stream().filter(TAG.asMatchPredicate().negate()).toList();
    boolean byteLevel = isByteLevel(String.join("", written));
    spellings = symbols.stream().map(symbol -> spell(symbol, byteLevel)).toArray(byte[][]::new);
    // SenseVoice's blank is its first token, which it calls <unk>.
    blank =
        Stream.of("<blk>", "<eps>", "<blank>")
            .map(symbols::indexOf)
            .filter(token -> token >= 0)
            .findFirst()
            .orElse(0);
  }

  /** Reads lines of a symbol and its number, for a network that scores {@code count} tokens. */
  static TokenList parse(String text, int count) throws IOException {
    Map<Integer, String> symbols = new TreeMap<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (line.matches()) {
        String symbol = line.group(1) == null ? " " : line.group(1);
        int token = Integer.parseInt(line.group(2));
        boolean scored = token < count || !DISAMBIGUATION.matcher(symbol).matches();
        if (scored && symbols.put(token, symbol) != null) {
          throw new IOException("line " + (i + 1) + " gives the number " + token + " again");
        }
      } else if (!lines.get(i).isBlank()) {
        throw new IOException("line " + (i + 1) + " is not a token and its number");
      }
    }
    if (symbols.size() != count) {
      throw new IOException(
          "lists "
              + symbols.size()
              + " tokens, but the model has "
              + count
              + "; it is cut off or belongs to another model");
    }
    for (int token = 0; token < count; token++) {
      if (!symbols.containsKey(token)) {
        throw new IOException("no token has the number " + token);
      }
    }
    return new TokenList(List.copyOf(symbols.values()));
  }

  int blank() {
    return blank;
  }

  /** The caller must not change them. */
  byte[] bytes(int token) {
    return spellings[token];
  }

  /** Nothing declares it. As in sherpa-onnx, it shows by the block of the highest character. */
  private static boolean isByteLevel(String symbols) {
    int highest = symbols.chars().filter(c -> c != WORD_START && c != UNKNOWN).max().orElse(0);
    return highest >= 0x180 && highest < 0x1c0;
  }

  private static byte[] spell(String symbol, boolean byteLevel) {
    Matcher raw = RAW_BYTE.matcher(symbol);
    if (raw.matches()) {
      return new byte[] {(byte) Integer.parseInt(raw.group(1), 16)};
    }
    if (TAG.matcher(symbol).matches()) {
      return new byte[0];
    }
    String spaced = symbol.replace(WORD_START, ' ').replace(UNKNOWN, ' ');
    if (!byteLevel) {
      return spaced.getBytes(UTF_8);
    }
    var bytes = new ByteArrayOutputStream();
    spaced.chars().map(BYTE_SIGNS::indexOf).filter(value -> value >= 0).forEach(bytes::write);
    return bytes.toByteArray();
  }

  private static String signs(int... ranges) {
    var signs = new StringBuilder();
    for (int i = 0; i < ranges.length; i += 2) {
      IntStream.rangeClosed(ranges[i], ranges[i + 1]).forEach(signs::appendCodePoint);
    }
    return signs.toString();
  }
}
