// The detached process that delivers one notification.
import { createSocket } from "node:dgram";
import { findOnPath, runProcess } from "../support/process.ts";
import { DELIVERY_VARIABLE, type Delivery, desktopCommand, slackText, soundCommands } from "../workflow/delivery.ts";

const TIMEOUT = 10_000;

function count(address: string, occasion: string): Promise<unknown> {
  const colon = address.lastIndexOf(":");
  const host = address.slice(0, colon).replace(/^\[|\]$/g, "");
  const socket = createSocket(host.includes(":") ? "udp6" : "udp4");
  return new Promise((resolve) =>
    socket.send(`bollard.${occasion}:1|c`, Number(address.slice(colon + 1)), host, () =>
      socket.close(() => resolve(undefined)),
    ),
  );
}

const delivery: Delivery = JSON.parse(process.env[DELIVERY_VARIABLE] ?? "{}");
const { env, platform } = process;
const start = async (command: string[] | undefined): Promise<unknown> =>
  command && runProcess(command, { cwd: ".", env, timeout: TIMEOUT });

void Promise.allSettled([
  delivery.desktop && start(desktopCommand(platform, delivery)),
  delivery.sound && start(soundCommands(platform).find(([program = ""]) => findOnPath(program, env))),
  delivery.statsd && count(delivery.statsd, delivery.occasion),
  delivery.webhook &&
    fetch(delivery.webhook, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ text: slackText(delivery) }),
      redirect: "error",
      signal: AbortSignal.timeout(TIMEOUT),
    }),
]).then(() => process.exit());
