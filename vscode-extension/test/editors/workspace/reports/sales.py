import csv
from collections import defaultdict


def sales_by_region(path, year):
    totals = defaultdict(float)
    with open(path, newline="") as source:
        for row in csv.DictReader(source):
            if int(row["year"]) != year:
                continue
            region = row["region"].strip().title()
            totals[region] += float(row["amount"])
    ranked = sorted(totals.items(), key=lambda pair: -pair[1])
    for region, amount in ranked:
        print(region.ljust(20), round(amount, 2))
    return dict(ranked)
