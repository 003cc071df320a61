package org.tingwen.benchmarks.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.tingwen.benchmarks.experiment.Trial;

/** The master and two workers of {@code spark/cluster}, which run until this is closed. */
final class LocalCluster implements Closeable {
  private static final String SCRIPT = Trial.ROOT.resolve("spark/cluster").toString();

  private final Path state;

  LocalCluster(Path state) throws IOException {
    this.state = state;
    run(System.out::println, List.of(SCRIPT, "start"));
  }

  /**
   * Holds each worker to a core of its own, as on a machine of its own. Otherwise a lone worker's
   * compiler would have the other's core.
   */
  void pinWorkers() throws IOException {
    for (int core = 0; core < 2; core++) {
      run(line -> {}, List.of("taskset", "-apc", "" + core, "" + worker(core + 1).pid()));
    }
  }

  /** Runs the job on so many workers, and hands over each line that it prints. */
  void submit(Path archive, Path index, int workers, IOConsumer<String> lines) throws IOException {
    List<String> command = new ArrayList<>(List.of(SCRIPT, "submit"));
    command.addAll(List.of("--conf", "spark.cores.max=" + workers));
    command.addAll(List.of(archive.toString(), "--index", index.toString(), "--model", "built-in"));
    run(lines, command);
  }

  /** Kills a worker and its executor without warning, and tells how many processes that was. */
  int killWorker() throws IOException {
    ProcessHandle worker = worker(1);
    List<ProcessHandle> executors = worker.children().toList();
    worker.destroyForcibly();
    executors.forEach(ProcessHandle::destroyForcibly);
    return 1 + executors.size();
  }

  private ProcessHandle worker(int number) throws IOException {
    String pid = Files.readString(state.resolve("worker-" + number + ".pid")).strip();
    return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
  }

  private void run(IOConsumer<String> lines, List<String> command) throws IOException {
    var builder = new ProcessBuilder(command).redirectError(Redirect.INHERIT);
    builder.environment().put("TINGWEN_CLUSTER", state.toString());
    Process process = builder.start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        lines.accept(line);
      }
      int status = process.onExit().join().exitValue();
      if (status != 0) {
        throw new IOException("exit code " + status + " from: " + String.join(" ", command));
      }
    } finally {
      process.destroy();
    }
  }

  @Override
  public void close() throws IOException {
    run(System.out::println, List.of(SCRIPT, "stop"));
  }
}
