package refrain.lsp;

/** Code for the tests to copy. In a class made by {@link #inClass}, a method starts on line 1. */
final class Code {
  static final String TOTAL =
      """
        long total(List<Item> items, Coupon coupon) {
          long sum = 0;
          for (Item item : items) {
            if (item.isAvailable() && item.quantity() > 0) {
              sum += item.price() * item.quantity();
            }
          }
          if (coupon != null && coupon.isValid()) {
            sum -= Math.min(sum, coupon.discount());
          }
          return Math.round(sum * taxRate());
        }
      """;

  static final String RENAMED =
      TOTAL.replace("sum", "due").replace("items", "lines").replace("coupon", "voucher");

  static final String RETRY =
      """
        Reply send(Gateway gateway, Request request) throws InterruptedException {
          int attempts = 0;
          long delay = 100;
          while (attempts < gateway.limit()) {
            try {
              return gateway.call(request);
            } catch (TimeoutException failure) {
              log.warn("no reply", failure);
              Thread.sleep(delay);
              delay *= 2;
              attempts++;
            }
          }
          throw new IllegalStateException(request.describe());
        }
      """;

  private Code() {}

  static String inClass(String methods) {
    return "class Shop {\n" + methods + "}\n";
  }

  /** With nothing around the method that two such files share. */
  static String inRecord(String methods) {
    return "record Order(int number) {\n" + methods + "}\n";
  }
}
