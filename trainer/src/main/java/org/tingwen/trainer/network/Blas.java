package org.tingwen.trainer.network;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_saxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sscal;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.natives.NativeLibrary;

/** Matrix products on the calling thread, through native buffers that it reuses. */
final class Blas {
  private static final ThreadLocal<List<Buffer>> BUFFERS =
      ThreadLocal.withInitial(() -> Stream.generate(Buffer::new).limit(4).toList());

  private static final MatrixKernel LARGE_KERNEL =
      ServiceLoader.load(MatrixKernel.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(MatrixKernel::isAvailable)
          .findFirst()
          .orElse(Blas::multiply);

  private static final NativeLibrary LIBRARY = NativeLibrary.ofJavaCpp("OpenBLAS", Blas::load);

  private Blas() {}

  private static void load() {
    Loader.load(openblas_nolapack.class);
    openblas_nolapack.blas_set_num_threads(1);
  }

  /** One of the four buffers of this thread. What it held before is free to be overwritten. */
  static Buffer buffer(int number) {
    LIBRARY.require();
    return BUFFERS.get().get(number);
  }

  /** For shapes that seldom recur, on which a kernel that compiles each shape would lose time. */
  static float[][] smallProduct(
      float[][] left, boolean transposeLeft, float[][] right, boolean transposeRight) {
    Buffer first = buffer(0).load(left, left[0].length);
    Buffer second = buffer(1).load(right, right[0].length);
    Buffer product =
        buffer(2).product(Blas::multiply, first, transposeLeft, second, transposeRight);
    return product.rows(product.height);
  }

  private static void multiply(
      MatrixKernel.Shape shape, FloatPointer left, FloatPointer right, FloatPointer product) {
    cblas_sgemm(
        CblasRowMajor,
        shape.transposeLeft() ? CblasTrans : CblasNoTrans,
        shape.transposeRight() ? CblasTrans : CblasNoTrans,
        shape.height(),
        shape.width(),
        shape.depth(),
        1,
        left,
        shape.transposeLeft() ? shape.height() : shape.depth(),
        right,
        shape.transposeRight() ? shape.depth() : shape.width(),
        0,
        product,
        shape.width());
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

    /** Lays arrays end to end until they fill a matrix of the given shape. */
    Buffer load(int asHeight, int asWidth, Supplier<float[]> arrays) {
      shape(asHeight, asWidth);
      while (floats.position() < height * width) {
        floats.put(arrays.get());
      }
      return this;
    }

    /** Becomes {@code left * right}, either factor perhaps transposed. */
    Buffer product(Buffer left, boolean transposeLeft, Buffer right, boolean transposeRight) {
      return product(LARGE_KERNEL, left, transposeLeft, right, transposeRight);
    }

    private Buffer product(
        MatrixKernel kernel,
        Buffer left,
        boolean transposeLeft,
        Buffer right,
        boolean transposeRight) {
      shape(transposeLeft ? left.width : left.height, transposeRight ? right.height : right.width);
      int depth = transposeLeft ? left.height : left.width;
      kernel.multiply(
          new MatrixKernel.Shape(height, width, depth, transposeLeft, transposeRight),
          left.pointer,
          right.pointer,
          pointer);
      return this;
    }

    /** Becomes {@code keep * this + scale * other}. */
    void combine(float keep, float scale, Buffer other) {
      cblas_sscal(height * width, keep, pointer, 1);
      cblas_saxpy(height * width, scale, other.pointer, 1, pointer, 1);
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

    /** Reads the contents into one array again and again. */
    void forEachRow(float[] row, Consumer<float[]> reader) {
      floats.clear();
      while (floats.position() < height * width) {
        floats.get(row);
        reader.accept(row);
      }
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
