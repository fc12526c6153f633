/** How many times its own duration a refresh rests, which bounds its share of the server's time. */
const REST_FACTOR = 4;

/**
 * Repeats a request whose answer goes out of date with every keystroke. One runs at a time, and
 * the last change is always followed by a run. A cheap one follows the typing closely; one that
 * takes seconds, in a huge workspace, runs seldom.
 */
export class Refresher {
  private state: 'idle' | 'running' | 'resting' = 'idle';
  private outdated = false;
  private urgent = false;
  private rest: NodeJS.Timeout | undefined;

  constructor(
    private readonly refresh: () => Promise<void>,
    private readonly onFailure: (error: unknown) => void,
    private readonly shortestRestMs: number,
  ) {}

  /** The answer may have changed. */
  soon(): void {
    this.outdated = true;
    if (this.state === 'idle') void this.run();
  }

  /** The user is waiting for the answer, so there is no rest before it. */
  now(): void {
    if (this.state === 'running') {
      this.urgent = true;
    } else {
      void this.run();
    }
  }

  dispose(): void {
    clearTimeout(this.rest);
  }

  private async run(): Promise<void> {
    clearTimeout(this.rest);
    this.state = 'running';
    const start = Date.now();
    await this.runOnce();
    while (this.urgent) await this.runOnce();
    this.state = 'resting';
    this.rest = setTimeout(
      () => {
        this.state = 'idle';
        if (this.outdated) void this.run();
      },
      Math.max(this.shortestRestMs, REST_FACTOR * (Date.now() - start)),
    );
  }

  private runOnce(): Promise<void> {
    this.outdated = this.urgent = false;
    return this.refresh().catch(this.onFailure);
  }
}
