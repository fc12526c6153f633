package refrain.lsp;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import refrain.live.Changes;
import refrain.live.LiveSearch;
import refrain.query.Common;
import refrain.query.Origin;
import refrain.query.PlacedText;
import refrain.query.Unique;
import refrain.search.Corpus;
import refrain.search.KnownCode;
import refrain.search.Match;
import refrain.search.Mode;
import refrain.search.Page;
import refrain.search.Place;
import refrain.search.Query;
import refrain.text.Position;

/** The requests that the search index answers. The records are their results, as in the JSON. */
final class Searches {
  private static final int DEFAULT_LIMIT = 1000;
  private static final int MAX_LIMIT = 100_000;
  private static final int MAX_SYMBOLS = 200;
  private static final int ATTEMPTS = 3;

  record Matches(long total, List<Hit> matches) {}

  record Hit(
      String uri,
      Range range,
      String preview,
      int previewStart,
      @Nullable Map<String, String> renames) {}

  record Pieces(int length, double newShare, List<Piece> pieces) {}

  record Piece(int start, int length, Location source) {}

  record Found(Verbatim text, List<Location> places) {}

  private final LiveSearch search;
  private final Changes changes;
  private final Threads threads;
  private final Documents documents;
  private final Places places;
  private final BooleanSupplier scanning;

  Searches(
      LiveSearch search,
      Changes changes,
      Threads threads,
      Documents documents,
      Places places,
      BooleanSupplier scanning) {
    this.search = search;
    this.changes = changes;
    this.threads = threads;
    this.documents = documents;
    this.places = places;
    this.scanning = scanning;
  }

  CompletableFuture<Matches> find(Params params) {
    String pattern = params.get("pattern").string();
    Params named = params.get("mode");
    Mode mode = named.isPresent() ? Mode.named(named.string()) : Mode.LITERAL;
    Query query =
        new Query(
            List.of(pattern),
            mode,
            params.get("ignoreCase").flag(),
            params.get("wholeWord").flag(),
            params.get("maxEdits").countOr(1),
            params.get("include").strings(),
            params.get("exclude").strings());
    int offset = params.get("offset").countOr(0);
    int limit = Math.min(MAX_LIMIT, params.get("limit").countOr(DEFAULT_LIMIT));
    return threads.search(
        cancelled -> {
          Corpus corpus = mode == Mode.RENAMED ? withTokens(pattern) : search.snapshot();
          Page page = corpus.find(query, offset, limit, cancelled);
          return new Matches(
              page.total(), page.matches().stream().map(match -> hit(match, mode)).toList());
        });
  }

  /** Each match is named by its line. */
  CompletableFuture<List<WorkspaceSymbol>> symbols(Params params, boolean switchedOn) {
    String pattern = params.get("query").string();
    if (!switchedOn || pattern.isEmpty()) {
      return CompletableFuture.completedFuture(List.of());
    }
    return threads.search(
        cancelled -> {
          Page page = search.snapshot().find(Query.literal(pattern), 0, MAX_SYMBOLS, cancelled);
          return page.matches().stream().map(match -> symbol(match, pattern)).toList();
        });
  }

  CompletableFuture<Pieces> origin(Params params) {
    Params uri = params.get("uri");
    Path self = uri.isPresent() && Uris.isFile(uri.string()) ? documents.path(uri.string()) : null;
    Origin.Snippet snippet =
        new Origin.Snippet(
            params.get("text").string(),
            self,
            optional(params.get("minLength")),
            params.get("renamed").flag());
    return threads.search(
        cancelled -> {
          Corpus corpus = snippet.renamed() ? withTokens(snippet.text()) : search.snapshot();
          Origin origin = Origin.of(corpus, snippet, cancelled);
          return new Pieces(
              origin.length(),
              origin.newShare(),
              origin.pieces().stream()
                  .map(piece -> new Piece(piece.start(), piece.length(), at(piece.source())))
                  .toList());
        });
  }

  CompletableFuture<Found> common(Params params) {
    List<Path> files = params.get("uris").strings().stream().map(documents::path).toList();
    OptionalInt quorum = optional(params.get("in"));
    return threads.search(
        cancelled -> found(Common.of(search.snapshot(), files, quorum, cancelled)));
  }

  CompletableFuture<Found> unique(Params params) {
    Path file = documents.path(params.get("uri").string());
    Position position = params.get("position").position();
    return threads.search(
        cancelled -> found(Unique.of(search.snapshot(), file, position, cancelled)));
  }

  /**
   * The texts, with the clone index's tokens of the same moment. Where those are not to be had, the
   * search lexes the files itself.
   */
  private Corpus withTokens(String snippet) {
    for (int attempt = 0; attempt < ATTEMPTS && !scanning.getAsBoolean(); attempt++) {
      long revision = changes.revision();
      Corpus corpus = search.snapshot();
      KnownCode known =
          threads.onWorker(() -> KnownCode.of(changes.workspace().index(), corpus, snippet)).join();
      if (revision == changes.revision()) {
        return corpus.with(known);
      }
    }
    return search.snapshot();
  }

  private Hit hit(Match match, Mode mode) {
    return new Hit(
        places.uri(match.path()),
        Places.range(match.range()),
        match.preview(),
        match.previewStart(),
        mode == Mode.RENAMED ? match.renames() : null);
  }

  private WorkspaceSymbol symbol(Match match, String pattern) {
    String name = match.preview().isBlank() ? "\"" + pattern + "\"" : match.preview().strip();
    return new WorkspaceSymbol(
        name, SymbolKind.String, Either.forLeft(places.location(match.path(), match.range())));
  }

  private Found found(PlacedText answer) {
    String text = answer.text();
    return new Found(
        text == null ? Verbatim.NULL : new Verbatim(new JsonPrimitive(text)),
        answer.places().stream().map(this::at).toList());
  }

  private Location at(Place place) {
    return places.location(place.path(), place.range());
  }

  private static OptionalInt optional(Params number) {
    return number.isPresent() ? OptionalInt.of(number.integer()) : OptionalInt.empty();
  }
}
