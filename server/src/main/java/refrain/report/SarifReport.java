package refrain.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import refrain.workspace.Skipped;

/** SARIF 2.1.0, within what GitHub code scanning takes. */
final class SarifReport extends Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  /** GitHub keeps this many results of a run. Given more, it would choose them itself. */
  private static final int MOST_RESULTS = 5000;

  private static final String ITEM = "    ";

  private final Consumer<String> warnings;
  private int results;
  private int resultsWithPlacesCut;

  SarifReport(Outcome outcome, Output out, Consumer<String> warnings) {
    super(outcome, out);
    this.warnings = warnings;
  }

  @Override
  void write() throws IOException {
    out.add("{\"$schema\": ").quoted(SCHEMA).add(", \"version\": \"2.1.0\", \"runs\": [{").line();
    out.add("  \"tool\": {\"driver\": {\"name\": \"Refrain\", \"semanticVersion\": ");
    out.quoted(outcome.version()).add(", \"version\": ").quoted(outcome.version());
    out.add(", \"rules\": [");
    for (Rule rule : Rule.values()) {
      out.item(rule == Rule.EXACT, ITEM);
      rule(rule);
    }
    out.add("\n  ]}},\n  \"columnKind\": \"utf16CodeUnits\",\n  \"results\": [");
    Remarks remarks = new Remarks(outcome);
    remarks.handTo(this::result);
    out.add("\n  ],\n  \"invocations\": [{\"executionSuccessful\": true, ");
    out.add("\"toolExecutionNotifications\": [");
    List<String> notes = notes(remarks.count());
    for (int i = 0; i < notes.size(); i++) {
      out.item(i == 0, ITEM).add("{\"level\": \"warning\", \"message\": ");
      text(plain(notes.get(i))).add("}");
    }
    out.add("\n  ]}]\n}]}").line();
  }

  private List<String> notes(long found) {
    List<String> notes = new ArrayList<>(outcome.findings().notes());
    if (found > results) {
      String cut =
          "the SARIF report is cut to the first "
              + Wording.number(results)
              + " of "
              + Wording.count(found, "result")
              + ", which is GitHub's limit; --format json has them all";
      notes.add(cut);
      warnings.accept(cut);
    }
    if (resultsWithPlacesCut > 0) {
      notes.add(
          "the related locations are cut in " + Wording.count(resultsWithPlacesCut, "result"));
    }
    List<Skipped> skipped = outcome.sources().skipped();
    if (!skipped.isEmpty()) {
      notes.add(Wording.skipped(skipped));
    }
    return notes;
  }

  private void rule(Rule rule) {
    out.add("{\"id\": ").quoted(rule.id()).add(", \"shortDescription\": ");
    text(rule.title).add(", \"fullDescription\": ");
    text(rule.description).add(", \"help\": ");
    text(rule.advice).add(", \"defaultConfiguration\": {\"level\": ").quoted(level(rule, false));
    out.add("}, \"properties\": {\"tags\": [\"maintainability\", \"duplication\"]}}");
  }

  private static String level(Rule rule, boolean isNew) {
    return switch (rule) {
      case FORGOTTEN_RENAME -> "warning";
      case DIVERGED -> "note";
      default -> isNew ? "warning" : "note";
    };
  }

  private boolean result(Remark remark) throws IOException {
    Rule rule = remark.rule();
    out.item(results == 0, ITEM).add("{\"ruleId\": ").quoted(rule.id());
    out.add(", \"ruleIndex\": ").add(List.of(Rule.values()).indexOf(rule));
    out.add(", \"level\": ").quoted(level(rule, remark.isNew()));
    if (outcome.tellsNewFromOld()) {
      out.add(", \"baselineState\": ").quoted(remark.isNew() ? "new" : "unchanged");
    }
    List<Place> others = remark.others();
    // GitHub shows a related location only where the message links to its id.
    String links =
        remark.listOfOthers(i -> "[" + plain(others.get(i).withLine()) + "](" + (i + 1) + ")");
    out.add(", \"message\": ");
    text(plain(remark.lead()) + links + plain(remark.details()));
    out.add(", \"partialFingerprints\": {\"primaryLocationLineHash\": ");
    out.quoted(remark.fingerprint()).add("}, \"locations\": [{");
    location(remark.place());
    out.add("}], \"relatedLocations\": [");
    for (int i = 0; i < others.size(); i++) {
      out.add(i == 0 ? "{\"id\": " : ", {\"id\": ").add(i + 1L).add(", ");
      location(others.get(i));
      out.add("}");
    }
    out.add("]}");
    resultsWithPlacesCut += others.size() < remark.otherCount() ? 1 : 0;
    return ++results < MOST_RESULTS;
  }

  private Output text(String text) {
    return out.add("{\"text\": ").quoted(text).add("}");
  }

  /** In a message, brackets make a link and braces a placeholder. */
  private static String plain(String text) {
    return text.replace("\\", "\\\\")
        .replace("[", "\\[")
        .replace("]", "\\]")
        .replace("{", "{{")
        .replace("}", "}}");
  }

  private void location(Place place) {
    out.add("\"physicalLocation\": {\"artifactLocation\": {\"uri\": ").quoted(uri(place.path()));
    out.add(", \"uriBaseId\": \"%SRCROOT%\"}, \"region\": {\"startLine\": ").add(place.line());
    out.add(", \"startColumn\": ").add(place.column()).add(", \"endLine\": ").add(place.endLine());
    out.add(", \"endColumn\": ").add(place.endColumn()).add("}}");
  }

  private static String uri(String path) {
    StringBuilder uri = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        uri.append((char) b);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return uri.toString();
  }
}
