const first = <T,>(items: T[]) => items[0];
const last = <T extends Item>(items: T[]): T => items.pop();
export function Table<T>(props: Props<T>) {
  return <List<Row> rows={props.rows}><>a <b>{count < 2 && <i />}</b></></List>;
}
