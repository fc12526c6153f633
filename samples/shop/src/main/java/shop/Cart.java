package shop;

import java.util.ArrayList;
import java.util.List;

public class Cart {
    private final List<Item> items = new ArrayList<>();

    public void add(Item item) {
        items.add(item);
    }

    public long totalCents(Customer customer) {
        long total = 0;
        for (Item item : items) {
            long price = item.unitCents() * item.quantity();
            if (item.quantity() >= 10) {
                price -= price / 20;
            }
            total += price;
        }
        if (customer.getCountry().equals("NO")) {
            total += Math.round(total * 0.25);
        }
        return total;
    }
}
