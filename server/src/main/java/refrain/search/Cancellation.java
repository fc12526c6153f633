package refrain.search;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The caller's way to stop a query. It is asked often, and from several threads. */
record Cancellation(BooleanSupplier requested) {
  void check() {
    if (requested.getAsBoolean()) {
      throw new CancellationException("the search was cancelled");
    }
  }
}
