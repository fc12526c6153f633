package shop
import a.{b, c}

case class Item(price: Int)
object Cart extends Base {
  def total(items: List[Item]): Int = {
    val sum = items.map { item => item.price }
      .sum
    sum match {
      case 0 | 'a' => log(s"a${f("b")}")
      case n: Int =>
        log('name)
        n
    }
  }
  def short(a: Int) =
    a + 1
}
class Indented:
  def run(a: Int) =
    val b = a + 1
    if b > 1 then
      log(a)
      log(b)
    else stop()
  end run
