package org.tingwen.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLEncoder;
import org.apache.lucene.util.IOConsumer;

/** Sends files for the browser to save. */
public final class Downloads {
  /** What Jetty takes for an order to break the connection off. */
  private static final int ABORT = -1;

  private Downloads() {}

  public static void send(Context context, String fileName, String mediaType, String text) {
    name(context, fileName);
    context.contentType(mediaType + "; charset=utf-8").result(text.getBytes(UTF_8));
  }

  /** Sends text as it is made. If that fails midway, the download fails, and is not left short. */
  public static void stream(
      Context context, String fileName, String mediaType, IOConsumer<Writer> text)
      throws IOException {
    name(context, fileName);
    context.contentType(mediaType + "; charset=utf-8");
    Writer out = new OutputStreamWriter(context.res().getOutputStream(), UTF_8);
    try {
      text.accept(out);
      out.flush();
    } catch (IOException | RuntimeException e) {
      if (context.res().isCommitted()) {
        context.res().sendError(ABORT);
      } else {
        context.res().resetBuffer();
        context.removeHeader(Header.CONTENT_DISPOSITION);
      }
      throw e;
    }
  }

  /** Says under what name the response is to be saved. */
  public static void name(Context context, String fileName) {
    String safe = fileName.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", "_");
    String encoded = URLEncoder.encode(safe, UTF_8).replace("+", "%20");
    context.header(Header.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + encoded);
  }
}
