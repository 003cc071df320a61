package org.tingwen.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Reads the parameters in a request's address, and names the one that is wrong. */
public record Parameters(Context context) {
  public String required(String name) {
    String value = context.queryParam(name);
    if (value == null) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "the parameter " + name + " is missing or badly encoded");
    }
    return value;
  }

  public int count(String name, int fallback) {
    String value = matching(name, "\\d{1,9}", "a whole number of up to nine digits");
    return value == null ? fallback : Integer.parseInt(value);
  }

  public double seconds(String name, double fallback) {
    String value = matching(name, "\\d{1,9}(\\.\\d{1,20})?", "a number of seconds");
    return value == null ? fallback : Double.parseDouble(value);
  }

  public double probability(String name, double fallback) {
    String value = matching(name, "0|0?\\.\\d{1,20}|1(\\.0{1,20})?", "a number from 0 to 1");
    return value == null ? fallback : Double.parseDouble(value);
  }

  public boolean flag(String name) {
    return Boolean.parseBoolean(matching(name, "true|false", "true or false"));
  }

  public @Nullable LocalDate date(String name) {
    String value = context.queryParam(name);
    if (value == null) {
      return null;
    }
    try {
      return LocalDate.parse(value);
    } catch (DateTimeParseException e) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          "bad-dates",
          name + " must be a date such as 2024-07-25, not '" + value + "'");
    }
  }

  public static Refusal malformed(String name, String expected, String value) {
    return new Refusal(
        HttpStatus.BAD_REQUEST, name + " must be " + expected + ", not '" + value + "'");
  }

  private @Nullable String matching(String name, String pattern, String expected) {
    String value = context.queryParam(name);
    if (value != null && !value.matches(pattern)) {
      throw malformed(name, expected, value);
    }
    return value;
  }
}
