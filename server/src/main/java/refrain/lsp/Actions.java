package refrain.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import refrain.clones.Copy;
import refrain.clones.Kind;
import refrain.clones.Suspect;
import refrain.drift.Divergence;
import refrain.drift.Transfer;
import refrain.live.FileFindings;
import refrain.live.IgnoreEdit;
import refrain.live.LiveWorkspace;
import refrain.live.Occurrence;
import refrain.live.Replacement;
import refrain.live.Wording;
import refrain.text.Range;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** The code actions for one selection, those that mend something first. */
final class Actions {
  private static final int MAX_FINDINGS = 3;
  private static final int MAX_JUMPS = 5;

  private final LiveWorkspace workspace;
  private final Navigation navigation;
  private final Edits edits;
  private final Abilities client;
  private final Path path;
  private final List<Object> actions = new ArrayList<>();
  private final Set<String> titles = new HashSet<>();

  Actions(LiveWorkspace workspace, Navigation navigation, Edits edits, Path path) {
    this.workspace = workspace;
    this.navigation = navigation;
    this.edits = edits;
    this.client = navigation.client().can();
    this.path = path;
  }

  /** Each is a {@link CodeAction}, or a {@link Command} for a client that knows no other. */
  List<Object> of(FileFindings here) {
    here.suspects().stream().limit(MAX_FINDINGS).forEach(this::rename);
    here.divergences().stream().limit(MAX_FINDINGS).forEach(this::transfer);
    for (Divergence divergence : here.divergences().stream().limit(1).toList()) {
      visit(divergence.copy(), divergence.siblings());
    }
    List<Occurrence> occurrences = here.occurrences().stream().limit(MAX_FINDINGS).toList();
    for (Occurrence occurrence : occurrences) {
      visit(occurrence.copy(), occurrence.others(Navigation.MAX_COMPARED));
    }
    occurrences.forEach(occurrence -> ignore(occurrence, occurrences.size() > 1));
    return actions;
  }

  private void rename(Suspect suspect) {
    Range name = FileFindings.rangeOf(suspect.file(), suspect.token());
    if (workspace.text(suspect.file()) != null) {
      offer(
          "Rename to '" + suspect.expected() + "'",
          List.of(new Replacement(path, name, suspect.expected())),
          true);
    }
  }

  private void transfer(Divergence divergence) {
    Transfer transfer = divergence.transfer(workspace::text);
    int changed = transfer.changed().size();
    int all = divergence.siblings().size();
    offer(
        "Apply this change to the other copies"
            + (changed < all ? " (" + changed + " of " + all + " can take it)" : ""),
        transfer.edits().stream()
            .map(edit -> new Replacement(edit.file().path(), edit.range(), edit.text()))
            .toList(),
        false);
  }

  private void visit(Copy copy, List<Copy> others) {
    if (client.comparesCopies()) {
      String which =
          others.size() == 1 ? "the copy " + Wording.place(others.get(0), copy) : "a copy";
      offer(navigation.compare("Compare with " + which, copy, others));
    }
    for (Copy other : others.subList(0, Math.min(MAX_JUMPS, others.size()))) {
      String title = "Go to the copy " + Wording.place(other, copy);
      offer(navigation.show(title, other.file().path(), other.range()));
    }
  }

  private void ignore(Occurrence here, boolean namesLines) {
    SourceFile file = here.copy().file();
    Text text = workspace.text(file);
    Range extent = here.extent();
    String title =
        (here.duplicate().kind() == Kind.RUN ? "Ignore these repetitions" : "Ignore this copy")
            + (namesLines
                ? " (lines " + extent.start().line() + "–" + extent.end().line() + ")"
                : "");
    if (text != null && !titles.contains(title)) {
      titles.add(title);
      offer(title, IgnoreEdit.around(extent, file, text), false);
    }
  }

  private void offer(String title, List<Replacement> replacements, boolean preferred) {
    if (replacements.isEmpty()) {
      return;
    }
    if (!client.takesActionLiterals()) {
      if (client.appliesEdits()) {
        actions.add(edits.command(title, replacements));
      }
      return;
    }
    boolean elsewhere = replacements.stream().anyMatch(each -> !each.path().equals(path));
    CodeAction action = literal(title);
    if (elsewhere && client.resolvesEdits()) {
      // VS Code does not check the versions in an action's edit, but resolves it at the click.
      action.setData(edits.ticket(title, replacements));
    } else if (elsewhere && !client.takesVersionedEdits() && client.appliesEdits()) {
      action.setCommand(edits.command(title, replacements));
    } else {
      action.setEdit(edits.edit(replacements));
    }
    if (preferred) {
      action.setIsPreferred(true);
    }
    actions.add(action);
  }

  private void offer(Command command) {
    if (titles.add(command.getTitle())) {
      CodeAction action = literal(command.getTitle());
      action.setCommand(command);
      actions.add(client.takesActionLiterals() ? action : command);
    }
  }

  static CodeAction literal(String title) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    return action;
  }
}
