package shop;

import java.util.List;

final class Cart {
  long total(List<Item> items, Coupon coupon) {
    long sum = 0;
    for (Item item : items) {
      if (item.isInStock()) {
        sum += item.price() * item.quantity();
      }
    }
    if (coupon != null && sum >= coupon.minimum()) {
      sum -= coupon.discountOn(sum);
    }
    return Math.max(sum, 0);
  }
}
