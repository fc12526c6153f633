package refrain.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import refrain.clones.Copy;
import refrain.live.FileFindings;
import refrain.live.Occurrence;
import refrain.live.Wording;
import refrain.text.Range;

/** The ways from one copy to the others: references, lenses, and the commands behind them. */
record Navigation(Client client, Places places) {
  static final String SHOW = "refrain.showCopy";
  static final int MAX_COMPARED = 20;

  private static final String COMPARE = "refrain.compareCopies";
  private static final int MAX_LENSES = 500;

  /** Every copy of the clones here. One that lies inside another of them is not listed again. */
  List<Location> references(FileFindings here, boolean withThisCopy) {
    List<Copy> copies = new ArrayList<>();
    for (Occurrence occurrence : here.occurrences()) {
      copies.addAll(occurrence.others(Integer.MAX_VALUE));
      if (withThisCopy) {
        copies.add(occurrence.copy());
      }
    }
    copies.sort(
        Comparator.comparing((Copy copy) -> copy.file().path())
            .thenComparingInt(Copy::firstToken)
            .thenComparingInt(copy -> -copy.endToken()));
    List<Location> locations = new ArrayList<>();
    Copy last = null;
    for (Copy copy : copies) {
      if (last == null || !last.file().equals(copy.file()) || last.endToken() < copy.endToken()) {
        locations.add(places.location(copy));
        last = copy;
      }
    }
    return locations;
  }

  List<CodeLens> lenses(FileFindings findings) {
    return findings.occurrences().stream().limit(MAX_LENSES).map(this::lens).toList();
  }

  Command show(String title, Path path, Range range) {
    return new Command(title, SHOW, List.of(places.location(path, range)));
  }

  Command compare(String title, Copy copy, List<Copy> others) {
    List<Location> locations = others.stream().limit(MAX_COMPARED).map(places::location).toList();
    return new Command(title, COMPARE, List.of(places.location(copy), locations));
  }

  /** Runs {@link #SHOW}. */
  void show(Params location) {
    String uri = location.get("uri").string();
    Range range = location.get("range").range();
    Path path = Uris.file(uri);
    if (client.can().showsDocuments()) {
      ShowDocumentParams params = new ShowDocumentParams(uri);
      params.setTakeFocus(true);
      params.setSelection(Places.range(new Range(range.start(), range.start())));
      client.ask("window/showDocument", params);
    } else {
      client.show(
          MessageType.Info, "The copy is at " + places.shown(path) + ":" + range.start().line());
    }
  }

  private CodeLens lens(Occurrence here) {
    String title = Wording.headline(here);
    Command command =
        client.can().comparesCopies()
            ? compare(title, here.copy(), here.others(MAX_COMPARED))
            : show(title, here.next().file().path(), here.next().range());
    return new CodeLens(Places.range(here.head()), command, null);
  }
}
