package agent

import (
	"bufio"
	"os"
	"strconv"
	"strings"
)

func memorySizes(name string) (map[string]int64, error) {
	info, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer info.Close()
	sizes := map[string]int64{}
	lines := bufio.NewScanner(info)
	for lines.Scan() {
		words := strings.Fields(lines.Text())
		if len(words) < 2 {
			continue
		}
		size, _ := strconv.ParseInt(words[1], 10, 64)
		sizes[words[0]] = size
	}
	return sizes, lines.Err()
}
