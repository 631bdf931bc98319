// What every hook does: read the payload, handle it, print one reply, and never fail in silence.
import type { Facts } from "../facts/facts.ts";
import { gatherFacts } from "../guard/setup.ts";
import { type Envelope, type EventName, envelopeOf, type Payload, parsePayload } from "../host/events.ts";
import { type Reply, renderReply } from "../host/replies.ts";
import { readInput, writeOutput } from "../host/stdio.ts";
import { attempt, messageOf } from "../support/errors.ts";
import { once } from "../support/memo.ts";
import { MEGABYTE, readText } from "../support/read.ts";

export interface HookInput {
  readonly payload: Payload;
  readonly envelope: Envelope;
  readonly facts: Facts;
  transcript(): string | undefined;
}

export interface HookDefinition {
  readonly events: readonly [EventName, ...EventName[]];
  handle(input: HookInput): Reply | Promise<Reply>;
  /** Runs typical work without side effects, so that the code cache holds all that an ordinary call needs. */
  rehearse?(facts: Facts): void;
}

/** What the launcher expects of a bundle. */
export interface Hook {
  run(pluginRoot: string): Promise<void>;
  warmUp(): void;
}

function failure(event: EventName, error: unknown): Reply {
  const cause = messageOf(error);
  if (event !== "PreToolUse")
    return {
      notices: [`Bollard's ${event} hook failed: ${cause}. The work goes on; \`bollard doctor\` may say more.`],
    };
  const reason = `Bollard could not check this call, so it is denied: ${cause}.`;
  return {
    stop: { verdict: "deny", reason: `${reason} If it keeps happening, ask the user to run \`bollard doctor\`.` },
    notices: [reason],
  };
}

export function defineHook({ events, handle, rehearse }: HookDefinition): Hook {
  let seen: Facts | undefined;
  return {
    async run(pluginRoot) {
      let [event] = events;
      let reply: Reply;
      try {
        const payload = parsePayload(readInput());
        const envelope = envelopeOf(payload);
        const named = events.find((name) => name === (envelope.event ?? event));
        if (!named) return;
        event = named;
        const { env } = process;
        const cwd = envelope.cwd ?? attempt(process.cwd) ?? env.CLAUDE_PROJECT_DIR ?? "/";
        seen = gatherFacts({ cwd, project: env.CLAUDE_PROJECT_DIR, pluginRoot, env }, envelope.sessionId);
        seen.session.begin();
        const transcript = once(() => envelope.transcriptPath && readText(envelope.transcriptPath, 64 * MEGABYTE));
        reply = await handle({ payload, envelope, facts: seen, transcript });
      } catch (error) {
        reply = failure(event, error);
      }
      writeOutput(renderReply(event, reply));
    },
    warmUp: () => seen && rehearse?.(seen.afresh()),
  };
}
