package refrain.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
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
  private static final int MAX_TICKETS = 128;

  private static final String OUTDATED =
      "the code has changed since this edit was offered; ask for it again";

  private record Offer(String title, List<Replacement> replacements, Map<Path, UUID> texts) {}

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

  int ticket(String title, List<Replacement> replacements) {
    offers.put(++lastTicket, new Offer(title, replacements, fingerprints(replacements)));
    offers.remove(lastTicket - MAX_TICKETS);
    return lastTicket;
  }

  Command command(String title, List<Replacement> replacements) {
    return new Command(title, APPLY, List.of(ticket(title, replacements)));
  }

  /** Runs {@link #APPLY}. The ticket is used up, since the edit takes a moment to come back. */
  void apply(int ticket) {
    Offer offer = ifCurrent(offers.remove(ticket));
    if (offer == null) {
      throw Connection.failure(ResponseErrorCode.ContentModified, OUTDATED);
    }
    client.ask(
        "workspace/applyEdit",
        new ApplyWorkspaceEditParams(edit(offer.replacements()), offer.title()));
  }

  /** The edit for {@code codeAction/resolve}. Clients keep quiet about an error there. */
  @Nullable WorkspaceEdit resolve(int ticket) {
    Offer offer = ifCurrent(offers.get(ticket));
    if (offer == null) {
      client.show(MessageType.Warning, "Refrain: " + OUTDATED);
      return null;
    }
    return edit(offer.replacements());
  }

  private @Nullable Offer ifCurrent(@Nullable Offer offer) {
    return offer != null && offer.texts().equals(fingerprints(offer.replacements())) ? offer : null;
  }

  /** A file that cannot be read has none. */
  private Map<Path, UUID> fingerprints(List<Replacement> replacements) {
    Map<Path, UUID> fingerprints = new HashMap<>();
    for (Path path : replacements.stream().map(Replacement::path).distinct().toList()) {
      Text text = workspace.text(path);
      if (text != null) {
        fingerprints.put(path, UUID.nameUUIDFromBytes(text.utf8()));
      }
    }
    return fingerprints;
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
