package org.tingwen.web.server;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.indexer.archive.Corrections;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptFormat;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;
import org.tingwen.web.media.Beeps;
import org.tingwen.web.media.Films;
import org.tingwen.web.media.Wav;

/**
 * An archive with a programme of twelve stories, a video that Chromium plays, and one that it does
 * not.
 */
final class Station {
  static final String EVENING = "2024/evening.wav";

  /** Each is said in its own ten seconds, a word every half second from the first. */
  private static final List<String> STORIES =
      List.of(
          "各位 听众 晚上 好， 欢迎 收听 晚间 新闻。",
          "市立 图书馆 今天 起 延长 开放 时间。",
          "企业家 马思克 今天 抵达 上海。",
          "中央 银行 宣布 下调 存款 利率。",
          "新 的 地铁 线路 下个月 通车。",
          "今年 粮食 产量 再创 新高。",
          "大熊猫 幼崽 首次 与 游客 见面。",
          "足球队 昨晚 赢得 关键 比赛。",
          "马思克 表示 将 扩建 工厂。",
          "博物馆 假日 参观 人数 增加。",
          "台风 明天 登陆， 沿海 渔船 已经 回港。 | 我们 已经 做好 准备。",
          "感谢 收听， 我们 明天 再会。");

  private static final String FILMED =
      """
    00:01.000 --> 00:09.000
    马斯克参观了汽车展览。

    00:22.000 --> 00:28.000
    火箭成功发射。
    """;

  private Station() {}

  static Site serve(Path folder) throws IOException {
    return new Site(
        folder,
        FakeRecognizer::new,
        new ServerOptions().withEdits(new Corrections(folder.resolve("index"))),
        Station::write);
  }

  private static void write(Path archive) throws IOException {
    Files.createDirectory(archive.resolve("2024"));
    Files.write(archive.resolve(EVENING), Wav.of(10 * STORIES.size(), 0));
    Files.writeString(
        archive.resolve("2024/evening.json"), TranscriptFormat.JSON.write("evening", evening()));
    film(archive, "show.mp4", "-c:v libopenh264 -c:a aac");
    film(archive, "capture.ts", "-c:v mpeg2video -q:v 2 -c:a mp2");
    Files.writeString(archive.resolve("show.srt"), FILMED);
    Files.writeString(archive.resolve("capture.srt"), FILMED.replace("火箭", "卫星"));
    String cuts =
        IntStream.range(0, STORIES.size())
            .mapToObj(i -> "%s,,,,,%d,%d\n".formatted(EVENING, 10 * i, 10 * i + 10))
            .collect(Collectors.joining());
    Files.writeString(
        archive.resolve("catalog.csv"),
        """
    file,title,date,time,station,start,end
    show.mp4,科技周刊,2024-07-25,19:01,晨光台,,
    capture.ts,科技周刊,2024-08-01,19:01,晨光台,,
    2024/evening.wav,晚间新闻,2024-07-25,19:00,海風電台,,
    """
            + cuts);
    Files.writeString(archive.resolve("wire.jsonl"), Site.line("wire", "电讯", "马路上的思想课程今天开讲。"));
  }

  private static void film(Path archive, String name, String coding) throws IOException {
    try {
      Beeps.ffmpeg(
          archive,
          Films.picture(0, 30) + " -f lavfi -i sine=d=30:r=48000 -ac 2 " + coding + " " + name);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  /** A bar in a story hands over to a second speaker. */
  private static Transcript evening() {
    List<Segment> segments = new ArrayList<>();
    List<Turn> turns = new ArrayList<>();
    for (int story = 0; story < STORIES.size(); story++) {
      double time = 10 * story + 1;
      String speaker = "S1";
      for (String speech : STORIES.get(story).split(" \\| ", -1)) {
        List<Word> words = new ArrayList<>();
        for (String word : speech.split(" ", -1)) {
          words.add(new Word(word, time, time + 0.5, 0.8, List.of()));
          time += 0.5;
        }
        segments.add(new Segment(words));
        turns.add(new Turn(words.get(0).start(), time, speaker, Turn.Band.WIDE, Turn.Sex.FEMALE));
        speaker = "S2";
      }
    }
    return new Transcript(10 * STORIES.size(), segments, turns, List.of(), List.of());
  }
}
