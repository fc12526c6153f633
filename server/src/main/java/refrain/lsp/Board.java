package refrain.lsp;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.RelatedUnchangedDocumentDiagnosticReport;
import org.jspecify.annotations.Nullable;
import refrain.live.Remark;

/**
 * The remarks on show for each URI. What is posted here is pushed, or waits for the client to pull
 * it. A closed file without remarks has no entry.
 */
final class Board {
  /**
   * @param version null for a closed file
   * @param id changes when the remarks do, and is never used for two entries
   */
  record Entry(Path path, @Nullable Integer version, List<Remark> remarks, String id) {}

  /** Unlike lsp4j's types, this keeps the null version that the protocol demands. */
  private record FileReport(
      String kind,
      String uri,
      Verbatim version,
      @Nullable String resultId,
      @Nullable List<Diagnostic> items) {}

  private final Client client;
  private final Diagnostics diagnostics;
  private final Map<String, Entry> entries = new HashMap<>();
  private long lastId;

  Board(Client client, Diagnostics diagnostics) {
    this.client = client;
    this.diagnostics = diagnostics;
  }

  @Nullable Entry get(String uri) {
    return entries.get(uri);
  }

  List<String> uris() {
    return new ArrayList<>(entries.keySet());
  }

  /** Returns whether the remarks differ from those on show. */
  boolean post(String uri, Path path, @Nullable Integer version, List<Remark> remarks) {
    Entry old = entries.get(uri);
    boolean differs = !remarks.equals(old == null ? List.of() : old.remarks());
    if (version == null && remarks.isEmpty()) {
      entries.remove(uri);
    } else {
      String id = old == null || differs ? Long.toString(++lastId) : old.id();
      entries.put(uri, new Entry(path, version, remarks, id));
    }
    boolean isNewVersion = version != null && (old == null || !version.equals(old.version()));
    if ((differs || isNewVersion) && !client.can().pullsDiagnostics()) {
      PublishDiagnosticsParams publication =
          new PublishDiagnosticsParams(uri, diagnostics.of(remarks));
      publication.setVersion(version);
      client.notify("textDocument/publishDiagnostics", publication);
    }
    return differs;
  }

  /** The answer to {@code textDocument/diagnostic}. */
  Object report(String uri, Params previousId) {
    Entry entry = entries.get(uri);
    if (entry == null) {
      return new RelatedFullDocumentDiagnosticReport(List.of());
    }
    if (previousId.is(entry.id())) {
      return new RelatedUnchangedDocumentDiagnosticReport(entry.id());
    }
    var report = new RelatedFullDocumentDiagnosticReport(diagnostics.of(entry.remarks()));
    report.setResultId(entry.id());
    return report;
  }

  /**
   * The answer to {@code workspace/diagnostic}. It goes by the ids where it can, since the client
   * may spell the URI of a closed file in its own way. Open documents are in it too: VS Code stops
   * pulling one when its tab closes, long before it closes the document.
   */
  Object workspaceReport(List<Params> previous) {
    Map<String, String> held = new HashMap<>();
    previous.forEach(each -> held.put(each.get("value").string(), each.get("uri").string()));
    List<FileReport> reports = new ArrayList<>();
    Set<Path> reported = new HashSet<>();
    entries.forEach(
        (uri, entry) -> {
          reported.add(entry.path());
          reports.add(report(uri, entry, held.remove(entry.id()) != null));
        });
    for (String uri : held.values()) {
      if (Uris.isFile(uri) && !reported.contains(Uris.file(uri))) {
        reports.add(new FileReport("full", uri, Verbatim.NULL, null, List.of()));
      }
    }
    return Map.of("items", reports);
  }

  private FileReport report(String uri, Entry entry, boolean isHeld) {
    Integer number = entry.version();
    Verbatim version = number == null ? Verbatim.NULL : new Verbatim(new JsonPrimitive(number));
    return isHeld
        ? new FileReport("unchanged", uri, version, entry.id(), null)
        : new FileReport("full", uri, version, entry.id(), diagnostics.of(entry.remarks()));
  }
}
