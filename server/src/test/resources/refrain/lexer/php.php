<h1>It's a page</h1>
<?php
namespace Shop;
use A\{B, C};

#[Entity]
class Cart extends Base {
    public function total(array $items): int {
        foreach ($items as $key => $item) { $this->sum .= $item?->price . name(of: $key); }
        if ($a) return 1; elseif ($b) { $f = function () use ($a) { return $a; }; }
        echo <<<TEXT
          it's text
          TEXT;
    }
}
if ($shown) { // a comment ?>
  <p><?= $name ?></p>
<?php }
