import csv
from collections import defaultdict


def sales_by_month(path):
    """Sums the paid orders of each month."""
    totals = defaultdict(int)
    with open(path, newline="") as source:
        for row in csv.DictReader(source):
            if row["status"] != "paid":
                continue
            month = row["ordered"][:7]
            totals[month] += int(row["cents"])
    return sorted(totals.items())


def best_month(path):
    return max(sales_by_month(path), key=lambda entry: entry[1])
