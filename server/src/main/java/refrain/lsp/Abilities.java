package refrain.lsp;

/** What the client declared that it can use. */
record Abilities(Params declared) {
  boolean pullsDiagnostics() {
    return declared.get("textDocument", "diagnostic").isPresent();
  }

  boolean refreshesDiagnostics() {
    // The protocol's text and its reference client disagree on the plural.
    return has("workspace", "diagnostics", "refreshSupport")
        || has("workspace", "diagnostic", "refreshSupport");
  }

  boolean showsRelatedPlaces() {
    String feature = pullsDiagnostics() ? "diagnostic" : "publishDiagnostics";
    Params related = declared.get("textDocument", feature, "relatedInformation");
    return !related.isPresent() || related.isTrue();
  }

  boolean refreshesLenses() {
    return has("workspace", "codeLens", "refreshSupport");
  }

  boolean showsMarkdown() {
    return declared.get("textDocument", "hover", "contentFormat").items().stream()
        .anyMatch(format -> format.is("markdown"));
  }

  boolean takesActionLiterals() {
    return declared.get("textDocument", "codeAction", "codeActionLiteralSupport").isPresent();
  }

  boolean resolvesEdits() {
    return has("textDocument", "codeAction", "dataSupport")
        && declared
            .get("textDocument", "codeAction", "resolveSupport", "properties")
            .items()
            .stream()
            .anyMatch(property -> property.is("edit"));
  }

  boolean takesVersionedEdits() {
    return has("workspace", "workspaceEdit", "documentChanges");
  }

  boolean appliesEdits() {
    return has("workspace", "applyEdit");
  }

  boolean showsDocuments() {
    return has("window", "showDocument", "support");
  }

  boolean showsProgress() {
    return has("window", "workDoneProgress");
  }

  boolean givesSettings() {
    return has("workspace", "configuration");
  }

  /** Whether a feature under {@code workspace} can be registered after the start. */
  boolean registers(String feature) {
    return has("workspace", feature, "dynamicRegistration");
  }

  boolean comparesCopies() {
    return has("experimental", "refrain", "compareCopies");
  }

  boolean wantsNotifications() {
    return has("experimental", "refrain", "notifications");
  }

  private boolean has(String... keys) {
    return declared.get(keys).isTrue();
  }
}
