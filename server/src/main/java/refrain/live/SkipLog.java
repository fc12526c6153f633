package refrain.live;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import refrain.workspace.Skipped;

/** Names the files that are left out of the findings, each once, in the editor's log. */
final class SkipLog {
  private static final int NAMED = 20;

  private final Editor editor;
  private final Set<Skipped> told = new HashSet<>();

  SkipLog(Editor editor) {
    this.editor = editor;
  }

  void tell(Collection<Skipped> skipped) {
    List<Skipped> news = skipped.stream().sorted().filter(each -> !told.contains(each)).toList();
    told.addAll(news);
    for (Skipped each : news.subList(0, Math.min(NAMED, news.size()))) {
      editor.log("skipped " + each.path() + ": " + each.reason());
    }
    if (news.size() > NAMED) {
      editor.log(
          "skipped " + (news.size() - NAMED) + " more; 'refrain check --format json' names all");
    }
  }
}
