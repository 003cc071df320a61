package org.tingwen.benchmarks.training;

import static org.bytedeco.dnnl.global.dnnl.DNNL_ARG_DST;
import static org.bytedeco.dnnl.global.dnnl.DNNL_ARG_SRC;
import static org.bytedeco.dnnl.global.dnnl.DNNL_ARG_WEIGHTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.bytedeco.dnnl.IntMemoryMap;
import org.bytedeco.dnnl.engine;
import org.bytedeco.dnnl.matmul;
import org.bytedeco.dnnl.memory;
import org.bytedeco.dnnl.reorder;
import org.bytedeco.dnnl.stream;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.tingwen.trainer.network.MatrixKernel;

/**
 * Matrix products by oneDNN, with the factors rounded to bfloat16: twice as fast as OpenBLAS on an
 * AMD processor that has AVX-512 BF16. With Intel's it is half as fast, and is not used. It stays
 * out of the archives, which it would make a fifth larger.
 */
public final class Bfloat16Kernel implements MatrixKernel {
  private static final long BYTES = 2;
  private static final ThreadLocal<Workspace> WORKSPACES = ThreadLocal.withInitial(Workspace::new);

  /** oneDNN takes its number of threads from the environment alone. */
  @Override
  public boolean isAvailable() {
    return "1".equals(System.getenv("OMP_NUM_THREADS"))
        && hasInstructions()
        && processorHas("AuthenticAMD");
  }

  static boolean hasInstructions() {
    return processorHas("avx512_bf16");
  }

  private static boolean processorHas(String trait) {
    try {
      return Files.readString(Path.of("/proc/cpuinfo")).contains(trait);
    } catch (IOException notLinux) {
      return false;
    }
  }

  @Override
  public void multiply(Shape shape, FloatPointer left, FloatPointer right, FloatPointer product) {
    WORKSPACES.get().multiply(shape, left, right, product);
  }

  /** One thread's compiled products, and its room for the rounded factors. */
  private static final class Workspace {
    private final engine cpu = new engine(engine.kind.cpu, 0);
    private final stream queue = new stream(cpu);
    private final Map<Shape, Product> products = new HashMap<>();
    private BytePointer room = new BytePointer(1);

    void multiply(Shape shape, FloatPointer left, FloatPointer right, FloatPointer result) {
      long leftSize = BYTES * shape.height() * shape.depth();
      long size = leftSize + BYTES * shape.depth() * shape.width();
      if (room.capacity() < size) {
        room.close();
        room = new BytePointer(2 * size);
      }
      Product product = products.computeIfAbsent(shape, Product::new);
      product.left.round(left, room.position(0));
      product.right.round(right, room.position(leftSize));
      product.result.set_data_handle(result);
      product.primitive.execute(queue, product.arguments);
    }

    private memory matrix(int height, int width, boolean transposed, memory.data_type type) {
      var order = transposed ? memory.format_tag.ba : memory.format_tag.ab;
      return new memory(new memory.desc(new long[] {height, width}, type, order), cpu, null);
    }

    private final class Factor {
      final memory exact;
      final memory rounded;
      final reorder rounding;

      Factor(int height, int width, boolean transposed) {
        exact = matrix(height, width, transposed, memory.data_type.f32);
        rounded = matrix(height, width, transposed, memory.data_type.bf16);
        rounding = new reorder(exact, rounded);
      }

      void round(FloatPointer from, BytePointer to) {
        exact.set_data_handle(from);
        rounded.set_data_handle(to);
        rounding.execute(queue, exact, rounded);
      }
    }

    private final class Product {
      final Factor left;
      final Factor right;
      final memory result;
      final matmul primitive;
      final IntMemoryMap arguments = new IntMemoryMap();

      Product(Shape shape) {
        left = new Factor(shape.height(), shape.depth(), shape.transposeLeft());
        right = new Factor(shape.depth(), shape.width(), shape.transposeRight());
        result = matrix(shape.height(), shape.width(), false, memory.data_type.f32);
        primitive =
            new matmul(
                new matmul.primitive_desc(
                    cpu, left.rounded.get_desc(), right.rounded.get_desc(), result.get_desc()));
        arguments.put(DNNL_ARG_SRC, left.rounded);
        arguments.put(DNNL_ARG_WEIGHTS, right.rounded);
        arguments.put(DNNL_ARG_DST, result);
      }
    }
  }
}
