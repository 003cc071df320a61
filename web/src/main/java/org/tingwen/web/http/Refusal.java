package org.tingwen.web.http;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.function.Supplier;

/** Ends a request with a status and a message for the client. */
public final class Refusal extends HttpResponseException {
  private static final long serialVersionUID = 1;

  private final String code;

  public Refusal(HttpStatus status, String message) {
    this(status, "", message);
  }

  /** With a code for the cause, by which the page says it in another language. */
  public Refusal(HttpStatus status, String code, String message) {
    super(status.getCode(), message);
    this.code = code;
  }

  String code() {
    return code;
  }

  public static Refusal badRequest(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST, message);
  }

  /**
   * Makes something of what the client sent. Only here is an {@link IllegalArgumentException} the
   * client's fault, so the work must be no more than parsing and checking.
   */
  public static <T> T unlessValid(Supplier<T> parsing) {
    return unlessValid("", parsing);
  }

  /** As that, and the refusal has a code. */
  public static <T> T unlessValid(String code, Supplier<T> parsing) {
    try {
      return parsing.get();
    } catch (IllegalArgumentException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST, code, String.valueOf(e.getMessage()));
    }
  }
}
