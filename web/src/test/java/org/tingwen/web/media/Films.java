package org.tingwen.web.media;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Videos whose picture tells its own time: it gets brighter by the second. */
public final class Films {
  private static final double LUMA_A_SECOND = 4;
  private static final int BLACK = 16;
  private static final int WHITE = 235;

  private Films() {}

  /** FFmpeg's arguments for such a picture as an input, of up to 50 seconds. */
  public static String picture(int from, int seconds) {
    return "-f lavfi -i color=s=64x36:r=25:d=%d,geq=lum=%d+%s*(T+%d):cb=128:cr=128"
        .formatted(seconds, BLACK, LUMA_A_SECOND, from);
  }

  /** The second at which the picture has this grey, from 0 to 255. */
  public static double secondOf(double grey) {
    return grey * (WHITE - BLACK) / 255 / LUMA_A_SECOND;
  }

  public static double secondOf(byte[] jpeg) throws IOException {
    return secondOf(ImageIO.read(new ByteArrayInputStream(jpeg)).getRGB(8, 8) & 0xff);
  }
}
