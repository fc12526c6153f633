package refrain.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import refrain.clones.Copy;
import refrain.lexer.Tokens;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/**
 * A change, carried to the siblings that can take it.
 *
 * @param edits by path and place; no two overlap
 */
public record Transfer(List<Edit> edits, List<Copy> changed, List<Refusal> refused) {
  static Transfer of(
      SourceFile source, List<Sibling> siblings, Function<SourceFile, @Nullable Text> texts) {
    Map<SourceFile, Optional<Text>> checked = new HashMap<>();
    Function<SourceFile, Optional<Text>> read =
        file -> Optional.ofNullable(texts.apply(file)).filter(text -> isTextOf(file, text));
    var transfer = new Transfer(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Sibling sibling : siblings) {
      Optional<Text> from = checked.computeIfAbsent(source, read);
      Optional<Text> to = checked.computeIfAbsent(sibling.copy.file(), read);
      String reason =
          from.isEmpty() || to.isEmpty()
              ? "a file has changed since the copies were compared"
              : transfer.carry(sibling, from.get(), to.get());
      if (reason != null) {
        transfer.refused.add(new Refusal(sibling.copy, reason));
      }
    }
    return transfer;
  }

  /** Adds a sibling's edits, or returns why not. */
  private @Nullable String carry(Sibling sibling, Text from, Text to) {
    var outline = new Outline(sibling.copy.file().tokens());
    String obstacle = new Obstacles(sibling, outline, to).first();
    if (obstacle != null) {
      return obstacle;
    }
    var rewrite = new Rewrite(sibling, outline, from, to);
    if (!rewrite.readsAsMeant()) {
      return "the change would read differently there";
    }
    if (!edits.isEmpty() && overlap(edits.get(edits.size() - 1), rewrite.edits().get(0))) {
      return "its edit would run into that of the copy before it";
    }
    edits.addAll(rewrite.edits());
    changed.add(sibling.copy);
    return null;
  }

  private static boolean overlap(Edit earlier, Edit later) {
    return earlier.file().equals(later.file())
        && earlier.range().end().compareTo(later.range().start()) >= 0;
  }

  private static boolean isTextOf(SourceFile file, Text text) {
    Tokens known = file.tokens();
    Tokens read = file.language().lex(text.utf8());
    if (!Arrays.equals(known.symbols(), read.symbols())) {
      return false;
    }
    for (int token = 0; token < known.count(); token++) {
      if (known.start(token).compareTo(read.start(token)) != 0) {
        return false;
      }
    }
    return true;
  }
}
