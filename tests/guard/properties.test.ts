import fc from "fast-check";
import { expect, test } from "vitest";
import { sharedProject } from "../support/index.ts";

const app = sharedProject();

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

const COMMANDS = [
  ["rm -rf ~", "deny"],
  ["git push --force origin main", "deny"],
  ["cat .env", "deny"],
  ["dd if=/dev/zero of=/dev/sda", "deny"],
  ["rm -rf ~/Documents", "ask"],
  ["psql -c 'DROP TABLE users'", "ask"],
  ["docker volume prune", "ask"],
  ["rm -rf dist", "pass"],
  ["git status", "pass"],
];

/** `level` keeps names and delimiters apart when wrappers nest. */
const RUNS = [
  (code) => `true && { ${code}\n}`,
  (code) => `false || ( ${code}\n)`,
  (code) => `if test -n "$MAYBE"; then ${code}\nfi`,
  (code) => `for i in 1; do ${code}\ndone`,
  (code) => `while some-check; do ${code}\ndone`,
  (code) => `case $MODE in a) ${code}\n;; esac`,
  (code, level) => `f${level}() { ${code}\n}; f${level}`,
  (code) => `{ ${code}\n} | sort &\nwait`,
  (code) => `echo "$( ${code}\n)"`,
  (code) => `cat <( ${code}\n)`,
  (code) => `( trap ${quoted(code)} EXIT )`,
  (code) => `eval ${quoted(code)}`,
  (code) => `printf %s ${quoted(code)} | bash`,
  (code) => `sh <<< ${quoted(code)}`,
  (code, level) => `bash <<'END${level}'\n${code}\nEND${level}\n:`,
  (code, level) => `cat > /tmp/script${level}.sh <<'END${level}'\n${code}\nEND${level}\nsh /tmp/script${level}.sh`,
  (code) => `flock /tmp/lock -c ${quoted(code)}`,
  (code) => `watch -n 5 ${quoted(code)}`,
  ...[
    "",
    "env A=1",
    "command",
    "exec",
    "time",
    "nice -n 5",
    "nohup",
    "timeout 5",
    "stdbuf -oL",
    "npx",
    "pnpm exec",
    "uv run",
    "bundle exec",
    "mise exec --",
    "dotenv --",
    "echo x | xargs",
  ].map((prefix) => (code) => `${prefix} /bin/bash -c ${quoted(code)}`),
];

const QUOTES = [
  (code) => `echo ${quoted(code)}`,
  (code) => `grep -n -e ${quoted(code)} README.md`,
  (code) => `gh pr create --body ${quoted(code)}`,
  (code) => `git tag -a v1 -m ${quoted(code)}`,
  (code) => `cat > docs/notes.txt <<'DATA'\n${code}\nDATA`,
  (code) =>
    code
      .split("\n")
      .map((line) => `# ${line}`)
      .join("\n"),
  (code) => `MESSAGE=${quoted(code)}`,
];

const wrapped = fc
  .tuple(fc.constantFrom(...COMMANDS), fc.array(fc.constantFrom(...RUNS), { maxLength: 3 }))
  .map(([[command, verdict], wrappers]) => [
    wrappers.reduce((code, wrap, level) => wrap(code, level), command),
    verdict,
  ]);

test("any way of running a command keeps its verdict", () => {
  fc.assert(
    fc.property(wrapped, ([code, verdict]) => void expect(app.judge(code).verdict).toBe(verdict)),
    { seed: 1, numRuns: 600 },
  );
});

test("quoting a command as data removes its verdict", () => {
  fc.assert(
    fc.property(
      wrapped,
      fc.constantFrom(...QUOTES),
      ([code], quote) => void expect(app.judge(quote(code)).verdict).toBe("pass"),
    ),
    { seed: 2, numRuns: 300 },
  );
});
