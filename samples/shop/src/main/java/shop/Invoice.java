package shop;

import java.time.LocalDate;
import java.util.List;

public record Invoice(String number, LocalDate issued, List<Item> lines) {
    public boolean isOverdue(LocalDate today) {
        return issued.plusDays(30).isBefore(today);
    }

    /** What the buyer owes, with bulk discounts and tax. */
    public long amountDue(Customer buyer) {
        long due = 0;
        for (Item line : lines) {
            long cost = line.unitCents() * line.quantity();
            if (line.quantity() >= 10) {
                cost -= cost / 20;
            }
            due += cost;
        }
        if (buyer.getCountry().equals("NO")) {
            due += Math.round(due * 0.25);
        }
        return due;
    }
}
