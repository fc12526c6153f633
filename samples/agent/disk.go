package agent

import (
	"bufio"
	"os"
	"strconv"
	"strings"
)

func diskCounters(path string) (map[string]int64, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	counters := map[string]int64{}
	scanner := bufio.NewScanner(file)
	for scanner.Scan() {
		fields := strings.Fields(scanner.Text())
		value, _ := strconv.ParseInt(fields[1], 10, 64)
		counters[fields[0]] = value
	}
	return counters, scanner.Err()
}
