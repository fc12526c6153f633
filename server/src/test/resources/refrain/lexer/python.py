"""A module's docstring."""
import os
from typing import (
    List,
)


@cache(size=10)
async def total(items, limit=None):
    """Adds up."""
    result = [item.price for item in items if item.price]
    if limit if items else None: return -1
    elif not result:
        raise ValueError("no " "items")
    try:
        items.sort(key=lambda a, b=1: a, reverse=True,)
    except OSError as error:
        pass
    match limit:
        case [first, *rest]: print(f"{first!r:'>{limit}}"); done()
    return result + \
        [0]
