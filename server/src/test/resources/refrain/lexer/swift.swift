import Foundation

@objc class Cart: Base {
  var name: String?
  init(name: String) { self.name = name }
  func total(of items: [Item]) throws -> Int {
    guard let first = items.first else { return 0 }
    let sum = items
      .map { item in item.price }
    #if DEBUG
    log(text: "a\(f("b"))", raw: #"\"#)
    #endif
    for item in items { add(item!) }
    switch first {
    case .a, .b: break
    default: return sum > 0 ? 1 : 2
    }
  }
}
