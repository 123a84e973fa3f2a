// Writes addresses to the browser's history, no faster than it allows.

/**
 * Browsers refuse or ignore more than 100 or 200 writes in ten seconds. After this many, an address that replaces another waits
 * until the changes have rested for REST milliseconds.
 */
const PROMPT_WRITES = 40;
const PERIOD = 10_000;
const REST = 300;

export class AddressWriter {
  private times: number[] = [];
  private waiting: { address: string; isNewEntry: boolean } | undefined;
  private timer = 0;

  /** Back returns to the present address. */
  push(address: string): void {
    this.flush();
    this.waiting = { address, isNewEntry: true };
    this.flush();
  }

  replace(address: string): void {
    this.waiting = { address, isNewEntry: this.waiting?.isNewEntry ?? false };
    this.times = this.times.filter((time) => time > performance.now() - PERIOD);
    if (this.times.length < PROMPT_WRITES) this.flush();
    else this.flushLater();
  }

  /** Forgets what has not been written yet. */
  cancel(): void {
    this.waiting = undefined;
  }

  private flushLater(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), REST);
  }

  private flush(): void {
    if (!this.waiting) return;
    const { address, isNewEntry } = this.waiting;
    try {
      history[isNewEntry ? 'pushState' : 'replaceState'](null, '', address);
    } catch (error) {
      if (!(error instanceof DOMException && error.name === 'SecurityError')) throw error;
    }
    this.times.push(performance.now());
    if (location.hash === address) this.waiting = undefined;
    else this.flushLater();
  }
}
