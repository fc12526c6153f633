using namespace std;
namespace shop {
template <class T> class Cart : public Base {
 public:
  Cart() : size{0}, items(1'000) {}
  [[nodiscard]] int total() const override {
    auto add = [&](int a) { return a + size; };
    try { std::cout << R"x(a)" )x"; } catch (...) { delete items; }
  }
  bool operator==(const Cart &other) const { return true; }
 private:
  enum class Kind { A, B };
  std::vector<std::vector<T>> items;
};
}
