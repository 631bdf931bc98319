// Real clients against a stand-in for the API, timed from the model's reply to their next request.
import { claudeEnvironment, startMessagesApi, type Turn } from "../harness/claude.ts";
import type { Fixture } from "../harness/fixture.ts";
import { CLIENT_VERSIONS, claudeBinary } from "../harness/on-demand.ts";
import { start } from "../harness/plugin.ts";
import { percentile } from "./measure.ts";

/** The first calls of a session fill caches, in the client too. */
const WARM_UP = 4;

export type Call = (fixture: Fixture, round: number) => Turn;

/** A running client that makes one call at a time, when told to. */
export interface Contender {
  readonly fixture: Fixture;
  /** Resolves to the time until the client's next request. */
  call(turn: Turn): Promise<number>;
  end(): Promise<void>;
}

export async function contender(fixture: Fixture, plugin?: string): Promise<Contender> {
  let arrived: (time: number) => void = () => {};
  let answer: (turn: Turn | undefined) => void = () => {};
  const nextRequest = (): Promise<number> => new Promise((resolve) => (arrived = resolve));
  const api = await startMessagesApi((time) => {
    arrived(time);
    return new Promise((resolve) => (answer = resolve));
  });
  const args = ["-p", ...(plugin ? ["--plugin-dir", plugin] : []), "--allowedTools", "Bash,Read"];
  const env = { ...claudeEnvironment(fixture), ANTHROPIC_BASE_URL: api.url };
  const first = nextRequest();
  const session = start({
    argv: [claudeBinary(CLIENT_VERSIONS[0] ?? ""), ...args],
    env,
    cwd: fixture.project,
    input: "go",
  });
  const ended = session.then(({ stderr }) => new Error(`the client ended early: ${stderr}`));
  const unlessEnded = async (request: Promise<number>): Promise<number> => {
    const result = await Promise.race([request, ended]);
    if (result instanceof Error) throw result;
    return result;
  };
  await unlessEnded(first);
  return {
    fixture,
    async call(turn) {
      const [request, sentAt] = [nextRequest(), performance.now()];
      answer(turn);
      return (await unlessEnded(request)) - sentAt;
    },
    async end() {
      answer(undefined);
      await session;
      api.close();
      fixture.remove();
    },
  };
}

/**
 * The clients stay alive and take turns call by call, so that a slow moment of the machine hits them alike.
 * Returns each one's median for each kind of call.
 */
export async function inTurns(
  contenders: readonly Contender[],
  calls: readonly Call[],
  rounds: number,
): Promise<number[][]> {
  const samples = calls.map(() => contenders.map((): number[] => []));
  for (let round = 0; round < Math.min(200, WARM_UP + rounds); round++) {
    for (const [kind, callFor] of calls.entries()) {
      for (let step = 0; step < contenders.length; step++) {
        const index = (round + step) % contenders.length;
        const next = contenders[index];
        const time = next && (await next.call(callFor(next.fixture, round)));
        if (time && round >= WARM_UP) samples[kind]?.[index]?.push(time);
        // A client goes on working for a moment after it has sent a request.
        await new Promise((resolve) => setTimeout(resolve, 40));
      }
    }
  }
  for (const each of contenders) await each.end();
  return samples.map((ofKind) => ofKind.map((times) => percentile(times, 0.5)));
}
