// Counts for the opt-in limits. A count is the number of lines in a file, so concurrent hooks lose none.
import { shortKey } from "../support/digest.ts";
import { attempt } from "../support/errors.ts";
import { appendRecords, DAY, readRecords, remove, removeOlderThan } from "./store.ts";

const MINUTE = 60_000;

export class Counters {
  private readonly folder: string;
  private readonly base: string;

  constructor(stateFolder: string, sessionId = "") {
    this.folder = `${stateFolder}/counters`;
    this.base = `${this.folder}/${shortKey(sessionId)}`;
  }

  addCall(): void {
    attempt(() => appendRecords(this.callsFile(0), [{ at: Date.now() }]));
    remove(this.callsFile(2));
  }

  callsInLastMinute(): number {
    const calls = [0, 1].flatMap((minutesAgo) => readRecords(this.callsFile(minutesAgo)));
    return calls.filter(({ at }) => Date.now() - Number(at) < MINUTE).length;
  }

  addPush(): void {
    attempt(() => appendRecords(`${this.base}.pushes.jsonl`, [{ at: Date.now() }]));
  }

  pushesInTurn(): number {
    return readRecords(`${this.base}.pushes.jsonl`).length;
  }

  startTurn(): void {
    remove(`${this.base}.pushes.jsonl`);
    removeOlderThan(this.folder, DAY);
  }

  private callsFile(minutesAgo: number): string {
    return `${this.base}.calls-${Math.floor(Date.now() / MINUTE) - minutesAgo}.jsonl`;
  }
}
