package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.writing.Script;
import org.tingwen.recognizer.readable.ReadableText;
import org.tingwen.web.http.Parameters;

/**
 * The characters in which a request wants to read.
 *
 * @param script null for those of each story
 */
record ScriptChoice(@Nullable Script script) {
  static ScriptChoice of(Context context) {
    String name = context.queryParam("script");
    return new ScriptChoice(
        switch (name == null ? "" : name) {
          case "" -> null;
          case "hans" -> Script.HANS;
          case "hant" -> Script.HANT;
          default -> throw Parameters.malformed("script", "hans or hant", String.valueOf(name));
        });
  }

  ReadableText apply(ReadableText text) {
    return script == null ? text : text.in(script);
  }

  String apply(String text) {
    return script == null ? text : script.convert(text);
  }

  /** Converts what a story or a hit has for showing, and gives it back. Offsets still hold. */
  ObjectNode applyToHeading(ObjectNode json) {
    if (script != null) {
      for (String field : List.of("headline", "summary", "snippet")) {
        if (json.has(field)) {
          json.put(field, script.convert(json.path(field).asText()));
        }
      }
      if (json.path("keywords") instanceof ArrayNode keywords) {
        for (int i = 0; i < keywords.size(); i++) {
          keywords.set(i, script.convert(keywords.path(i).asText()));
        }
      }
    }
    return json;
  }
}
