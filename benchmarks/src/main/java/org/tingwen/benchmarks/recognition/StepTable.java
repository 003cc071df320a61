package org.tingwen.benchmarks.recognition;

import java.util.List;
import java.util.function.Predicate;
import org.tingwen.benchmarks.experiment.Trial;

/** Reports the figures of a Markdown table of steps. */
final class StepTable {
  private StepTable() {}

  /** Prints it, and reports the first number of each cell in the columns that are wanted. */
  static void report(String table, Predicate<String> wanted, Trial trial) {
    System.out.print(table);
    List<String[]> rows = table.lines().map(line -> line.split(" ?\\| ?", -1)).toList();
    String[] header = rows.get(0);
    for (String[] row : rows.subList(2, rows.size())) {
      for (int column = 2; column < header.length; column++) {
        if (wanted.test(header[column])) {
          trial.report(
              row[1] + ", " + header[column], Double.parseDouble(row[column].split(" ", -1)[0]));
        }
      }
    }
  }
}
