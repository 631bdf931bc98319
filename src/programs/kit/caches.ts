import type { Invocation, Step } from "../../model/invocations.ts";
import { literal, texts } from "../../model/values.ts";
import { printLine } from "./steps.ts";

const ASKS_FOR_CACHE =
  /^(?:npm config get cache|(?:pip3?|yarn|uv) cache dir|pnpm store path|go env GO(?:MOD)?CACHE|brew --cache)$/;

/** Where a tool's cache is does not matter, as in `rm -rf "$(pip cache dir)"`: only that it is a cache. */
export function cacheFolder({ name, args, home }: Invocation): Step[] | undefined {
  const line = args.length < 4 ? [name, ...texts(args)].join(" ") : "";
  const mayAsk = line.includes("cache") || line.includes("store") || name === "go";
  return mayAsk && ASKS_FOR_CACHE.test(line) ? [printLine(literal(`${home}/.cache/${name}`))] : undefined;
}
