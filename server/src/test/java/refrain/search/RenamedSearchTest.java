package refrain.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refrain.clones.CloneIndex;
import refrain.clones.Criteria;
import refrain.lexer.Languages;
import refrain.lexer.Symbol;
import refrain.lexer.Tokens;
import refrain.text.Text;
import refrain.workspace.SourceFile;

class RenamedSearchTest {
  @TempDir Path folder;

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void equalsAPlainScanWithTheCloneIndexAndWithout(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    RandomCode code = new RandomCode(random);
    try (var workspace = new RandomWorkspace(random, ".java", code::file)) {
      for (int step = 0; step < 8; step++) {
        CloneIndex index = new CloneIndex(Criteria.DEFAULT);
        workspace.texts().entrySet().stream()
            .filter(file -> random.nextInt(4) > 0)
            .forEach(file -> index.put(source(file.getKey(), file.getValue())));
        for (int round = 0; round < 4; round++) {
          String file = code.file();
          Tokens tokens = RandomCode.lex(file);
          int from = random.nextInt(tokens.count());
          int to = from + 1 + random.nextInt(Math.min(tokens.count() - from, 3 + 40 * round));
          // A name's kind depends on its neighbour, so that has to come along.
          from -= Symbol.kind(tokens.symbols()[from]) == Symbol.MEMBER ? 1 : 0;
          to += Symbol.kind(tokens.symbols()[to - 1]) == Symbol.CALLED ? 1 : 0;
          String snippet = Text.of(file).slice(tokens.range(from, to));
          List<Place> expected = plainScan(workspace.texts(), tokens, from, to);
          Corpus corpus = workspace.corpus();
          assertEquals(expected, places(corpus, snippet), snippet);
          assertEquals(
              expected,
              places(corpus.with(KnownCode.of(index, corpus, snippet)), snippet),
              snippet);
        }
        workspace.step();
      }
    }
  }

  @Test
  void theTreeRulesOutFilesThatLackTheInnerStatements() throws IOException {
    String body = "a = b + c; a.d(b, 1); if (a > b) { e(a); } c = a * 2; ";
    SourceFile with = write("With.java", "class A { public void f() { " + body + "} }");
    SourceFile without = write("Without.java", "class A { public void f() { g(); } }");
    CloneIndex index = new CloneIndex(Criteria.DEFAULT);
    index.putAll(List.of(with, without));
    String snippet = "void g() { " + body + "}";
    KnownCode known = KnownCode.of(index, corpus(), snippet);
    assertTrue(known.rulesOut(without));
    assertFalse(known.rulesOut(with));
    assertEquals(1, places(corpus().with(known), snippet).size());
  }

  @Test
  void showsTheRenamesAndRefusesThoseThatAreNotOneToOne() throws IOException {
    write("A.java", "class A { void f() {\n  sum = sum + price; x = x + x; } }");
    List<Match> matches = find(corpus(), "total=total+price;");
    assertEquals(1, matches.size());
    assertEquals(Map.of("total", "sum"), matches.get(0).renames());
    assertEquals("  sum = sum + price; x = x + x; } }", matches.get(0).preview());
  }

  @Test
  void findsFragmentsWhateverTheirIndentationAndOpenBrackets() throws IOException {
    write(
        "a.py", "def f(xs):\n    n = 0\n    for x in xs:\n        n += g(x,\n  1)\n    return n\n");
    write("b.js", "function f(a) {\n  const b = g(a,\n    2)\n  return b\n}\n");
    write("c.php", "<p><?php while ($a) { $a = next($b); } ?></p>");
    write("d.vue", "<template/>\n<script>\ndo { a-- } while (a > b)\n</script>");
    for (String snippet :
        List.of(
            "while ($x) { $x = prev($y); }",
            "do { i-- } while (i > j)",
            "        k += h(y, 1)\n    return k",
            "    k = 0\n    for y in ys:\n        k += h(y, 1)\n",
            "k = 0\n    for y in ys:\n        k += h(y, 1)\n    return k",
            "for y in ys:\n        k += h(y, 1)\n    return k",
            "for y in ys:\n\tk += h(y,",
            "const c = h(d,\n 3);\n return c;\n}",
            "d,\n 3)\n return c\n}")) {
      assertEquals(1, find(corpus(), snippet).size(), snippet);
    }
  }

  private SourceFile write(String name, String text) throws IOException {
    return source(Files.writeString(folder.resolve(name), text), text);
  }

  private Corpus corpus() {
    return Corpus.open(List.of(folder), new Cache(folder.resolve("none")), warning -> {});
  }

  private static SourceFile source(Path path, String text) {
    return SourceFile.of(path, Languages.forFileName(path.toString()), Text.of(text));
  }

  private static List<Match> find(Corpus corpus, String snippet) {
    Query query = new Query(List.of(snippet), Mode.RENAMED, false, false, 0, List.of(), List.of());
    Page page = corpus.find(query, 0, Integer.MAX_VALUE, () -> false);
    assertEquals(page.total(), page.matches().size());
    return page.matches();
  }

  private static List<Place> places(Corpus corpus, String snippet) {
    return find(corpus, snippet).stream().map(at -> new Place(at.path(), at.range())).toList();
  }

  private static List<Place> plainScan(Map<Path, String> texts, Tokens snippet, int from, int to) {
    List<Place> places = new ArrayList<>();
    texts.forEach(
        (path, text) -> {
          Tokens tokens = RandomCode.lex(text);
          for (int start = 0; start < tokens.count(); ) {
            boolean matches = RandomCode.agreement(snippet, from, to, tokens, start) == to - from;
            if (matches) {
              places.add(new Place(path, tokens.range(start, start + to - from)));
            }
            start += matches ? to - from : 1;
          }
        });
    return places;
  }
}
