import { loadConfig } from "../config/config.ts";
import { Facts } from "../facts/facts.ts";
import { locate, type Whereabouts } from "../facts/workspace.ts";
import { Session } from "../state/session.ts";

export function gatherFacts(whereabouts: Whereabouts, sessionId?: string): Facts {
  const workspace = locate(whereabouts);
  return new Facts(workspace, loadConfig(workspace), new Session(workspace.stateFolder, sessionId));
}
