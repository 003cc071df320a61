package org.tingwen.web.http;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * The JSON that a client sent.
 *
 * @param form what it should look like, which is the answer to any that does not
 */
public record JsonBody(JsonNode json, String form) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public static JsonBody of(Context context, String form) throws IOException {
    try {
      return new JsonBody(JSON.readTree(context.bodyAsBytes()), form);
    } catch (JacksonException | CharConversionException e) {
      throw Refusal.badRequest(form + "; this body is not JSON in UTF-8");
    }
  }

  public int integer(String name) {
    return field(name, JsonNode::isInt).intValue();
  }

  public double number(String name) {
    return field(name, JsonNode::isNumber).doubleValue();
  }

  public String text(String name) {
    return field(name, JsonNode::isTextual).textValue();
  }

  /** Text of at most so many characters, which {@code what} names if it has more. */
  public String text(String name, String what, int limit) {
    String text = text(name);
    if (text.codePointCount(0, text.length()) > limit) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          "text-too-long",
          String.format(Locale.ROOT, "%s is longer than the limit of %,d characters", what, limit));
    }
    return text;
  }

  /** False if it is left out. */
  public boolean flag(String name) {
    return has(name) && field(name, JsonNode::isBoolean).booleanValue();
  }

  public boolean has(String name) {
    return json.hasNonNull(name);
  }

  public List<JsonBody> list(String name) {
    return field(name, JsonNode::isArray)
        .valueStream()
        .map(item -> new JsonBody(item, form))
        .toList();
  }

  private JsonNode field(String name, Predicate<JsonNode> fits) {
    if (!fits.test(json.path(name))) {
      throw Refusal.badRequest(form);
    }
    return json.path(name);
  }
}
