import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BOLLARD, folder, has, onWindows, posted } from "../support/index.ts";

/** The file is written, and the hook is told of it. */
function edit(app, name, content, originalFile) {
  app.write({ [name]: content });
  return app.send(posted("Write", { type: "update", originalFile }, { file_path: app.path(name), content }));
}

function withBiome(files) {
  const app = folder(files);
  mkdirSync(app.path("node_modules/.bin"), { recursive: true });
  symlinkSync(`${BOLLARD}/node_modules/@biomejs`, app.path("node_modules/@biomejs"), "junction");
  symlinkSync(`${BOLLARD}/node_modules/@biomejs/biome/bin/biome`, app.path("node_modules/.bin/biome"));
  return app;
}

describe("with the real Biome", () => {
  test.each(["a.ts", "with space.ts", "it's $(x) `y`.ts", "-dash.ts", "日本語.ts"])(
    "formats %s, and keeps its unused import",
    async (name) => {
      const app = withBiome({ "biome.json": {} });
      expect((await edit(app, name, "import {a} from './a'\nexport const x   =   1")).context).toContain(
        "was reformatted",
      );
      expect(app.read(name)).toBe('import { a } from "./a";\nexport const x = 1;\n');
    },
  );

  test("lint findings are bounded and given once", async () => {
    const app = withBiome({ "biome.json": {} });
    expect((await edit(app, "a.ts", "debugger;\n")).context).toMatch(/a\.ts:\nline 1: .*noDebugger/);
    expect((await edit(app, "a.ts", "// moved\ndebugger;\n")).stdout).toBe("");
    expect((await edit(app, "b.ts", "debugger;\n".repeat(40))).context.split("\n")).toHaveLength(17);
    expect((await edit(app, "b.ts", "debugger;\n".repeat(40))).stdout).toBe("");
  });

  test("a tool that cannot work at all is reported", async () => {
    expect((await edit(withBiome({ "biome.json": { nonsense: 1 } }), "a.ts", "1;\n")).notice).toContain("biome failed");
  });

  test("nothing runs when it is not configured, not installed, or switched off", async () => {
    const off = withBiome({
      "biome.json": {},
      "~/.claude/bollard.json": { format: { enabled: false }, lint: { enabled: false } },
    });
    for (const app of [withBiome({}), folder({ "biome.json": {}, ".prettierrc": {} }), off]) {
      expect((await edit(app, "a.ts", "debugger   ;")).stdout).toBe("");
      expect(app.read("a.ts")).toBe("debugger   ;");
    }
  });
});

test.skipIf(onWindows).each([
  [{ ".prettierrc": {} }, "node_modules/.bin/prettier", "a.css", "--write --ignore-unknown FILE"],
  [{ "eslint.config.js": "" }, "node_modules/.bin/eslint", "a.js", "--format json FILE"],
  [{ "pyproject.toml": "[tool.black]" }, ".venv/bin/black", "a.py", "--quiet FILE"],
  [
    { "ruff.toml": "" },
    ".venv/bin/ruff",
    "a.py",
    "format --no-cache --force-exclude FILE\ncheck --no-fix --no-cache --force-exclude --output-format=concise FILE",
  ],
  [{ "go.mod": "" }, "~/bin/gofmt", "a.go", "-w FILE"],
])("%j starts %s", async (files, tool, name, expected) => {
  const app = folder({ ...files, [tool]: '#!/bin/sh\necho "$@" >> "$HOME/calls"\n' });
  app.env.PATH = `${app.path("~/bin")}:${app.env.PATH}`;
  await edit(app, name, "\n");
  expect(app.read("~/calls").trim()).toBe(expected.replaceAll("FILE", app.path(name)));
});

test.skipIf(!has("rustfmt"))("rustfmt formats the edited file and not its modules", async () => {
  const app = folder({ "Cargo.toml": "", "src/other.rs": "fn  b( ){}" });
  app.env.RUSTUP_HOME = process.env.RUSTUP_HOME ?? `${process.env.HOME}/.rustup`;
  await edit(app, "src/lib.rs", "mod other;\nfn  a( ){}");
  expect([app.read("src/lib.rs"), app.read("src/other.rs")]).toEqual(["mod other;\nfn a() {}\n", "fn  b( ){}"]);
});

test("commands by glob get the file as one argument, and go through the guard", async () => {
  const app = folder({
    "upper.js":
      'const fs = require("fs"), file = process.argv[2]; fs.writeFileSync(file, fs.readFileSync(file, "utf8").toUpperCase());',
    ".claude/bollard.json": {
      format: {
        commands: [
          { glob: "*.txt", command: "node upper.js {file}" },
          { glob: "*.cfg", command: "rm" },
        ],
      },
      lint: { commands: [{ glob: "*.txt", command: "node -e \"console.log('too loud'); process.exit(1)\"" }] },
    },
  });
  expect((await edit(app, "a; b.txt", "text")).context).toContain("too loud");
  expect(app.read("a; b.txt")).toBe("TEXT");
  app.write({ "old.cfg": "1" });
  expect(
    (
      await app.send({
        ...posted("Edit", {}, { file_path: app.path("old.cfg"), old_string: "", new_string: "" }),
        session_id: "new",
      })
    ).notice,
  ).toContain("[fs.unsaved]");
});

test.each([
  ["a.json", '{\n"a": }', "line 2"],
  ["package.json", '{"a": 1,}', "plain JSON"],
  ["nested.json", '{"a":"{{name}}",,}', "line 1"],
  ["a.yml", "a: [1\nb: 2", "line 2"],
  ["a.toml", "a = = 1", "a.toml"],
  ...(has("python3") ? [["a.py", "x = 1\ndef f(:\n", "line 2"]] : []),
])("an edit that breaks %s is reported", async (name, content, detail) => {
  const { context } = await edit(folder(), name, content);
  expect(context).toContain("broke the syntax");
  expect(context).toContain(detail);
});

test.each([
  ["tsconfig.json", '{ // note\n"a": 1, }'],
  [".vscode/settings.json", "{ /* note */ }"],
  ["pyrightconfig.json", "// note\n{}"],
  ["merges.yml", "a: &a {x: 1}\nb:\n  <<: *a\n  <<: *a\n"],
  ["had-comments.json", "{ // new\n}", "{ // old\n}"],
  ["was-broken.json", "{ b", "{ a"],
  ["chart/templates/a.yaml", "a: {{ .Values.a }}\n{{- end }}"],
  ["stack.yaml", "a: !Ref b\n---\nc: ${{ d }}"],
  ["a.toml", "[a]\nb = 1979-05-27\n"],
])("%s is no error", async (name, content, before) =>
  expect((await edit(folder(), name, content, before)).stdout).toBe(""),
);
