// The user's hooks. The client has no switch for a single hook, so a disabled one waits in Bollard's state.
import { JsonDocument } from "../../config/jsonc-edit.ts";
import { settingsFiles } from "../../config/locations.ts";
import type { Facts } from "../../facts/facts.ts";
import { type HookEntry, hooksIn, toSection } from "../../host/hook-settings.ts";
import { readRecord, writeRecord } from "../../state/store.ts";
import { shortKey } from "../../support/digest.ts";
import { messageOf, UserError } from "../../support/errors.ts";
import { writeAtomically } from "../../support/write.ts";
import type { EditableScope } from "../rules/editing.ts";
import { complain } from "../terminal.ts";
import { commandLine } from "./send.ts";

export interface UserHook extends HookEntry {
  /** It follows from the content, so it stays the same when other hooks come and go. */
  readonly id: string;
  readonly scope: EditableScope;
  readonly enabled: boolean;
}

export const isSameHook = (a: HookEntry, b: HookEntry): boolean => keyOf(a) === keyOf(b);

const keyOf = ({ event, matcher, handler }: HookEntry): string =>
  JSON.stringify([event, matcher, Object.entries(handler).sort()]);

export const whatRuns = ({ handler }: HookEntry): string =>
  handler.type === "command" || handler.command
    ? commandLine(handler)
    : `${handler.type}: ${handler.prompt ?? handler.url ?? handler.tool}`;

export class HookFile {
  private readonly document: JsonDocument;
  private readonly shelf: string;
  private disabled: HookEntry[];

  constructor(
    { workspace, config }: Facts,
    readonly scope: EditableScope,
  ) {
    this.document = JsonDocument.open(settingsFiles(workspace, config.root)[scope]);
    this.shelf = `${workspace.stateFolder}/disabled-hooks/${shortKey(this.file)}.json`;
    this.disabled = hooksIn(readRecord(this.shelf)?.hooks);
  }

  get file(): string {
    return this.document.file;
  }

  hooks(): UserHook[] {
    const describe =
      (enabled: boolean) =>
      ({ event, matcher, handler }: HookEntry): UserHook => {
        const id = shortKey(this.scope + keyOf({ event, matcher, handler })).slice(0, 6);
        return { id, scope: this.scope, enabled, event, matcher, handler };
      };
    return [...hooksIn(this.document.get(["hooks"])).map(describe(true)), ...this.disabled.map(describe(false))];
  }

  add(entry: HookEntry): void {
    if (!this.hooks().some((hook) => hook.enabled && isSameHook(hook, entry)))
      this.document.set(["hooks", entry.event, -1], { matcher: entry.matcher, hooks: [entry.handler] });
  }

  remove(entry: HookEntry): void {
    const path = hooksIn(this.document.get(["hooks"])).find((hook) => isSameHook(hook, entry))?.path;
    if (!path) return;
    const isAlone = (list: unknown): boolean => Array.isArray(list) && list.length === 1;
    const lists = [path.slice(0, 3), path.slice(0, 1)].map((part) => this.document.get(["hooks", ...part]));
    this.document.remove(["hooks", ...path.slice(0, !isAlone(lists[0]) ? 4 : isAlone(lists[1]) ? 1 : 2)]);
  }

  /** It takes effect at once. Shelve before saving and unshelve after, so that a failure never loses a hook. */
  shelve(entry: HookEntry, isDisabled: boolean): void {
    const others = this.disabled.filter((each) => !isSameHook(each, entry));
    if (!isDisabled && others.length === this.disabled.length) return;
    this.disabled = isDisabled ? [...others, entry] : others;
    writeRecord(this.shelf, { file: this.file, hooks: toSection(this.disabled) });
  }

  save(): void {
    if (this.document.text !== this.document.original) writeAtomically(this.file, this.document.text);
  }
}

export function scopesOf({ workspace, config }: Facts, only?: EditableScope): EditableScope[] {
  const files = settingsFiles(workspace, config.root);
  return only ? [only] : files.project === files.user ? ["user", "local"] : ["user", "project", "local"];
}

/** A file that does not parse is reported, and the others are still read. */
export const allHooks = (facts: Facts, only?: EditableScope): UserHook[] =>
  scopesOf(facts, only).flatMap((scope) => {
    try {
      return new HookFile(facts, scope).hooks();
    } catch (error) {
      complain(messageOf(error));
      process.exitCode = 1;
      return [];
    }
  });

export function hookById(facts: Facts, id: string): UserHook {
  const hook = allHooks(facts).find((each) => each.id === id);
  if (!hook) throw new UserError(`There is no hook "${id}". \`bollard hooks list\` shows their ids.`);
  return hook;
}
