package org.tingwen.recognizer.mllr;

import org.ejml.simple.SimpleMatrix;

/**
 * The cofactors of a square matrix whose rows are replaced one at a time. They are columns of its
 * inverse, which the Sherman-Morrison formula keeps up to date.
 */
public final class Cofactors {
  private SimpleMatrix inverse;

  public Cofactors(SimpleMatrix matrix) {
    inverse = matrix.invert();
  }

  /** As a column, divided by the determinant. */
  public SimpleMatrix ofRow(int row) {
    return inverse.getColumn(row);
  }

  /** Takes the new row as a column. */
  public void replaceRow(int row, SimpleMatrix values) {
    SimpleMatrix change = values.transpose().mult(inverse);
    double growth = change.get(row);
    change.set(row, growth - 1);
    inverse = inverse.plus(-1 / growth, ofRow(row).mult(change));
  }
}
