package org.tingwen.benchmarks.recognition;

import java.util.List;
import org.tingwen.benchmarks.experiment.Trial;

/** Reports the figures of a Markdown table of steps. */
final class StepTable {
  private StepTable() {}

  /** Prints it, and reports the first number of each cell in the columns of the dev sets. */
  static void report(String table, Trial trial) {
    System.out.print(table);
    List<String[]> rows = table.lines().map(line -> line.split(" ?\\| ?", -1)).toList();
    String[] header = rows.get(0);
    for (String[] row : rows.subList(2, rows.size())) {
      for (int column = 2; column < header.length; column++) {
        if (header[column].startsWith("dev-")) {
          trial.report(
              row[1] + ", " + header[column], Double.parseDouble(row[column].split(" ", -1)[0]));
        }
      }
    }
  }
}
