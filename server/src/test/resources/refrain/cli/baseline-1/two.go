package sample

func drain(jobs <-chan Job, limit int) (int, error) {
	count := 0
	for job := range jobs {
		if err := job.Run(count); err != nil {
			return count, fmt.Errorf("job %d: %w", count, err)
		}
		count++
		if count >= limit {
			break
		}
	}
	return count, nil
}
