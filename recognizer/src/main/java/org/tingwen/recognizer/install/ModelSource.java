package org.tingwen.recognizer.install;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where to get a model: a folder, an archive, the URL of an archive, or a name. Immutable. */
public final class ModelSource {
  private static final String SENSE_VOICE = "sensevoice";
  private static final String RELEASES =
      "https://github.com/k2-fsa/sherpa-onnx/releases/download/asr-models";

  /** Not the one of 2025-09-09, which is tuned for Cantonese. */
  private static final String SENSE_VOICE_ARCHIVE =
      "sherpa-onnx-sense-voice-zh-en-ja-ko-yue-int8-2024-07-17.tar.bz2";

  private static final String SENSE_VOICE_LICENCE =
      "SenseVoice-Small, by Alibaba's FunAudioLLM, is under the FunASR Model Open Source License"
          + " Agreement 1.1, which asks for attribution and sets further conditions:"
          + " https://github.com/modelscope/FunASR/blob/main/MODEL_LICENSE";

  private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+://.*");
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)\\.(zip|tgz|tbz2|tar|tar\\.gz|tar\\.bz2)$");

  private final URI location;
  private final String name;
  private final @Nullable String licence;
  private final @Nullable String sha256;

  private ModelSource(
      URI location, String name, @Nullable String licence, @Nullable String sha256) {
    this.location = location;
    this.name = name;
    this.licence = licence;
    this.sha256 = sha256;
  }

  /**
   * Reads {@code sensevoice}, an HTTP or HTTPS address, or else a path. Nothing is opened yet.
   *
   * @throws IllegalArgumentException for an address of another kind
   */
  public static ModelSource of(String source) {
    if (source.equals(SENSE_VOICE)) {
      return senseVoice(RELEASES, null);
    }
    if (source.isBlank()) {
      throw new IllegalArgumentException("the source of a model cannot be empty");
    }
    URI location =
        URL.matcher(source).matches()
            ? address(source)
            : Path.of(source).toAbsolutePath().normalize().toUri();
    String file = location.getPath().replaceFirst("/$", "").replaceFirst("(?s).*/", "");
    String name = EXTENSION.matcher(file).replaceFirst("").replaceAll("[^\\p{L}\\p{N}._-]+", "-");
    return new ModelSource(location, name, null, null);
  }

  private static ModelSource senseVoice(String folder, @Nullable String sha256) {
    URI archive = address(folder.replaceFirst("/$", "") + "/" + SENSE_VOICE_ARCHIVE);
    return new ModelSource(archive, SENSE_VOICE, SENSE_VOICE_LICENCE, sha256);
  }

  private static URI address(String text) {
    try {
      URI address = new URI(text.replace(" ", "%20"));
      if (Download.canFetch(address)) {
        return address;
      }
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("not a valid address: " + e.getMessage(), e);
    }
    throw new IllegalArgumentException("not an HTTP or HTTPS address: " + text);
  }

  /** Takes a named model's archive from a folder at another address. */
  public ModelSource withMirror(String address) {
    if (licence == null) {
      throw new IllegalArgumentException("a mirror is only for the name " + SENSE_VOICE);
    }
    return senseVoice(address, sha256);
  }

  /** Refuses an archive that has another SHA-256 than this one, in hexadecimal. */
  public ModelSource withSha256(String checksum) {
    if (!checksum.matches("\\p{XDigit}{64}")) {
      throw new IllegalArgumentException("a SHA-256 is 64 hexadecimal digits, not " + checksum);
    }
    return new ModelSource(location, name, licence, checksum.toLowerCase(Locale.ROOT));
  }

  /** A name to install it under. */
  public String name() {
    return name;
  }

  /** The terms of a named model, which can be shown before it is downloaded. */
  public Optional<String> licence() {
    return Optional.ofNullable(licence);
  }

  Optional<String> sha256() {
    return Optional.ofNullable(sha256);
  }

  URI location() {
    return location;
  }

  boolean isLocal() {
    return Objects.equals(location.getScheme(), "file");
  }

  /** The path, or the address without anything in it that may be secret. */
  @Override
  public String toString() {
    return isLocal() ? Path.of(location).toString() : Download.shown(location);
  }
}
