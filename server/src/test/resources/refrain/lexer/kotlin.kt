package shop
import a.b.*

@Suppress("a")
data class Cart(val items: List<Item>?) : Base() {
  val size: Int by lazy { items.size }
  fun `adds up`(open: Boolean = true): Int {
    var data: String?
    val sum = items
      ?.map { item -> item.price }
      ?: return 0
    if (open)
      send(to = "a${b("}")}")
    else { data = null }
    when (sum) {
      1, 2 -> stop()
      is Int -> { go() }
      else -> data!!
    }
    return sum
  }
}
