package refrain.report;

import java.io.IOException;

/** GitLab's Code Quality report: an array of issues. */
final class GitLabReport extends Report {
  private boolean isFirst = true;

  GitLabReport(Outcome outcome, Output out) {
    super(outcome, out);
  }

  @Override
  void write() throws IOException {
    out.add("[");
    new Remarks(outcome).handTo(this::issue);
    out.add("\n]").line();
  }

  private boolean issue(Remark remark) throws IOException {
    String others = remark.listOfOthers(i -> remark.others().get(i).withLine());
    out.item(isFirst, "  ").add("{\"type\": \"issue\", \"check_name\": ");
    out.quoted("refrain/" + remark.rule().id());
    out.add(", \"description\": ").quoted(remark.lead() + others + remark.details());
    out.add(", \"categories\": [");
    out.quoted(remark.rule() == Rule.FORGOTTEN_RENAME ? "Bug Risk" : "Duplication");
    out.add("], \"severity\": ").quoted(severity(remark));
    out.add(", \"fingerprint\": ").quoted(remark.fingerprint());
    Place place = remark.place();
    out.add(", \"location\": {\"path\": ").quoted(place.path());
    out.add(", \"lines\": {\"begin\": ").add(place.line()).add(", \"end\": ").add(place.endLine());
    out.add("}}}");
    isFirst = false;
    return true;
  }

  private static String severity(Remark remark) {
    return switch (remark.rule()) {
      case FORGOTTEN_RENAME -> "major";
      case DIVERGED -> "info";
      default -> remark.isNew() ? "major" : "minor";
    };
  }
}
