package sample

func drain(jobs <-chan Job, limit int) (int, error) {
	done := 0
	for job := range jobs {
		if err := job.Run(done); err != nil {
			return done, fmt.Errorf("job %d: %w", done, err)
		}
		done++
		if done >= limit {
			break
		}
	}
	return done, nil
}
