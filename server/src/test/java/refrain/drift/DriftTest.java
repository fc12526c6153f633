package refrain.drift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static refrain.drift.Scene.describe;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits are divergences. */
class DriftTest {
  static final String CART =
      """
      class Cart {
          int total(List<Item> items, int limit) {
              int sum = 0;
              int count = 0;
              for (Item item : items) {
                  if (item.price() > limit && !item.isFree()) {
                      sum += item.price() * item.quantity();
                      count++;
                  }
              }
              while (count > 10 && sum > limit) {
                  sum -= discount(sum, count);
                  count /= 2;
              }
              audit.record("cart", sum, count);
              return Math.max(sum, minimum(items.size()));
          }
      }
      """;

  static final String ORDER = asOrder(CART);

  private final Scene scene = new Scene().with("Cart.java", CART).with("Order.java", ORDER);

  static String asOrder(String cart) {
    return cart.replace("Cart", "Order")
        .replace("\"cart\"", "\"order\"")
        .replaceAll("\\bsum\\b", "amount")
        .replaceAll("\\blimit\\b", "floor")
        .replaceAll("\\bitem\\b", "line");
  }

  private static final String FIXES =
      """
      price() > limit | price() >= limit | 6
      count++; | count++; seen(item); | 8
      count /= 2; | '' | 14
      count > 10 | count > 11 | 11
      discount(sum, count) | discount(sum, limit) | 12
      discount(sum, count) | discount(count, sum) | 12
      Math.max | Math.min | 16
      ' && !item.isFree()' | '' | 6
      int sum = 0; | check(items); int sum = 0; | 3
      int count = 0; | long count = 0; | 4
      count++; | count++; count++; | 8
      count++; | if (item.isBig()) { count++; } | 8
      """;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = FIXES)
  void aChangeOfLogicIsReportedAtTheEdit(String old, String fixed, int line) {
    scene.replace("Cart.java", old, fixed);
    assertEquals("Cart.java:" + line + " -> [Order.java]", describe(scene.divergences()).get(0));
    assertEquals(describe(scene.divergences()), describe(scene.divergencesIn("Cart.java")));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = FIXES)
  void theSameFixInEveryCopyIsNone(String old, String fixed) {
    scene.replace("Cart.java", old, fixed).replace("Order.java", asOrder(old), asOrder(fixed));
    assertEquals(List.of(), describe(scene.divergences()));
    assertEquals(List.of(), describe(scene.divergencesIn("Cart.java")));
    assertEquals(List.of(), describe(scene.withNearClones().divergencesIn("Cart.java")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count++; | count ++ ; /* one more */ | a comment
          sum | subtotal | a local
          total( | grandTotal( | the function
          audit | journal | a field
          '"cart"' | '"basket"' | a literal that differed anyway
          class Cart { | class Cart { int size() { return items.size(); } | a new method
          class Cart { | class Cart { private int size; | a new field
          int count = 0; | /* refrain:ignore-start */ int count = 1; /* refrain:ignore-end */ | ignored
          count++; | count++; if (item.isBig( | an open parenthesis
          count++; | count++; if (item.isBig()) { | an open brace
          count++; | count++; } | a stray brace
          count++; | count++; /* | an open comment
          """)
  void otherEditsAreNone(String old, String edited, String why) {
    scene.replace("Cart.java", old, edited);
    assertEquals(List.of(), describe(scene.divergences()), why);
  }

  @Test
  void aReformatIsNone() {
    scene.replace("Cart.java", "\n", " ");
    assertEquals(List.of(), scene.divergences());
  }

  @Test
  void typingAStatementKeyByKeyNeverGivesMoreThanOne() {
    String typed = "log(\"size: \" + items.get(0).name(), new int[] {sum});";
    for (int length = 1; length <= typed.length(); length++) {
      scene.set("Cart.java", CART.replace("count++;", "count++;\n" + typed.substring(0, length)));
      assertTrue(scene.divergences().size() <= 1, typed.substring(0, length));
    }
    assertEquals(List.of("Cart.java:9 -> [Order.java]"), describe(scene.divergences()));
  }

  @Test
  void aRenamingDoesNotHideAFix() {
    scene.replace("Cart.java", "sum", "subtotal").replace("Cart.java", "/= 2", "-= 2");
    assertEquals(List.of("Cart.java:13 -> [Order.java]"), describe(scene.divergences()));
  }

  @Test
  void aLocalMayBeRenamedInOneFunctionOfACopiedClass() {
    String other = "int twice(int sum) { log(sum); return sum * 2; }\n";
    String cart = CART.substring(0, CART.lastIndexOf('}'));
    Scene twins = new Scene().with("A.java", cart + other + "}").with("B.java", cart + other + "}");
    twins.set("A.java", cart.replace("sum", "subtotal") + other + "}");
    assertEquals(List.of(), describe(twins.divergences()));
  }

  @Test
  void onlyTheSiblingsThatLackTheFixAreNamed() {
    scene.with("Quote.java", CART.replace("Cart", "Quote"));
    scene.replace("Cart.java", "/= 2", "-= 2").replace("Quote.java", "/= 2", "-= 2");
    assertEquals(
        List.of("Cart.java:13 -> [Order.java]", "Quote.java:13 -> [Order.java]"),
        describe(scene.divergences()));
  }

  @Test
  void copiesThatWereChangedDifferentlyBothDiverge() {
    scene.replace("Cart.java", "/= 2", "-= 2").replace("Order.java", "/= 2", "%= 2");
    assertEquals(
        List.of("Cart.java:13 -> [Order.java]", "Order.java:13 -> [Cart.java]"),
        describe(scene.divergences()));
  }

  @Test
  void aSiblingInTheSameFileIsFoundWhereItNowLies() {
    Scene one = new Scene().with("Shop.java", CART + "enum Size { S, M }\n" + ORDER);
    one.replace("Shop.java", "int sum = 0;", "int sum = 0;\ncheck(items);");
    assertEquals(List.of("Shop.java:4 -> [Shop.java]"), describe(one.divergences()));
    assertEquals(21, one.divergences().get(0).siblings().get(0).startLine());
  }

  @Test
  void aCopyThatIsGoneOrRewrittenIsNone() {
    scene.set("Cart.java", "class Cart { int total(List<Item> items) { return sum(items); } }");
    assertEquals(List.of(), scene.divergences());
    scene.set("Cart.java", CART.replace("/= 2", "-= 2")).delete("Order.java");
    assertEquals(List.of(), scene.divergences());
  }

  @Test
  void aPastedTwinIsNoChangeOfTheCopyNextToIt() {
    String function = CART.substring(CART.indexOf('\n'), CART.lastIndexOf('}'));
    scene.replace("Cart.java", "class Cart {", "class Cart {" + function.replace("10", "12"));
    assertEquals(List.of(), describe(scene.divergences()));
  }

  @Test
  void manyEditsInOneCopyAreNoFlood() {
    scene.replace("Cart.java", ";\n", "; step();\n");
    assertEquals(3, scene.divergences().size());
  }

  @Test
  void editsFarApartInALargeFileAreBothFound() {
    var filler = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      filler.append("class F").append(i).append(" { int f").append(i).append("; }\n");
    }
    String large = CART + filler + CART.replace("count", "n");
    Scene far = new Scene().with("Large.java", large).with("Order.java", ORDER);
    far.replace("Large.java", "count /= 2", "count -= 2").replace("Large.java", "n++", "n--");
    assertEquals(
        List.of(
            "Large.java:13 -> [Large.java, Order.java]",
            "Large.java:326 -> [Large.java, Order.java]"),
        describe(far.divergences()));
  }
}
