package refrain.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import refrain.live.Remark;
import refrain.settings.Severity;

/** Turns remarks into diagnostics. */
record Diagnostics(Places places, boolean withLinks) {
  List<Diagnostic> of(List<Remark> remarks) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Remark remark : remarks) {
      if (remark.severity() != Severity.OFF) {
        diagnostics.add(of(remark));
      }
    }
    return diagnostics;
  }

  private Diagnostic of(Remark remark) {
    Diagnostic diagnostic =
        new Diagnostic(
            Places.range(remark.mark()),
            remark.message(),
            severity(remark.severity()),
            "refrain",
            remark.code());
    if (withLinks) {
      diagnostic.setRelatedInformation(remark.links().stream().map(this::related).toList());
    }
    return diagnostic;
  }

  private DiagnosticRelatedInformation related(Remark.Link link) {
    return new DiagnosticRelatedInformation(
        places.location(link.path(), link.range()), link.message());
  }

  private static DiagnosticSeverity severity(Severity severity) {
    return switch (severity) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFORMATION -> DiagnosticSeverity.Information;
      case HINT, OFF -> DiagnosticSeverity.Hint;
    };
  }
}
