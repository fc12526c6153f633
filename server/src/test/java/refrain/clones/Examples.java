package refrain.clones;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;

/** Believable code for the tests of findings, and a search at the default thresholds. */
final class Examples {
  /** Twelve lines. */
  static final String TOTAL =
      """
      int total(List<Item> items, int limit) {
        int sum = 0;
        for (Item item : items) {
          if (item.price() > limit && !item.isFree()) {
            sum += item.price() * item.count();
          } else {
            sum -= item.rebate(limit) / 2;
          }
        }
        log.info("total " + sum);
        return Math.max(sum, 0);
      }
      """;

  /** Ten lines. */
  static final String RETRY =
      """
      Reply fetch(Request request) throws IOException {
        int attempt = 0;
        while (attempt++ < policy.attempts()) {
          Reply reply = client.send(request.withTimeout(attempt * 100));
          if (reply.status() != 503 || attempt == 9) {
            return reply;
          }
        }
        throw new IOException("gave up on " + request.uri());
      }
      """;

  private Examples() {}

  /** The members start on line 2. The head differs with the name, so no class is a copy. */
  static String inClass(String name, String... members) {
    return "class "
        + name
        + "<"
        + "T,".repeat(name.charAt(0) - 'A')
        + "U> {\n"
        + String.join("", members)
        + "}\n";
  }

  static String renamed(String code, String... oldAndNew) {
    for (int i = 0; i < oldAndNew.length; i += 2) {
      code = code.replaceAll("\\b" + oldAndNew[i] + "\\b", oldAndNew[i + 1]);
    }
    return code;
  }

  static String rows(int count, IntFunction<String> row) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(row.apply(i)).append('\n');
    }
    return text.toString();
  }

  static Criteria defaults(Kind... kinds) {
    return new Criteria(Set.of(kinds), OptionalInt.empty(), OptionalInt.empty(), 2);
  }

  static Findings find(Criteria criteria, String... namesAndTexts) {
    return CloneSearch.all(Programs.files(namesAndTexts), criteria);
  }

  /** The exact and renamed clones, as {@link Programs#describe} gives them. */
  static List<String> clones(String... namesAndTexts) {
    return Programs.describe(find(defaults(Kind.EXACT, Kind.RENAMED), namesAndTexts).clones());
  }
}
