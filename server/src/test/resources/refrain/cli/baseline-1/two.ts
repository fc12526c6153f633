export function group(rows: Row[], key: string): Map<string, Row[]> {
  const buckets = new Map<string, Row[]>()
  for (const row of rows) {
    const name = row[key]?.trim() ?? 'none'
    if (!buckets.has(name)) {
      buckets.set(name, [])
    }
    buckets.get(name)!.push({ ...row, seen: true })
  }
  return buckets
}
