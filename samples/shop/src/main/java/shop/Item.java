package shop;

public record Item(String sku, long unitCents, int quantity) {}
