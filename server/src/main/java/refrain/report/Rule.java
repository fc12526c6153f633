package refrain.report;

import java.util.Locale;
import refrain.clones.Kind;

/** A sort of finding, as code review tools list them. Its id is the language server's code. */
enum Rule {
  EXACT(
      "Duplicated code",
      "The same tokens occur in several places; only layout and comments differ.",
      "Keep one copy and call it from the other places."),
  RENAMED(
      "Duplicated code under other names",
      "The same code occurs in several places, with its names changed one to one.",
      "Extract one function, with the names and literals that differ as its parameters."),
  NEAR(
      "Nearly duplicated code",
      "Code occurs in several places, with a few statements added, removed or changed.",
      "Check that each difference is meant, then extract what the copies share."),
  RUN(
      "Repeated block",
      "A block of statements repeats back to back.",
      "Consider a loop over the names and literals that vary."),
  FORGOTTEN_RENAME(
      "Forgotten rename",
      "A copy renames a name everywhere but here.",
      "Compare with the original, and use the new name unless the old one is meant."),
  DIVERGED(
      "Change made in one copy only",
      "This change edits one copy of a clone, and the other copies lack it.",
      "Make the same change in the other copies, unless they are meant to differ.");

  final String title;
  final String description;
  final String advice;

  Rule(String title, String description, String advice) {
    this.title = title;
    this.description = description;
    this.advice = advice;
  }

  static Rule of(Kind kind) {
    return valueOf(kind.name());
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
