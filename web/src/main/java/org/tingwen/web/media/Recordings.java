package org.tingwen.web.media;

import static java.util.Map.entry;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.util.IO;
import org.tingwen.web.http.Refusal;

/** Sends recordings, whole or in ranges. */
public final class Recordings {
  /** Only media types are listed, so that no file in an archive is ever run as a page. */
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          entry("aac", "audio/aac"),
          entry("aif", "audio/aiff"),
          entry("aiff", "audio/aiff"),
          entry("flac", "audio/flac"),
          entry("m4a", "audio/mp4"),
          entry("mkv", "video/x-matroska"),
          entry("mov", "video/quicktime"),
          entry("mp3", "audio/mpeg"),
          entry("mp4", "video/mp4"),
          entry("oga", "audio/ogg"),
          entry("ogg", "audio/ogg"),
          entry("opus", "audio/ogg"),
          entry("ts", "video/mp2t"),
          entry("wav", "audio/wav"),
          entry("webm", "video/webm"));

  private Recordings() {}

  public static void send(Path recording, Context context) throws IOException {
    try (SeekableByteChannel file = Files.newByteChannel(recording)) {
      ByteRange range = chooseRange(context, file.size(), RecordingVersion.of(recording).tag());
      if (startBody(context, typeOf(recording), range)) {
        InputStream bytes = Channels.newInputStream(file.position(range.start()));
        IO.copy(bytes, context.res().getOutputStream(), range.length());
      }
    }
  }

  /** Sets the headers that describe the body, and tells whether the body itself is wanted. */
  public static boolean startBody(Context context, String mediaType, ByteRange range) {
    context.contentType(mediaType);
    context.res().setContentLengthLong(range.length());
    return !context.method().equals(HandlerType.HEAD);
  }

  /** Picks the bytes to send, and says which in the response's status and headers. */
  public static ByteRange chooseRange(Context context, long size, String tag) {
    String version = '"' + tag + '"';
    context.header(Header.ACCEPT_RANGES, "bytes").header(Header.ETAG, version);
    String cachedVersion = context.header(Header.IF_RANGE);
    Optional<ByteRange> asked =
        Optional.ofNullable(context.header(Header.RANGE))
            .filter(header -> cachedVersion == null || cachedVersion.equals(version))
            .flatMap(header -> ByteRange.parse(header, size));
    if (asked.isEmpty()) {
      return new ByteRange(0, size);
    }
    ByteRange range = asked.get();
    if (range.length() == 0) {
      context.header(Header.CONTENT_RANGE, "bytes */" + size);
      throw new Refusal(
          HttpStatus.RANGE_NOT_SATISFIABLE,
          "the range lies outside the recording's " + size + " bytes");
    }
    context.status(HttpStatus.PARTIAL_CONTENT);
    context.header(
        Header.CONTENT_RANGE, "bytes " + range.start() + "-" + (range.end() - 1) + "/" + size);
    return range;
  }

  static String typeOf(Path recording) {
    String name = recording.getFileName().toString().toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    return TYPES.getOrDefault(extension, "application/octet-stream");
  }
}
