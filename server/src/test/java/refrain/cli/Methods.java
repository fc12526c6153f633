package refrain.cli;

/** Java methods, each long enough to be a clone and unlike the others. */
final class Methods {
  static final String TOTAL =
      """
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
        audit.record("total", sum, count);
        cache.put(items, sum * rate / 100);
        return Math.max(sum, minimum(items.size()));
      }
      """;

  static final String PARSE =
      """
      Map<String, String> parse(Reader source) throws IOException {
        Map<String, String> table = new TreeMap<>();
        try (BufferedReader lines = new BufferedReader(source)) {
          String line;
          while ((line = lines.readLine()) != null) {
            int equals = line.indexOf('=');
            if (equals < 0) {
              throw new IOException("no value in " + line);
            }
            table.put(line.substring(0, equals).trim(), line.substring(equals + 1));
          }
        }
        return table;
      }
      """;

  static final String SEARCH =
      """
      static long search(long[] sorted, long key) {
        int low = 0, high = sorted.length - 1;
        do {
          int middle = (low + high) >>> 1;
          switch (Long.compare(sorted[middle], key)) {
            case -1 -> low = middle + 1;
            case 1 -> high = middle - 1;
            default -> {
              return middle;
            }
          }
        } while (low <= high);
        return ~low;
      }
      """;

  static final String RETRY =
      """
      void retry(Task task, Duration pause) {
        for (int attempt = 1; ; attempt++) {
          try {
            task.run(attempt == 1 ? Mode.FIRST : Mode.AGAIN);
            break;
          } catch (TimeoutException | BusyException e) {
            log.warn("attempt {} failed", attempt, e);
            clock.sleep(pause.multipliedBy(1L << attempt));
          } finally {
            task.release();
          }
        }
      }
      """;

  private Methods() {}

  /** The code with each name in the even places replaced by the one after it. */
  static String renamed(String code, String... names) {
    for (int i = 0; i < names.length; i += 2) {
      code = code.replaceAll("\\b" + names[i] + "\\b", names[i + 1]);
    }
    return code;
  }
}
