package org.tingwen.searcher.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws precision against recall as SVG. */
public final class PrecisionRecallPlot {
  private static final int LEFT = 60;
  private static final int TOP = 20;
  private static final int SIDE = 400;
  private static final int TICKS = 5;

  /** Told apart by dashes too, for print and for the colour-blind. */
  private static final List<String> STROKES =
      List.of(
          "stroke=\"#0072b2\" stroke-dasharray=\"2 4\"",
          "stroke=\"#009e73\" stroke-dasharray=\"8 4\"",
          "stroke=\"#d55e00\"");

  private final StringBuilder svg = new StringBuilder();

  private PrecisionRecallPlot() {}

  /** A whole SVG document with a curve for each evaluation, labelled by its key. */
  public static String svg(Map<String, Evaluation> curves) {
    PrecisionRecallPlot plot = new PrecisionRecallPlot();
    plot.axes();
    int index = 0;
    for (Map.Entry<String, Evaluation> curve : curves.entrySet()) {
      plot.curve(curve.getKey(), curve.getValue().precisionByRecall(), index++);
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 470" width="600" height="470" \
        font-family="sans-serif" font-size="13">
        <title>Precision against recall</title>
        <rect width="600" height="470" fill="white"/>
        """
        + plot.svg
        + "</svg>\n";
  }

  private void axes() {
    for (int tick = 0; tick <= TICKS; tick++) {
      double value = (double) tick / TICKS;
      String label = String.format(Locale.ROOT, "%.1f", value);
      line("stroke=\"#ddd\"", point(x(0), y(value)) + point(x(1), y(value)));
      line("stroke=\"#ddd\"", point(x(value), y(0)) + point(x(value), y(1)));
      text(x(0) - 8, y(value) + 4, "text-anchor=\"end\"", label);
      text(x(value), y(0) + 18, "text-anchor=\"middle\"", label);
    }
    text(x(0.5), y(0) + 40, "text-anchor=\"middle\"", "Recall");
    text(-y(0.5), 18, "text-anchor=\"middle\" transform=\"rotate(-90)\"", "Precision");
  }

  private void curve(String name, List<Double> precisions, int index) {
    String stroke = STROKES.get(index % STROKES.size()) + " stroke-width=\"2\"";
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < precisions.size(); i++) {
      points.append(point(x(i / (precisions.size() - 1.0)), y(precisions.get(i))));
    }
    line(stroke, points.toString());
    double row = TOP + 10 + 22.0 * index;
    line(stroke, point(x(1) + 14, row) + point(x(1) + 44, row));
    text(x(1) + 50, row + 4, "", name.replace("&", "&amp;").replace("<", "&lt;"));
  }

  private void line(String attributes, String points) {
    svg.append("<polyline fill=\"none\" " + attributes + " points=\"" + points.strip() + "\"/>\n");
  }

  private void text(double x, double y, String attributes, String text) {
    svg.append(
        String.format(
            Locale.ROOT, "<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>%n", x, y, attributes, text));
  }

  private static String point(double x, double y) {
    return String.format(Locale.ROOT, "%.1f,%.1f ", x, y);
  }

  private static double x(double recall) {
    return LEFT + SIDE * recall;
  }

  private static double y(double precision) {
    return TOP + SIDE * (1 - precision);
  }
}
