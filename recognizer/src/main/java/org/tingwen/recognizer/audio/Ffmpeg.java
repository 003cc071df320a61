package org.tingwen.recognizer.audio;

import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_INVALIDDATA;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.av_strerror;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;
import org.tingwen.mandarin.encoding.FileNames;
import org.tingwen.recognizer.natives.NativeLibrary;

/** Opens files with the bundled FFmpeg, and puts its error codes into words. */
final class Ffmpeg {
  /** Containers that hold their own sound. Playlists, which name other files, are left out. */
  private static final String FORMATS =
      "aac,ac3,aiff,amr,amrnb,amrwb,ape,asf,au,avi,caf,dts,dv,eac3,flac,flv,loas,matroska,mov,mp3,"
          + "mpeg,mpegts,mxf,nistsphere,ogg,rm,tta,voc,w64,wav,wtv,wv";

  private static final NativeLibrary LIBRARY = NativeLibrary.ofJavaCpp("FFmpeg", Ffmpeg::load);

  private Ffmpeg() {}

  private static void load() {
    av_log_set_level(AV_LOG_QUIET);
    Loader.load(avformat.class);
  }

  /** Opens a file as if it began at this byte. */
  static AVFormatContext open(Path file, long start) throws IOException {
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    if (!Files.isRegularFile(file)) {
      throw new AudioException("not a regular file");
    }
    if (Files.size(file) == 0) {
      throw new AudioException("the file is empty");
    }
    LIBRARY.require();
    var format = new AVFormatContext(null);
    var options = new AVDictionary(null);
    av_dict_set(options, "protocol_whitelist", start == 0 ? "file" : "subfile,file", 0);
    av_dict_set(options, "format_whitelist", FORMATS, 0);
    String part = start == 0 ? "" : "subfile,,start," + start + ",end,0,,:";
    byte[] protocol = (part + "file:").getBytes(StandardCharsets.US_ASCII);
    byte[] name = FileNames.bytesOf(file);
    byte[] address =
        ByteBuffer.allocate(protocol.length + name.length + 1).put(protocol).put(name).array();
    try (var url = new BytePointer(address)) {
      int status = avformat_open_input(format, url, null, options);
      if (status == AVERROR_INVALIDDATA) {
        throw new AudioException("not audio in a known format, or damaged");
      }
      check(status, "cannot be opened as audio");
      return format;
    } finally {
      av_dict_free(options);
    }
  }

  /** Returns the status of an FFmpeg call unless it is an error. */
  static int check(int status, String failure) throws AudioException {
    if (status >= 0) {
      return status;
    }
    byte[] text = new byte[128];
    av_strerror(status, text, text.length);
    String cause = new String(text, StandardCharsets.UTF_8).trim().toLowerCase(Locale.ROOT);
    throw new AudioException(failure + ": " + cause);
  }
}
