package org.tingwen.recognizer.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_DURATION_FROM_BITRATE;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_VISUAL_IMPAIRED;
import static org.bytedeco.ffmpeg.global.avformat.av_find_best_stream;
import static org.bytedeco.ffmpeg.global.avformat.av_find_program_from_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.AV_TIME_BASE;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_get;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVProgram;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.javacpp.PointerPointer;

/** An open file, and what its header says of its sound tracks. Streams are known by their index. */
final class Container implements AutoCloseable {
  /** As in a player, a longer leap in a broadcast's timestamps is not sat through. */
  private static final double LONGEST_DROPOUT = 600;

  private static final Pattern STAMPED = Pattern.compile("mpeg.*|matroska.*|mov.*|flv|asf|rm|wtv");
  private static final Pattern CHINESE = Pattern.compile("(?i)\\b(chi|zho|cmn|zh|chs|cht)\\b");
  private static final Pattern CANTONESE = Pattern.compile("(?i)[粤粵]|[广廣][东東]|canton");

  /** The formats in which FFmpeg may stop at a second file's header, and how that begins. */
  private static final Map<String, Pattern> HEADERS =
      Map.of(
          "ogg",
          Pattern.compile("OggS\\x00\\x02"),
          "flv",
          Pattern.compile("FLV\\x01[\\x01\\x04\\x05]\\x00{3}\\x09"));

  /** FFmpeg takes such a header for the end, or for a packet of megabytes to skip. */
  private static final int SUSPECT_SKIP_BYTES = 1 << 22;

  private final Path file;
  private final ProgramMaps programMaps;
  private final String name;
  private AVFormatContext format;

  /** The byte of the file at which the open part starts. */
  private long start;

  Container(Path file) throws IOException {
    this.file = file;
    programMaps = new ProgramMaps(file);
    format = probe(file, 0);
    name = format.iformat().name().getString();
  }

  private static AVFormatContext probe(Path file, long start) throws IOException {
    AVFormatContext format = Ffmpeg.open(file, start);
    try {
      Ffmpeg.check(avformat_find_stream_info(format, (PointerPointer<?>) null), "is damaged");
      return format;
    } catch (AudioException e) {
      avformat_close_input(format);
      throw e;
    }
  }

  /**
   * Goes on in a file that was appended to this one, if it starts between these bytes of the open
   * part. The streams are then that file's.
   */
  boolean openAppended(long after, long before) throws IOException {
    long next = appendedBetween(start + after, start + Math.min(before, Long.MAX_VALUE - start));
    if (next < 0) {
      return false;
    }
    AVFormatContext appended = probe(file, next);
    if (mainTrackOf(appended) < 0) {
      avformat_close_input(appended);
      throw new AudioException("the file has no sound track");
    }
    close();
    format = appended;
    start = next;
    return true;
  }

  private long appendedBetween(long after, long before) throws IOException {
    if (name.equals("mpegts")) {
      return programMaps.nextChangeBefore(before);
    }
    Pattern header = HEADERS.get(name);
    return header == null || before - after < SUSPECT_SKIP_BYTES
        ? -1
        : FileEnds.find(header, file, after + 1, before - after);
  }

  boolean isInAppendedFile() {
    return start > 0;
  }

  /** Differs for each stream of each appended file. */
  long sourceOf(int stream) {
    return (start << Short.SIZE) + stream;
  }

  AVFormatContext format() {
    return format;
  }

  String name() {
    return name;
  }

  /** Whether it is an MPEG transport or programme stream. */
  boolean isBroadcast() {
    return name.startsWith("mpeg");
  }

  /** In the order of their numbers. More may turn up as a broadcast is read. */
  List<Integer> tracks() {
    return IntStream.range(0, format.nb_streams()).filter(this::isSound).boxed().toList();
  }

  boolean isSound(int stream) {
    return format.streams(stream).codecpar().codec_type() == AVMEDIA_TYPE_AUDIO;
  }

  int channels(int stream) {
    return format.streams(stream).codecpar().ch_layout().nb_channels();
  }

  /** Negative if there is no sound. */
  int mainTrack() {
    return mainTrackOf(format);
  }

  private static int mainTrackOf(AVFormatContext format) {
    return av_find_best_stream(format, AVMEDIA_TYPE_AUDIO, -1, -1, (AVCodec) null, 0);
  }

  /** The streams that a transcript's seconds are of. */
  List<Integer> streamsOf(Playback playback) throws AudioException {
    boolean counted = playback.timing() == Playback.Timing.COUNTED && mainTrack() >= 0;
    return counted ? List.of(mainTrack()) : choose(playback.track());
  }

  /** The stream that is meant, or several that are to be mixed. */
  List<Integer> choose(Track track) throws AudioException {
    List<Integer> tracks = tracks();
    if (mainTrack() < 0) {
      throw new AudioException("the file has no sound track");
    }
    if (track.number() > tracks.size()) {
      throw new AudioException(
          "there is no track "
              + track.number()
              + "; the file has "
              + tracks.stream().map(this::describe).collect(Collectors.joining(", ")));
    }
    List<Integer> chosen =
        track.number() == 0 ? preferred() : List.of(tracks.get(track.number() - 1));
    if (track.channel() > 0 && chosen.size() >= Math.max(2, track.channel())) {
      return List.of(chosen.get(track.channel() - 1));
    }
    if (track.channel() > channels(chosen.get(0))) {
      throw new AudioException(
          "there is no channel " + track.channel() + " in " + describe(chosen.get(0)));
    }
    return chosen;
  }

  private List<Integer> preferred() {
    List<Integer> usable = tracks().stream().filter(stream -> channels(stream) > 0).toList();
    List<Integer> chinese = usable.stream().filter(this::isMandarin).toList();
    List<Integer> best = chinese.isEmpty() ? usable : chinese;
    // A studio's file has a track for each microphone or side.
    if (best.size() > 1 && best.stream().allMatch(this::isStudioChannel)) {
      return best;
    }
    return List.of(
        chinese.isEmpty() || chinese.contains(mainTrack()) ? mainTrack() : chinese.get(0));
  }

  private boolean isStudioChannel(int stream) {
    String codec = avcodec_get_name(format.streams(stream).codecpar().codec_id()).getString();
    return channels(stream) == 1
        && (name.equals("mxf") || (name.startsWith("mov") && codec.startsWith("pcm")));
  }

  boolean isMandarin(int stream) {
    return CHINESE.matcher(language(stream)).find()
        && !CANTONESE.matcher(tag(stream, "title")).find()
        && (format.streams(stream).disposition() & AV_DISPOSITION_VISUAL_IMPAIRED) == 0;
  }

  /** Empty if it is not stated. */
  String language(int stream) {
    return tag(stream, "language").replaceFirst("^und$", "");
  }

  /** As in "track 1 (eng)". */
  String describe(int stream) {
    String language = language(stream);
    return "track "
        + (tracks().indexOf(stream) + 1)
        + (language.isEmpty() ? "" : " (" + language + ")");
  }

  /** Spares the reading of the other streams. */
  void keepOnly(int stream) {
    IntStream.range(0, format.nb_streams())
        .filter(i -> i != stream)
        .forEach(i -> format.streams(i).discard(AVDISCARD_ALL));
  }

  /** A time of a stream in seconds; NaN if it is unknown. */
  double seconds(int stream, long ticks) {
    return ticks == AV_NOPTS_VALUE
        ? Double.NaN
        : (double) ticks * av_q2d(format.streams(stream).time_base());
  }

  /** The length that the file states for a stream; 0 if it is only guessed. */
  double statedSeconds(int stream) {
    long ticks = format.streams(stream).duration();
    return ticks > 0 && format.duration_estimation_method() != AVFMT_DURATION_FROM_BITRATE
        ? seconds(stream, ticks)
        : 0;
  }

  /** Whether the format lets timestamps leap or start again. */
  boolean mayLeap() {
    return (format.iformat().flags() & AVFMT_TS_DISCONT) != 0;
  }

  Clock.Stamps stampsOf(int stream) {
    double length = mayLeap() ? 0 : (double) format.duration() / AV_TIME_BASE;
    return new Clock.Stamps(
        originOf(stream), Math.max(LONGEST_DROPOUT, length), !STAMPED.matcher(name).matches());
  }

  /** The programmes of a multiplex have unrelated clocks. */
  private double originOf(int stream) {
    AVProgram programme = av_find_program_from_stream(format, null, stream);
    if (format.nb_programs() < 2 || programme == null) {
      return format.start_time() == AV_NOPTS_VALUE
          ? Double.NaN
          : (double) format.start_time() / AV_TIME_BASE;
    }
    return IntStream.range(0, programme.nb_stream_indexes())
        .map(i -> programme.stream_index().get(i))
        .mapToDouble(other -> seconds(other, format.streams(other).start_time()))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  private String tag(int stream, String key) {
    AVDictionaryEntry entry = av_dict_get(format.streams(stream).metadata(), key, null, 0);
    return entry == null ? "" : new String(entry.value().getStringBytes(), UTF_8);
  }

  @Override
  public void close() {
    avformat_close_input(format);
  }
}
