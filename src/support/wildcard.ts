// Shell patterns over plain text, where `*` also crosses slashes: `case`, `find -name`, command and branch patterns.

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  space: "\\s",
  upper: "A-Z",
  xdigit: "0-9a-fA-F",
};

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

export const escapeGlob = (text: string): string => text.replace(/[\\*?[\]()]/g, "\\$&");

export const translatePosixClasses = (pattern: string): string =>
  pattern.replace(/\[:(\w+):\]/g, (_, name: string) => POSIX_CLASSES[name] ?? "\\S");

function translate(token: string): string {
  if (token === "?") return ".";
  if (token.length === 1 || token.startsWith("\\")) return escapeRegExp(token.slice(-1));
  const members = translatePosixClasses(token.slice(1, -1)).replace(/^!/, "^");
  return `[${members.replaceAll("]", "\\]")}]`;
}

export function wildcard(pattern: string, ignoreCase = false): (text: string) => boolean {
  if (!/[*?[\\]/.test(pattern) && !ignoreCase) return (text) => text === pattern;
  const runs = [""];
  for (const token of pattern.match(/\\.|\[[!^]?\]?(?:\[:\w+:\]|[^\]]){0,200}\]|./gs) ?? []) {
    if (token === "*") runs.push("");
    else runs[runs.length - 1] += translate(token);
  }
  // Each middle run takes its first match and never gives it back, so many stars cannot cause backtracking.
  const parts = runs.map((run, index) => {
    if (index === 0) return run;
    return index === runs.length - 1 ? `.*${run}` : `(?=(?<r${index}>.*?${run}))\\k<r${index}>`;
  });
  try {
    const expression = new RegExp(`^${parts.join("")}$`, ignoreCase ? "si" : "s");
    return (text) => expression.test(text);
  } catch {
    return (text) => text === pattern; // A reversed range such as [z-a].
  }
}

export const matchesAny = (patterns: readonly string[], text: string): boolean =>
  patterns.some((pattern) => wildcard(pattern)(text));
