import a, { b } from "a"
const { c } = require("c"), d = require("d").e;
export * from "./f"

export default class Cart extends Base {
  #items = []
  static async *each(type) {
    for (const set of type) yield set
  }
  total({ tax = 0 }) {
    let sum = this.#items
      .length / 2
    if (sum) sum++
    else if (/[/`]/.test(sum)) { return }
    do { sum-- } while (sum)
    switch (sum) {
      case 1: break
      default: return { sum: sum, default: `a${`b${sum}`}`, }
    }
    try { run(() => { go() }) } catch { stop() } finally { end() }
  }
}
const View = ({ rows }) => (
  <ul class="rows" {...rest}>
    It's {/* nothing */} here{" "}
    {rows.map((row) => <Row key={row.id} style={{ top: 1 }} />)}
  </ul>
)
