export function group(rows: Row[], key: string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const name = row[key]?.trim() ?? 'none'
    if (!groups.has(name)) {
      groups.set(name, [])
    }
    groups.get(name)!.push({ ...row, seen: true })
  }
  return groups
}
