// Tells a setting that switches hooks off in mid-session from one that the session started with.
import { parseClaudeSettings, switchesOff } from "../config/claude-settings.ts";
import { settingsFiles } from "../config/locations.ts";
import type { Facts } from "../facts/facts.ts";
import { stringsOf } from "../state/store.ts";
import { readText } from "../support/read.ts";

const switchesIn = (file: string): string[] => switchesOff(parseClaudeSettings(readText(file)));

export function noteSwitches({ workspace, config, session, files }: Facts): void {
  const present = Object.values(settingsFiles(workspace, config.root)).flatMap((file) =>
    switchesIn(file).map((setting) => `${files.real(file)} ${setting}`),
  );
  if (present.length > 0 && !session.load("switches")) session.save("switches", { present });
}

export function newSwitches({ session, files }: Facts, file: string): string[] {
  const present = stringsOf(session.load("switches")?.present);
  return switchesIn(file).filter((setting) => !present.includes(`${files.real(file)} ${setting}`));
}
