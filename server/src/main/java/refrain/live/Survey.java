package refrain.live;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refrain.clones.Findings;
import refrain.workspace.SourceFile;

/**
 * The whole workspace at one moment. Its findings take seconds where there is much code, so they
 * are worked out when first asked for, on the thread that asks, while editing goes on.
 */
public final class Survey {
  private final List<SourceFile> files;
  private final Supplier<Findings> search;
  private @Nullable Findings findings;

  Survey(List<SourceFile> files, Supplier<Findings> search) {
    this.files = files;
    this.search = search;
  }

  /** In the order of their paths. */
  public List<SourceFile> files() {
    return files.stream().sorted(Comparator.comparing(SourceFile::path)).toList();
  }

  public synchronized Findings findings() {
    if (findings == null) {
      findings = search.get();
    }
    return findings;
  }
}
