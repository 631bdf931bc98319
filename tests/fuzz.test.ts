// A quick seeded run over every parser that the project wrote. FUZZ_RUNS and FUZZ_SEED make it longer or different.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCases } from "../scripts/harness/cases.ts";
import { parseHookifyRule } from "../src/config/hookify-format.ts";
import { readSettings } from "../src/config/validate.ts";
import { commandEffects } from "../src/guard/commands.ts";
import { destructiveStatement } from "../src/programs/data/sql.ts";
import { parseDotenv } from "../src/secrets/dotenv.ts";
import { Scanner } from "../src/secrets/scanner.ts";
import { StreamMasker } from "../src/secrets/stream.ts";
import { wildcard } from "../src/support/wildcard.ts";
import { describeFailure } from "../src/workflow/gate/report.ts";
import { BOLLARD, githubToken, sharedProject } from "./support/index.ts";

const app = sharedProject();

const settings = { seed: Number(process.env.FUZZ_SEED ?? 4), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const holds = (...args) => fc.assert(fc.property(...args), settings);

const soup = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 8, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
      ),
      { maxLength: 30, size: "max" },
    )
    .map((parts) => parts.join(""));

const SYNTAX = [
  ..." \n\t'\"`\\$(){}[]<>|&;*?~#=!,-/.:%@\0\uE000",
  "$(",
  "${",
  "<<E\n",
  "$((",
  "--",
  "__proto__",
  "constructor",
];
const REAL = readCases(`${BOLLARD}/tests/cases/variations.jsonl`).flatMap(({ input }) => input.command ?? []);

/** A real command with a part cut out, and noise or a part of another command in its place. */
const mutated = fc
  .tuple(
    fc.constantFrom(...REAL),
    fc.nat(80),
    fc.nat(12),
    fc.oneof(
      fc.constantFrom("", ...SYNTAX),
      soup(...SYNTAX),
      fc.constantFrom(...REAL).map((text) => text.slice(text.indexOf(" "))),
    ),
  )
  .map(
    ([text, at, length, insert]) => text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length),
  );

test.each(["Bash", "PowerShell"])("no input makes the analysis of %s throw", (tool) => {
  holds(
    fc.oneof(mutated, mutated, soup(...SYNTAX, "rm ", "if ", "do ")),
    (command) => void expect(["pass", "ask", "deny"]).toContain(app.judge(command, tool).verdict),
  );
});

test.each(["python3", "node", "ruby", "perl", "php", "cmd /c", "psql", "mongosh"])(
  "nor does any code given to %s",
  (program) => {
    const code = soup(
      ...SYNTAX,
      "open(",
      "os.system(",
      "rmtree",
      "unlink ",
      "'a'",
      "x = ",
      "print(",
      "exec(",
      "subprocess.run([",
      "del ",
      "if ",
      "set ",
      "\\i ",
    );
    holds(code, (text) => {
      const argument = `'${text.replaceAll("'", "'\\''")}'`;
      expect(
        commandEffects(program === "cmd /c" ? `cmd /c ${argument}` : `${program} <<< ${argument}`, "bash", app.facts())
          .length,
      ).toBeGreaterThan(0);
    });
  },
);

test.each([
  ["Makefile", "make a"],
  ["justfile", "just a b"],
  ["package.json", "pnpm -r a"],
])("nor any %s", (file, command) => {
  holds(
    soup(
      ...SYNTAX,
      "a:",
      "a b:",
      "\n\t",
      "\n  ",
      "A = ",
      "A := $(A)",
      "$(A)",
      "{{b}}",
      "include Makefile",
      "ifeq",
      "define",
      "rm -r ",
      '{"scripts":{"a":',
    ),
    (text) => {
      app.write({ [file]: text });
      expect(commandEffects(command, "bash", app.facts())[0].kind).toBe("invoke");
    },
  );
});

test("text in an SQL string or comment is never a statement", () => {
  holds(soup(...SYNTAX, "DROP TABLE a", "DELETE FROM a", "/*", "$$"), (text) => {
    expect(
      destructiveStatement(`SELECT '${text.replaceAll("'", "''")}' -- ${text.replace(/[\r\n]/g, " ")}`),
    ).toBeUndefined();
    expect(destructiveStatement(`DROP TABLE b; ${text}`)).toBe("DROP TABLE b");
  });
});

test("an env file's first entry is read, whatever follows it", () => {
  holds(
    soup(...SYNTAX, "A=", "export ", "\r\n"),
    (text) => void expect(parseDotenv(`FIRST=1\n${text}`)[0]).toMatchObject({ name: "FIRST", value: "1" }),
  );
});

test("a hookify file is a rule, or says why not", () => {
  holds(
    soup(...SYNTAX, "pattern: ", "conditions:\n", "  - field: ", "operator: ", "event: bash", "(?P<", "(?i)"),
    (text) => {
      const rule = parseHookifyRule("file", `---\n${text}\n---\nmessage`);
      expect(Boolean(rule.dead) || rule.conditions.length > 0).toBe(true);
    },
  );
});

test("any config gives settings, and a line for each problem", () => {
  const keys = fc.constantFrom(
    "rules",
    "files",
    "commands",
    "gate",
    "secret",
    "match",
    "action",
    "when",
    "workflow",
    "plans",
    "__proto__",
    "x",
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: "small" },
      fc.constantFrom("deny", "exempt", "", 1, true, null),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(keys, tie("value"), { maxKeys: 4 }),
    ),
  }));
  holds(
    fc.oneof(
      value.map((each) => JSON.stringify(each, undefined, 1)),
      soup(...SYNTAX, '"rules"'),
    ),
    (text) => {
      const { settings: read, problems } = readSettings("file", text);
      expect(read).toBeTypeOf("object");
      expect(problems.every(({ line }) => line >= 1)).toBe(true);
    },
  );
});

test("an escaped text matches only itself, with or without stars around it", () => {
  holds(soup(...SYNTAX), (text) => {
    const escaped = text.replace(/[\\*?[]/g, "\\$&");
    expect([
      wildcard(escaped)(text),
      wildcard(`*${escaped}*`)(`a${text}b`),
      wildcard(escaped)(`${text}x`),
      typeof wildcard(text)("a"),
    ]).toEqual([true, true, false, "boolean"]);
  });
});

test("a stream is masked as the whole text is, wherever it is cut", () => {
  const values = ["made-up-8f2k1", "two words 8f2k1", "first-line-8f2k1\nsecond"];
  const scanner = new Scanner(values.map((value) => ({ name: "KEY", value })));
  holds(
    soup(...values, ` ${githubToken()} `, "\n", " ", "made-up", "text"),
    fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 }),
    (text, sizes) => {
      const masker = new StreamMasker(scanner);
      let masked = "";
      for (let at = 0, turn = 0; at < text.length; at += sizes[turn++ % sizes.length])
        masked += masker.write(text.slice(at, at + sizes[turn % sizes.length])) + masker.pause();
      expect(masked + masker.end()).toBe(scanner.mask(text));
    },
  );
});

test("the report of a failure stays short", () => {
  holds(
    soup(...SYNTAX, "not ok 1 - ", "FAILED a.py", "x".repeat(900)),
    (text) => void expect(describeFailure(text.repeat(5)).excerpt.length).toBeLessThan(3600),
  );
});
