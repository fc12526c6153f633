package shop;

import java.util.List;

final class Order {
  private Customer customer;

}
