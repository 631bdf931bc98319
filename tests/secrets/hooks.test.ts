import { describe, expect, test } from "vitest";
import { folder, githubToken, noise, posted, project, SECRETS } from "../support/index.ts";

const MASKED = "[bollard-masked:API_KEY]";
const VALUE = noise(20);

describe("masking", () => {
  test.each([
    ["Bash", (text) => ({ stdout: text, stderr: text, interrupted: false })],
    ["Read", (text) => ({ type: "text", file: { filePath: "a", content: text, numLines: 1 } })],
    ["Grep", (text) => ({ mode: "content", filenames: [], content: text })],
    ["mcp__demo__get", (text) => [{ type: "text", text }]],
    ["mcp__demo__structured", (text) => JSON.stringify({ text })],
  ])("keeps the shape of a %s result, and is silent when there is nothing to mask", async (tool, shape) => {
    const app = project();
    expect((await app.send(posted(tool, shape(`a ${SECRETS.apiKey} b`)))).output).toEqual(shape(`a ${MASKED} b`));
    expect((await app.send(posted(tool, shape("listening on 3000 in development")))).stdout).toBe("");
    expect(app.stateText()).not.toContain(SECRETS.apiKey);
  });

  test.each([
    ["a byte-order mark", `\uFEFFMY_SECRET=${VALUE}\n`],
    ["UTF-16", Buffer.from(`\uFEFFMY_SECRET=${VALUE}\r\n`, "utf16le")],
    ["UTF-16, big-endian", Buffer.from(`\uFEFFMY_SECRET=${VALUE}\n`, "utf16le").swap16()],
    ["CRLF", `A=1\r\nMY_SECRET=${VALUE}\r\n`],
    ["export and quotes", `export MY_SECRET="${VALUE}"\n`],
    ["comments", `# first\nMY_SECRET=${VALUE} # rotate\n`],
    ["a value of several lines before it", `NOTE="one\ntwo"\nMY_SECRET='${VALUE}'`],
  ])("an env file in a nested package, with %s", async (_, content) => {
    const app = folder({ "packages/api/.env": content });
    expect((await app.send(posted("Bash", { stdout: `<${VALUE}>` }))).output.stdout).toBe(
      "<[bollard-masked:MY_SECRET]>",
    );
    expect(app.cli("env").stdout).toMatch(/MY_SECRET +set/);
  });

  test("an env file that appears in mid-session is picked up", async () => {
    const app = project();
    await app.send({ hook_event_name: "SessionStart", source: "startup" });
    app.write({ "apps/web/.env": `WEB_SECRET=${VALUE}\n` });
    await app.prompt();
    expect((await app.send(posted("Bash", { stdout: VALUE }))).output.stdout).toContain("WEB_SECRET");
  });

  test("so is one that a program makes in mid-turn, an old key in a comment, and direnv's file", async () => {
    const app = project({ "packages/api/package.json": {} });
    await app.send({ hook_event_name: "SessionStart", source: "startup" });
    app.write({
      "packages/api/.env": `# OLD_TOKEN=${VALUE}\n`,
      "svc/deep/.envrc": `export RC_TOKEN=${noise(20, undefined, 9)}\n`,
    });
    expect((await app.send(posted("Bash", { stdout: `${VALUE} ${noise(20, undefined, 9)}` }))).output.stdout).toBe(
      "[bollard-masked:OLD_TOKEN] [bollard-masked:RC_TOKEN]",
    );
  });

  test("the config can excuse a variable, or switch it off", async () => {
    const app = project();
    for (const secrets of [{ ignore: ["API_*"] }, { mask: false }]) {
      app.userConfig({ secrets });
      expect((await app.send(posted("Bash", { stdout: SECRETS.apiKey }))).stdout).toBe("");
    }
  });

  test("a placeholder cannot replace a real value, but may be written about", async () => {
    const app = project({ "config.js": `key = "${SECRETS.apiKey}";\nport = 1;\n` });
    const stopped = [
      await app.writeTool("config.js", `key = "${MASKED}";\nport = 2;\n`),
      await app.editTool("config.js", `key = "${MASKED}"`, `apiKey = "${MASKED}"`),
      await app.bash(`cat > config.js <<'EOF'\nkey = "${MASKED}";\nEOF`),
      await app.bash(`sed -i 's/key = .*/key = "${MASKED}"/' config.js`),
      await app.bash(`echo 'key = "${MASKED}"' > new.js && mv new.js config.js`),
      await app.bash("bollard run -- node generate.js > config.js"),
      await app.writeTool("svc/.env", `API_KEY=${MASKED}`),
      await app.bash(`gh secret set API_KEY --body '${MASKED}'`),
    ];
    for (const { verdict, reason } of stopped)
      expect([verdict, reason]).toEqual(["deny", expect.stringContaining("[secret.placeholder]")]);
    expect((await app.editTool("config.js", "port = 1", "port = 2")).verdict).toBe("pass");
    expect((await app.writeTool("docs/guide.md", `Output shows ${MASKED}.`)).stdout).toBe("");
    expect(await app.writeTool("lib/config.js", `key = "${MASKED}";`)).toMatchObject({
      verdict: "pass",
      context: expect.stringContaining("[secret.placeholder]"),
    });
  });
});

describe("prompts", () => {
  test.each([
    `my key is ${githubToken()}`,
    `try ${SECRETS.password}`,
    "look at @.env.",
    'and @"settings" too',
    "see @~/.aws/credentials",
  ])("blocked without an echo (%#)", async (prompt) => {
    const app = project();
    const { json, stdout } = await app.prompt(prompt);
    expect(json).toMatchObject({
      decision: "block",
      reason: expect.stringContaining("bollard:allow"),
      hookSpecificOutput: { suppressOriginalPrompt: true },
    });
    for (const secret of [githubToken(), SECRETS.password]) expect(stdout + app.stateText()).not.toContain(secret);
  });

  test.each([
    "add a key to .env, see @.env.example and ask dev@example.com about @types/node",
    `bollard:allow ${githubToken()}`,
    `<task-notification>\n<event>${SECRETS.apiKey}</event>\n</task-notification>`,
  ])("sent (%#)", async (prompt) => expect((await project().prompt(prompt)).stdout).toBe(""));
});

describe("writes and commits", () => {
  test("a new secret in an ordinary file is denied, unless it is marked or already there", async () => {
    const app = project({ "old.js": `a = "${githubToken()}";\n` });
    const answers = [
      await app.writeTool("src/key.ts", `key = "${SECRETS.apiKey}"`),
      await app.editTool("src/util.ts", "1", `"${githubToken()}"`),
      await app.bash(`echo ${githubToken()} >> README.md`),
      await app.bash(
        `git apply <<'EOF'\n--- a/README.md\n+++ b/README.md\n@@ -1 +1,2 @@\n # app\n+${githubToken()}\nEOF`,
      ),
      await app.tool("mcp__fs__edit_file", { path: "README.md", edits: [{ oldText: "app", newText: githubToken() }] }),
      await app.writeTool("src/key.ts", `key = "${githubToken()}" // bollard:allow`),
      await app.writeTool("old.js", `b = "${githubToken()}";\n`),
      await app.bash(`echo TOKEN=${githubToken()} >> .env`),
    ];
    expect(answers.map(({ verdict }) => verdict)).toEqual([...Array(5).fill("deny"), "pass", "pass", "pass"]);
  });

  test("a commit is judged by what it would record", async () => {
    const app = project({
      "src/util.ts": `export const util = 1;\nconst key = "${githubToken()}";\n`,
      "deploy/prod.env": "A=1\n",
    });
    const verdictOf = async (command) => (await app.bash(command)).verdict;
    expect((await app.bash("git commit -am x")).reason).toContain("src/util.ts:2 (github-token)");
    expect((await app.bash("git add deploy && git commit -m x")).reason).toContain("deploy/prod.env");
    expect(await verdictOf("git commit -m x src/util.ts")).toBe("deny");
    expect(await verdictOf("git add src/app.ts notes.md && git commit -m x")).toBe("pass");
    expect(await verdictOf("echo '*.env' >> .gitignore && git add deploy && git commit -m x")).toBe("pass");
    expect(await verdictOf(`git commit -m 'uses ${SECRETS.apiKey}'`)).toBe("deny");
    expect(await verdictOf("cp src/util.ts docs/ && git add docs && git commit -m x")).toBe("deny");
    app.git("add", "src/util.ts");
    expect(await verdictOf("git commit -m x")).toBe("deny");
    expect(await verdictOf("git restore --staged src/util.ts && git commit -m x")).toBe("pass");
  });

  test("so is the very first one", async () => {
    const app = folder({ ".env": "A=1\n", "a.js": "1" });
    expect((await app.bash("git init && git add . && git commit -m x")).verdict).toBe("deny");
    app.write({ ".gitignore": ".env\n" });
    expect((await app.bash("git init && git add . && git commit -m x")).verdict).toBe("pass");
  });
});
