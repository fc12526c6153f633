package refrain.report;

import refrain.text.Range;

/** A range in a file, whose path is as reports spell it. */
record Place(String path, Range range) {
  int line() {
    return range.start().line();
  }

  int column() {
    return range.start().column();
  }

  int endLine() {
    return range.end().line();
  }

  int endColumn() {
    return range.end().column();
  }

  /** As in {@code a/Cart.java:10}. */
  String withLine() {
    return Escape.controls(path) + ":" + line();
  }

  /** As in {@code a/Cart.java:10:5}, which terminals and editors follow. */
  String withColumn() {
    return withLine() + ":" + column();
  }
}
