package refrain.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.jspecify.annotations.Nullable;
import refrain.clones.Findings;
import refrain.drift.Divergence;
import refrain.live.Buffer;
import refrain.live.FileFindings;
import refrain.live.LiveWorkspace;
import refrain.live.Survey;
import refrain.stats.Statistics;
import refrain.stats.StatsJson;
import refrain.text.BadInput;
import refrain.text.Position;
import refrain.text.Range;

/**
 * The requests about findings. Their parameters are read at once, and the rest is for the worker.
 */
final class Inspection {
  private final LiveWorkspace workspace;
  private final Threads threads;
  private final Documents documents;
  private final Places places;
  private final Hovers hovers;
  private final Navigation navigation;
  private final Edits edits;

  Inspection(
      LiveWorkspace workspace, Threads threads, Documents documents, Places places, Client client) {
    this.workspace = workspace;
    this.threads = threads;
    this.documents = documents;
    this.places = places;
    this.hovers = new Hovers(workspace, places, client.can().showsMarkdown());
    this.navigation = new Navigation(client, places);
    this.edits = new Edits(workspace, client, places);
  }

  CompletableFuture<?> hover(Params params) {
    Range cursor = cursor(params);
    return inDocument(params, findings -> hovers.of(findings.touching(cursor)));
  }

  CompletableFuture<?> references(Params params) {
    Range cursor = cursor(params);
    Params declaration = params.get("context", "includeDeclaration");
    boolean withThisCopy = !declaration.isPresent() || declaration.flag();
    return inDocument(
        params, findings -> navigation.references(findings.touching(cursor), withThisCopy));
  }

  CompletableFuture<?> lenses(Params params) {
    return inDocument(
        params,
        findings -> workspace.settings().codeLens() ? navigation.lenses(findings) : List.of());
  }

  CompletableFuture<?> actions(Params params) {
    Range selection = params.get("range").range();
    List<String> only = params.get("context", "only").strings();
    boolean wanted = only.isEmpty() || only.contains("") || only.contains(CodeActionKind.QuickFix);
    if (!wanted || !Uris.isFile(params.documentUri())) {
      return CompletableFuture.completedFuture(List.of());
    }
    Path path = documents.path(params.documentUri());
    return inDocument(
        params,
        findings ->
            new Actions(workspace, navigation, edits, path).of(findings.touching(selection)));
  }

  /** An action without a ticket is complete as it is. */
  CompletableFuture<?> resolve(Params unresolved) {
    if (!unresolved.get("data").isPresent()) {
      return CompletableFuture.completedFuture(new Verbatim(unresolved.json()));
    }
    int ticket = unresolved.get("data").integer();
    CodeAction action = Actions.literal(unresolved.get("title").string());
    return threads.onWorker(
        () -> {
          action.setEdit(edits.resolve(ticket));
          return action;
        });
  }

  CompletableFuture<?> execute(Params params) {
    String command = params.get("command").string();
    List<Params> arguments = params.get("arguments").items();
    if (!command.equals(Navigation.SHOW) && !command.equals(Edits.APPLY)) {
      throw new BadInput("unknown command '" + command + "'");
    }
    if (arguments.size() != 1) {
      throw new BadInput(command + " takes one argument");
    }
    if (command.equals(Navigation.SHOW)) {
      navigation.show(arguments.get(0));
      return CompletableFuture.completedFuture(null);
    }
    int ticket = arguments.get(0).integer();
    return threads.onWorker(
        () -> {
          edits.apply(ticket);
          return null;
        });
  }

  CompletableFuture<CloneList> clones(Params params) {
    int offset = params.get("offset").countOr(0);
    int limit = params.get("limit").countOr(Integer.MAX_VALUE);
    if (params.get("uri").isPresent()) {
      Path path = documents.path(params.get("uri").string());
      return threads.onWorker(
          () -> {
            Findings findings = workspace.index().findingsIn(path);
            return CloneList.of(findings, workspace.divergencesIn(path), offset, limit, places);
          });
    }
    return threads.survey(
        () -> {
          Survey survey = workspace.survey();
          List<Divergence> divergences = workspace.divergences();
          return () -> CloneList.of(survey.findings(), divergences, offset, limit, places);
        });
  }

  CompletableFuture<Verbatim> statistics(Path base) {
    return threads.survey(
        () -> {
          Survey survey = workspace.survey();
          return () -> {
            Statistics statistics = Statistics.of(survey.files(), survey.findings().clones());
            return new Verbatim(StatsJson.of(statistics, base));
          };
        });
  }

  /** A document that is no file has no findings. */
  private <T extends @Nullable Object> CompletableFuture<T> inDocument(
      Params params, Function<FileFindings, T> answer) {
    String uri = params.documentUri();
    if (!Uris.isFile(uri)) {
      return threads.onWorker(() -> answer.apply(FileFindings.NONE));
    }
    Buffer buffer = documents.find(uri);
    Path path = documents.path(uri);
    return threads.onWorker(
        () ->
            answer.apply(
                buffer != null ? workspace.findingsIn(buffer) : workspace.findingsIn(path)));
  }

  private static Range cursor(Params params) {
    Position position = params.get("position").position();
    return new Range(position, position);
  }
}
