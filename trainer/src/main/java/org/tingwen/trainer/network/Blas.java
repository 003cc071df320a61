package org.tingwen.trainer.network;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.tingwen.recognizer.features.Frames;

/** Matrix products by OpenBLAS, on the calling thread, through native buffers that it reuses. */
final class Blas {
  private static final ThreadLocal<List<Buffer>> BUFFERS =
      ThreadLocal.withInitial(() -> Stream.generate(Buffer::new).limit(4).toList());

  static {
    Loader.load(openblas_nolapack.class);
    openblas_nolapack.blas_set_num_threads(1);
  }

  private Blas() {}

  /** One of the four buffers of this thread. What it held before is free to be overwritten. */
  static Buffer buffer(int number) {
    return BUFFERS.get().get(number);
  }

  /** A matrix in native memory. */
  static final class Buffer {
    private FloatPointer pointer = new FloatPointer(1);
    private FloatBuffer floats = pointer.asBuffer();
    private int height;
    private int width;

    private void shape(int newHeight, int newWidth) {
      height = newHeight;
      width = newWidth;
      if (floats.capacity() < height * width) {
        pointer.close();
        pointer = new FloatPointer(3L * height * width / 2);
        floats = pointer.asBuffer();
      }
      floats.clear();
    }

    /** Lays the rows end to end and regards them as a matrix of the given width. */
    Buffer load(float[][] rows, int asWidth) {
      shape(rows.length * rows[0].length / asWidth, asWidth);
      for (float[] row : rows) {
        floats.put(row);
      }
      return this;
    }

    /** Becomes {@code scale * left * right + keep * this}, either factor perhaps transposed. */
    Buffer product(
        float scale, Buffer left, boolean flipLeft, Buffer right, boolean flipRight, float keep) {
      shape(flipLeft ? left.width : left.height, flipRight ? right.height : right.width);
      cblas_sgemm(
          CblasRowMajor,
          flipLeft ? CblasTrans : CblasNoTrans,
          flipRight ? CblasTrans : CblasNoTrans,
          height,
          width,
          flipLeft ? left.height : left.width,
          scale,
          left.pointer,
          left.width,
          right.pointer,
          right.width,
          keep,
          pointer,
          width);
      return this;
    }

    Buffer copy(Buffer other) {
      shape(other.height, other.width);
      floats.put(0, other.floats, 0, height * width);
      return this;
    }

    /** The contents, cut into so many equal rows. */
    float[][] rows(int count) {
      float[][] rows = new float[count][];
      floats.clear();
      for (int i = 0; i < count; i++) {
        rows[i] = new float[height * width / count];
        floats.get(rows[i]);
      }
      return rows;
    }

    void addTo(float[][] rows) {
      float[] addend = new float[width];
      floats.clear();
      for (float[] row : rows) {
        floats.get(addend);
        Frames.addScaled(row, addend, 1);
      }
    }
  }
}
