package org.tingwen.cli.shared;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.audio.Track;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that chooses among a recording's tracks and channels. */
public final class TrackOption {
  @Option(
      names = "--track",
      paramLabel = "TRACK",
      converter = Parser.class,
      description =
          "The sound to use: a track's number, left, right, 2:left, or auto, which prefers Chinese.")
  private @Nullable Track track;

  public Optional<Track> given() {
    return Optional.ofNullable(track);
  }

  private static final class Parser implements CommandLine.ITypeConverter<Track> {
    @Override
    public Track convert(String text) {
      try {
        return Track.parse(text);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    }
  }
}
