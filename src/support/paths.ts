// Every path inside Bollard is absolute and uses forward slashes, also on Windows (`C:/Users/dev`).
import { posix } from "node:path";

const DRIVE = /^[a-zA-Z]:(?:[\\/]|$)/;
const GIT_BASH_DRIVE = /^\/([a-z])(?=\/|$)/i;

export const onWindows: boolean = process.platform === "win32";

export const withSlashes = (text: string): string => text.replaceAll("\\", "/");

const hasDrive = (text: string): boolean => text[1] === ":" && DRIVE.test(text);

export const isAbsolute = (text: string): boolean => text.startsWith("/") || hasDrive(text);

/** The one path resolver: `text` as a program running in `base` would take it, without following links. */
export function resolvePath(base: string, text: string): string {
  let path = onWindows || hasDrive(text) ? withSlashes(text) : text;
  if (onWindows) path = path.replace(GIT_BASH_DRIVE, "$1:");
  if (!isAbsolute(path)) path = `${base}/${path}`;
  const drive = hasDrive(path) ? path.slice(0, 2).toUpperCase() : "";
  const rest = posix.normalize(`/${path.slice(drive.length)}`);
  return drive + (rest.length > 1 && rest.endsWith("/") ? rest.slice(0, -1) : rest);
}

export const expandHome = (text: string, home: string): string => text.replace(/^~(?=[\\/]|$)/, () => home);

export const join = (folder: string, name: string): string =>
  folder.endsWith("/") ? folder + name : `${folder}/${name}`;

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export function parentOf(path: string): string {
  const slash = path.lastIndexOf("/");
  return path.slice(0, slash === path.indexOf("/") ? slash + 1 : slash);
}

/** In lower case and without the dot; empty when there is none. */
export const extensionOf = (path: string): string => posix.extname(path).slice(1).toLowerCase();

/** True for the folder itself too. */
export const isWithin = (path: string, folder: string): boolean => path === folder || path.startsWith(join(folder, ""));

/** For a path within `folder`; empty for the folder itself. */
export const relativeTo = (path: string, folder: string): string => path.slice(join(folder, "").length);

/** The path itself, then each folder above it. */
export function ancestry(path: string): string[] {
  const paths = [path];
  for (let next = parentOf(path); next !== paths.at(-1); next = parentOf(next)) paths.push(next);
  return paths;
}
