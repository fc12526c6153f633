package refrain.drift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static refrain.drift.DriftTest.CART;
import static refrain.drift.DriftTest.ORDER;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import refrain.text.Text;

/** Carrying a change to the other copies. */
class TransferTest {
  private static final String REPORT =
      """
      def report(rows, limit):
          \"""Sums the large rows.\"""
          total = 0
          seen = []
          for row in rows:
              # Small rows are noise.
              if row.price >= limit and not row.free:
                  total += row.price * row.quantity
                  seen.append(row)

          while len(seen) != 10:
              total -= discount(total, seen.pop())
          save(total, seen)  # for the audit
          return max(total, minimum(len(rows)))
      """;

  private final Scene scene = new Scene().with("Cart.java", CART).with("Order.java", ORDER);

  @Property(tries = 300, seed = "1")
  void afterwardsTheCopiesAreClonesAgain(
      @ForAll long seed, @ForAll Trial.Sort sort, @ForAll boolean python) {
    String method = CART.substring(CART.indexOf('\n') + 1, CART.lastIndexOf('}')).indent(-4);
    var trial = new Trial(python ? "py" : "java", python ? REPORT : method, new Random(seed));
    String edited = trial.edited(sort);
    Assume.that(edited != null);
    Scene pair =
        new Scene()
            .with(trial.name, trial.original)
            .with(trial.siblingName, trial.restyled(trial.original))
            .set(trial.name, edited);

    pair.apply(pair.divergences().get(0));

    int tokens = Scene.lex(trial.name, edited).tokens().count();
    assertEquals(tokens, pair.clonesNow().get(0).tokens());
    assertEquals(List.of(), pair.divergences());
    assertEquals(code(trial.restyled(edited)), code(pair.text(trial.siblingName)));
  }

  /** Which side of a comment a new statement lands on is a matter of taste. */
  private static String code(String text) {
    return text.replaceAll("(?m)^\\s*#.*\\R| +#.*|^\\R", "");
  }

  private static void assertCarried(Scene scene, String name, String expected) {
    assertEquals(List.of(), scene.apply(scene.divergences().get(0)).refused());
    assertEquals(expected, scene.text(name));
  }

  private static void assertRefused(Scene scene, String reason) {
    Transfer transfer = scene.apply(scene.divergences().get(0));
    assertEquals(List.of(), transfer.edits());
    assertEquals(reason, transfer.refused().get(0).reason());
  }

  @Test
  void theSiblingKeepsItsLiteralsCommentsAndLineBreaks() {
    String own = ORDER.replace("\"order\", ", "\"order\", // for the tax office\n                ");
    scene
        .with("Order.java", own)
        .replace("Cart.java", "\", sum, count)", "\", -sum, count, limit)");
    assertCarried(scene, "Order.java", own.replace("  amount, count)", "  -amount, count, floor)"));
  }

  @Test
  void aNewCommentComesAlongAndOldOnesStayHome() {
    String cart = CART.replace("int count = 0;", "int count = 0; // of items");
    String order = ORDER.replace("int count = 0;", "int count = 0; // of lines");
    String added = "\n        // Never below zero.\n        %s = Math.abs(%1$s);\n        for";
    scene.with("Cart.java", cart).with("Order.java", order);
    scene.replace("Cart.java", "\n        for", added.formatted("limit"));
    assertCarried(scene, "Order.java", order.replace("\n        for", added.formatted("floor")));
  }

  @Test
  void aFixInTwoPlacesGoesOverWholeInTheNamesOfBeforeARenaming() {
    scene
        .replace("Cart.java", "int count = 0;", "int count = 0;\n        int cap = limit * 2;")
        .replace("Cart.java", "sum > limit", "sum > cap")
        .replace("Cart.java", "limit", "threshold");
    assertCarried(
        scene,
        "Order.java",
        ORDER
            .replace("int count = 0;", "int count = 0;\n        int cap = floor * 2;")
            .replace("amount > floor", "amount > cap"));
  }

  @Test
  void namesInsideAnInterpolationAreTheSiblings() {
    String other = REPORT.replace("total", "amount");
    String line = "    print(f\"total {%s:.2f} {{total}} {row.total}\")\n    save(";
    Scene pair = new Scene().with("a.py", REPORT).with("b.py", other);
    pair.replace("a.py", "    save(", line.formatted("total"));
    assertCarried(pair, "b.py", other.replace("    save(", line.formatted("amount")));
  }

  @Test
  void aDocstringStaysFirstEvenIfOnlyTheSiblingHasOne() {
    String guard = "    check(rows)\n    total = 0";
    Scene pair = new Scene().with("a.py", REPORT.replaceFirst(" +\".*\n", "")).with("b.py", REPORT);
    pair.replace("a.py", "    total = 0", guard);
    assertCarried(pair, "b.py", REPORT.replace("    total = 0", guard));
  }

  @Test
  void aStatementMovedOutOfAPythonBlockIsIndentedAnew() {
    Scene pair = new Scene().with("a.py", REPORT).with("b.py", REPORT.replace("    ", "\t"));
    pair.replace("a.py", "    seen.append", "seen.append");
    assertCarried(pair, "b.py", pair.text("a.py").replace("    ", "\t"));
  }

  @Test
  void aStatementIsAddedAtTheEndOfAFileWithoutALineEnd() {
    String body = REPORT.replace("return ", "");
    Scene pair = new Scene().with("a.py", body + "\n\n# Next\nx = 1\n").with("b.py", body.strip());
    pair.replace("a.py", "(rows)))\n", "(rows)))\n    close(rows)\n");
    assertCarried(pair, "b.py", body + "    close(rows)");
  }

  @Test
  void aDifferingLiteralIsNotOverwritten() {
    scene.replace("Cart.java", "\"cart\"", "label(items)");
    assertRefused(scene, "it would overwrite \"order\", which differs there");
  }

  @Test
  void aNewNameMustNotCollide() {
    scene.replace("Cart.java", "count /= 2;", "int amount = 2; count /= amount;");
    assertRefused(scene, "'amount' is in use there");
  }

  @Test
  void aNewNameMustNotCollideOutsideTheCopyEither() {
    scene.with("Order.java", ORDER.replace("int floor)", "int floor, long half)"));
    scene.replace("Cart.java", "count /= 2;", "int half = 2; count /= half;");
    assertRefused(scene, "'half' is in use there");
  }

  @Test
  void aVariableFromOutsideTheCopyMustBeKnownThere() {
    scene.with("Cart.java", CART.replace("int limit)", "int limit, long step)"));
    scene.replace("Cart.java", "count /= 2;", "count /= step;");
    assertRefused(scene, "'step' is not known there");
  }

  @Test
  void aNewFunctionMustBeKnownThere() {
    scene.replace("Cart.java", "count /= 2;", "count = half(count);");
    scene.replace("Cart.java", "class Cart {", "class Cart { int half(int n) { return n / 2; }");
    assertRefused(scene, "'half' is not known there");
  }

  @Test
  void aPlaceThatTheSiblingChangedTooIsInDoubt() {
    scene.replace("Cart.java", "/= 2", "-= 2").replace("Order.java", "/= 2", "%= 2");
    assertRefused(scene, "the place for the change is in doubt");
  }

  @Test
  void aChangeCrossesToARelatedLanguage() {
    String code =
        """
        function largest(values, count) {
          let best = 0;
          while (count-- > 0) {
            if (values[count] > best) { best = values[count]; }
            show(best, count);
          }
          return best * count;
        }
        """;
    Scene pair = new Scene().with("a.js", code).with("b.ts", code);
    pair.replace("a.js", "show(best, count);", "show(best, count, 1 < 2);");
    assertCarried(pair, "b.ts", pair.text("a.js"));
  }

  static Stream<Arguments> blocksOfOtherLanguages() {
    return Stream.of(
        arguments("rb", "def f(xs, n)", "xs.each do |x|", "if x > n", "end", ""),
        arguments(
            "lua", "function f(xs, n)", "for _, x in ipairs(xs) do", "if x > n then", "end", ""),
        arguments(
            "go", "func f(xs []int, n int) {", "for _, x := range xs {", "if x > n {", "}", ""),
        arguments(
            "kt", "fun f(xs: List<Int>, n: Int) {", "for (x in xs) {", "if (x > n) {", "}", ""),
        arguments("rs", "fn f(xs: &[i32], n: i32) {", "for x in xs {", "if x > n {", "}", ";"),
        arguments("js", "function f(xs, n) {", "for (const x of xs) {", "if (x > n) {", "}", ""),
        arguments(
            "cs",
            "void F(int[] xs, int n) {",
            "foreach (var x in xs) {",
            "if (x > n) {",
            "}",
            ";"));
  }

  @ParameterizedTest
  @MethodSource("blocksOfOtherLanguages")
  void aStatementIsWrappedInABlockOfAnyLanguage(
      String ending, String head, String loop, String test, String end, String semicolon) {
    String form =
        "%s\n  open(xs, n * 2)$\n  %s\n    sum = sum + x * n$\n%s  %s\n  close(xs, sum - n)$\n%4$s\n";
    String wrapped = "    " + test + "\n      show(x, sum)$\n    " + end + "\n";
    String before = form.formatted(head, loop, "    show(x, sum)$\n", end).replace("$", semicolon);
    String after = form.formatted(head, loop, wrapped, end).replace("$", semicolon);
    UnaryOperator<String> restyle = code -> code.replaceAll("\\bn\\b", "size").replace("  ", "\t");
    Scene pair = new Scene().with("a." + ending, before).with("b." + ending, restyle.apply(before));
    assertCarried(pair.set("a." + ending, after), "b." + ending, restyle.apply(after));
  }

  @Test
  void aChangeThatWouldReadDifferentlyIsRefused() {
    String code =
        "function f(a, n) {\n let s = 0;\n while (n-- > 0) {\n  s += a[n] * s;\n }\n g(s, n);\n return s * n;\n}";
    Scene pair = new Scene().with("a.js", code).with("b.js", code.replace(";", ""));
    pair.replace("a.js", " return", " [s, n] = [n, s];\n return");
    assertRefused(pair, "the change would read differently there");
  }

  @Test
  void oneRefusalLeavesTheOtherSiblingsTheirEdits() {
    String quote = CART.replace("Cart", "Quote");
    scene.with("Quote.java", quote).replace("Cart.java", "\"cart\"", "label(items)");
    Transfer transfer = scene.apply(scene.divergences().get(0));
    assertEquals(1, transfer.refused().size());
    assertEquals(ORDER, scene.text("Order.java"));
    assertEquals(quote.replace("\"cart\"", "label(items)"), scene.text("Quote.java"));
  }

  @Test
  void noEditIsComputedForAnotherVersionOfAText() {
    scene.replace("Cart.java", "/= 2", "-= 2");
    Divergence divergence = scene.divergences().get(0);
    Transfer transfer =
        divergence.transfer(
            file ->
                Text.of(file.equals(divergence.file()) ? scene.text("Cart.java") : "\n" + ORDER));
    assertEquals(List.of(), transfer.edits());
    assertTrue(transfer.refused().get(0).reason().contains("has changed"));
  }
}
