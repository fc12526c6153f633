package refrain.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import refrain.workspace.FoundFile;
import refrain.workspace.Selection;
import refrain.workspace.Walker;

/** Decides which files are searched, and for which of them a shard still speaks. */
final class Inventory {
  /** The exclusions in the settings are about clones; search leaves out only what git would. */
  private static final Selection EVERYTHING = new Selection(List.of(), true, false, Long.MAX_VALUE);

  private Inventory() {}

  static Walker walker(List<Path> roots, Consumer<String> warnings) {
    return new Walker(roots, EVERYTHING, warnings);
  }

  /** A document for each file, in the same order. */
  static List<Document> match(List<FoundFile> files, List<Shard> shards) {
    Map<Path, List<Document.Stored>> versions = new HashMap<>();
    for (Shard shard : shards) {
      for (Document.Stored stored : shard.documents()) {
        List<Document.Stored> known = versions.get(stored.path());
        if (known == null) {
          known = new ArrayList<>(1);
          versions.put(stored.path(), known);
        }
        known.add(stored);
      }
    }
    Document[] documents = new Document[files.size()];
    Parallel.forEach(
        documents.length,
        () ->
            index -> {
              FoundFile file = files.get(index);
              documents[index] = current(file, versions.getOrDefault(file.path(), List.of()));
            });
    return Arrays.asList(documents);
  }

  /** The first of a file's versions that is up to date, or else the file itself. */
  static Document current(FoundFile file, List<? extends Document> versions) {
    for (Document version : versions) {
      if (version.stamp().vouchesFor(file)) {
        return version;
      }
    }
    return new Document.OnDisk(file, false);
  }
}
