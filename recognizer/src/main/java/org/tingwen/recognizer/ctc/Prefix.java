package org.tingwen.recognizer.ctc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sequence of tokens, as a node in the tree of those that one search has tried. */
final class Prefix {
  private static final int NO_TOKEN = -1;

  private final @Nullable Prefix parent;
  private final int token;
  private final String added;

  /** The first bytes of a character that a later token may finish. */
  private final byte[] unfinished;

  private final Bias bias;
  private final Map<Integer, Prefix> children = new HashMap<>();

  private Prefix(@Nullable Prefix parent, int token, String added, byte[] unfinished, Bias bias) {
    this.parent = parent;
    this.token = token;
    this.added = added;
    this.unfinished = unfinished;
    this.bias = bias;
  }

  static Prefix empty(Bias bias) {
    return new Prefix(null, NO_TOKEN, "", new byte[0], bias);
  }

  /** Always the same object for the same token, so that paths which spell alike meet. */
  Prefix then(int next, TokenList tokens) {
    return children.computeIfAbsent(next, unused -> extended(next, tokens.bytes(next)));
  }

  /** Bytes that can be no part of a character are dropped. */
  private Prefix extended(int next, byte[] spelling) {
    ByteBuffer bytes = ByteBuffer.allocate(unfinished.length + spelling.length);
    bytes.put(unfinished).put(spelling).flip();
    CharBuffer characters = CharBuffer.allocate(bytes.limit());
    UTF_8.newDecoder().onMalformedInput(CodingErrorAction.IGNORE).decode(bytes, characters, false);
    String text = characters.flip().toString();
    byte[] rest = Arrays.copyOfRange(bytes.array(), bytes.position(), bytes.limit());
    return new Prefix(this, next, text, rest, bias.after(text));
  }

  /** The last token. */
  int token() {
    return token;
  }

  /** The characters that the last token finished. */
  String added() {
    return added;
  }

  /** Whether it ends in the middle of a character. */
  boolean isUnfinished() {
    return unfinished.length > 0;
  }

  Bias bias() {
    return bias;
  }

  /** The prefixes of one token, of two, and so on up to this one. */
  List<Prefix> steps() {
    Deque<Prefix> steps = new ArrayDeque<>();
    for (Prefix step = this; step.parent != null; step = step.parent) {
      steps.addFirst(step);
    }
    return List.copyOf(steps);
  }
}
