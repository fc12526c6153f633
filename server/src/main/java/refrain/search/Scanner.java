package refrain.search;

import java.util.List;

/** A compiled pattern that reads documents. Several threads may use it at once. */
interface Scanner {
  /** Adds the matches in the first {@code length} bytes, in order and without overlaps. */
  void scan(byte[] text, int length, Spans matches);

  /** What lets an index rule documents out: every match holds a member of each of these sets. */
  List<Literals> required();
}
