import csv
from collections import defaultdict


def returns_by_store(file, year):
    sums = defaultdict(float)
    with open(file, newline="") as source:
        for line in csv.DictReader(source):
            if int(line["year"]) != year:
                continue
            store = line["store"].strip().title()
            assert store, "a return needs a store"
            sums[store] += float(line["amount"])
    ranked = sorted(sums.items(), key=lambda pair: -pair[1])
    for store, amount in ranked:
        print(store.ljust(20), round(amount, 2))
    return dict(ranked)
