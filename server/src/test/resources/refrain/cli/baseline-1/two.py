def fold(words, width):
    lines, row = [], ""
    for word in words:
        if row and len(row) + 1 + len(word) > width:
            lines.append(row)
            row = word
        else:
            row = f"{row} {word}".strip()
    if row:
        lines.append(row)
    return "\n".join(lines)
