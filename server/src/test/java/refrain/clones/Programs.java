package refrain.clones;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import refrain.lexer.Languages;
import refrain.text.Text;
import refrain.workspace.SourceFile;

/** Makes source files for tests: given ones, and random ones in which much repeats. */
final class Programs {
  private static final String[] SIMPLE = {
    "f(%);", "% = % + #;", "%.g(%, %);", "@A int % = h(#);", "return %;", "% += %.k * f(% - #);"
  };

  private final Random random;
  private final int forms;
  private final int names;
  private final List<String> written = new ArrayList<>();

  /** The alphabet is anything from one statement and one name up. */
  Programs(Random random) {
    this.random = random;
    forms = 1 + random.nextInt(SIMPLE.length);
    names = 1 + random.nextInt(5);
  }

  static SourceFile file(String name, String text) {
    return SourceFile.of(
        Path.of("/project", name),
        Objects.requireNonNull(Languages.forFileName(name)),
        Text.of(text));
  }

  /** Files from pairs of a name and a text. */
  static List<SourceFile> files(String... namesAndTexts) {
    List<SourceFile> files = new ArrayList<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      files.add(file(namesAndTexts[i], namesAndTexts[i + 1]));
    }
    return files;
  }

  static Criteria criteria(int minTokens, int minLines, Kind... kinds) {
    return new Criteria(Set.of(kinds), OptionalInt.of(minTokens), OptionalInt.of(minLines), 2);
  }

  /** As {@code exact A.java:1-5 B.java:3-7}. */
  static List<String> describe(List<Clone> clones) {
    List<String> lines = new ArrayList<>();
    for (Clone clone : clones) {
      StringBuilder line = new StringBuilder(clone.kind().label());
      for (Copy copy : clone.copies()) {
        line.append(' ').append(copy.file().path().getFileName());
        line.append(':').append(copy.startLine()).append('-').append(copy.endLine());
      }
      lines.add(line.toString());
    }
    return lines;
  }

  SourceFile next(String name) {
    return file(name, block(0));
  }

  /** At most five statements, so that no run is long enough for {@link Starts} to shorten it. */
  private String block(int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(5); i >= 0; i--) {
      text.append(statement(depth)).append('\n');
    }
    return text.toString();
  }

  private String statement(int depth) {
    int choice = random.nextInt(depth < 3 ? 20 : 10);
    if (choice < 10) {
      return fill(SIMPLE[random.nextInt(forms)]);
    }
    if (choice > 14 && !written.isEmpty()) {
      return vary(written.get(random.nextInt(written.size())));
    }
    String body = " {\n" + block(depth + 1) + "}";
    String statement =
        switch (choice) {
          case 10 -> fill("if (% < #)") + body + " else {\n" + block(3) + "}";
          case 11 -> fill("while (%.more())") + body;
          case 12 -> "// refrain:ignore-start\n" + block(3) + "// refrain:ignore-end";
          default -> fill("void m(int %)") + body;
        };
    if (choice != 12 && statement.length() < 600) {
      written.add(statement);
    }
    return statement;
  }

  /** A copy as it is, renamed, renamed but for one place, or with a statement more. */
  private String vary(String statement) {
    return switch (random.nextInt(5)) {
      case 0 -> statement.replace("v0", "w");
      case 1 -> statement.replace("v0", "z").replaceFirst("z", "v0");
      case 2 -> statement.replaceFirst(";\n", ";\nlog(1, 2);\n");
      default -> statement;
    };
  }

  private String fill(String template) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      switch (c) {
        case '%' -> text.append('v').append(random.nextInt(names));
        case '#' -> text.append(random.nextInt(names) / 3);
        default -> text.append(c);
      }
    }
    return text.toString();
  }
}
