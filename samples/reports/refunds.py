import csv
import sys
from collections import defaultdict


def refunds_by_year(filename):
    sums = defaultdict(int)
    with open(filename, newline="") as ledger:
        for record in csv.DictReader(ledger):
            if record["state"] != "refunded":
                continue
            year = record["returned"][:4]
            sums[year] += int(record["amount"])
    return sorted(sums.items())


if __name__ == "__main__":
    for year, cents in refunds_by_year(sys.argv[1]):
        print(year, cents / 100)
