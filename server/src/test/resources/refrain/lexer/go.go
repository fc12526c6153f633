package shop

import (
	"fmt"
	b "a/b"
)

const (
	A = iota
	B
)

type Cart struct {
	Items []Item `json:"items"`
}

func (c *Cart) Total(seen map[string]interface{}) (int, error) {
	for i := 0; i < 3; i++ {
		c.n++
	}
	for _, n := range []int{1, 2} {
		defer func() { fmt.Println(n) }()
	}
	if v, ok := seen["a"]; ok {
		return 0, nil
	} else if v == nil {
		return
	}
	switch c.n {
	case 1, 2:
	default:
		c = &Cart{
			Items: items,
		}
	}
}
