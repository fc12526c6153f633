package refrain.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import refrain.live.Buffer;
import refrain.live.LiveWorkspace;
import refrain.live.Replacement;
import refrain.text.Text;

/**
 * Hands edits to the client so that none meets a newer text than it was made for: with the
 * documents' versions for the client to check, or as a ticket that the server checks.
 */
final class Edits {
  static final String APPLY = "refrain.applyEdit";

  /** Enough for the menu that is open, whatever the client asks for meanwhile. */
  private static final int MAX_TICKETS = 32;

  private record Offer(String title, List<Replacement> replacements, Map<Path, Text> texts) {}

  private final LiveWorkspace workspace;
  private final Client client;
  private final Places places;
  private final Map<Integer, Offer> offers = new HashMap<>();
  private int lastTicket;

  Edits(LiveWorkspace workspace, Client client, Places places) {
    this.workspace = workspace;
    this.client = client;
    this.places = places;
  }

  WorkspaceEdit edit(List<Replacement> replacements) {
    Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
    for (Replacement each : replacements) {
      byFile
          .computeIfAbsent(each.path(), path -> new ArrayList<>())
          .add(new TextEdit(Places.range(each.range()), each.text()));
    }
    if (client.can().takesVersionedEdits()) {
      List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
      byFile.forEach((path, edits) -> changes.add(Either.forLeft(versioned(path, edits))));
      return new WorkspaceEdit(changes);
    }
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    byFile.forEach((path, edits) -> changes.put(places.uri(path), edits));
    return new WorkspaceEdit(changes);
  }

  Command ticket(String title, List<Replacement> replacements) {
    Map<Path, Text> texts = new HashMap<>();
    replacements.forEach(each -> texts.computeIfAbsent(each.path(), workspace::text));
    offers.put(++lastTicket, new Offer(title, replacements, texts));
    offers.remove(lastTicket - MAX_TICKETS);
    return new Command(title, APPLY, List.of(lastTicket));
  }

  /** Runs {@link #APPLY}. A ticket is good once, and only while its files are as they were. */
  void apply(int ticket) {
    Offer offer = offers.remove(ticket);
    if (offer == null || !isCurrent(offer)) {
      throw Connection.failure(
          ResponseErrorCode.ContentModified,
          "the code has changed since this edit was offered; ask for it again");
    }
    client.ask(
        "workspace/applyEdit",
        new ApplyWorkspaceEditParams(edit(offer.replacements()), offer.title()));
  }

  private boolean isCurrent(Offer offer) {
    for (Path path : offer.replacements().stream().map(Replacement::path).distinct().toList()) {
      Text then = offer.texts().get(path);
      Text now = workspace.text(path);
      if (then == null || now == null || !Arrays.equals(then.utf8(), now.utf8())) {
        return false;
      }
    }
    return true;
  }

  private TextDocumentEdit versioned(Path path, List<TextEdit> edits) {
    Buffer buffer = workspace.buffers().at(path);
    return new TextDocumentEdit(
        buffer == null
            ? new VersionedTextDocumentIdentifier(places.uri(path), null)
            : new VersionedTextDocumentIdentifier(buffer.uri(), buffer.version()),
        edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
  }
}
