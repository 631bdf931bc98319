import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { BOLLARD, folder, githubToken, noise, onWindows, project, SECRETS } from "../support/index.ts";

describe("bollard env", () => {
  test("lists keys, and those that the template has and no env file does", () => {
    const app = project({ ".env.example": "API_KEY=\nSMTP_HOST=\n", ".env.local": "EMPTY=\n" });
    const { stdout } = app.cli("env");
    expect(stdout).toMatch(/API_KEY +set[\s\S]*EMPTY +empty[\s\S]*SMTP_HOST +missing/);
    expect(stdout).not.toContain(SECRETS.apiKey);
    expect(app.cli("env --json").json().templates).toEqual([{ file: ".env.example", missing: ["SMTP_HOST"] }]);
  });

  test("example completes the template without values, once", () => {
    const app = project({ ".env.example": "# Ours\r\nPORT=3000" });
    for (const _ of [1, 2]) expect(app.cli("env example").code).toBe(0);
    expect(app.read(".env.example")).toBe("# Ours\r\nPORT=3000\r\nDATABASE_URL=\r\nAPI_KEY=\r\nNODE_ENV=\r\n");
    expect(folder().cli("env example")).toMatchObject({ code: 1, stderr: expect.stringContaining("no env file") });
  });
});

describe("bollard run", () => {
  const node = (app, code, options) => app.cli(["run", "--", "node", "-e", code], options);

  test("loads the env files, masks both streams, and passes on the exit code", () => {
    const result = node(
      project(),
      'console.log(process.env.PORT, process.env.API_KEY, "é"); console.error(process.env.DATABASE_URL); process.exit(7)',
    );
    expect(result).toMatchObject({
      code: 7,
      stdout: "3000 [bollard-masked:API_KEY] é\n",
      stderr: "postgres://app:[bollard-masked:DATABASE_URL]@db.example.com/app\n",
    });
  });

  test("masks a secret that arrives in pieces", () => {
    const code =
      'const k = process.env.API_KEY; process.stdout.write("key " + k.slice(0, 9)); setTimeout(() => process.stdout.write(k.slice(9)), 400)';
    expect(node(project(), code).stdout).toBe("key [bollard-masked:API_KEY]");
  });

  test("leaves binary output as it is", () => {
    expect([
      ...node(project(), "process.stdout.write(Buffer.from([255, 0, 195, 10, 128]))", { encoding: "buffer" }).stdout,
    ]).toEqual([255, 0, 195, 10, 128]);
  });

  test.skipIf(onWindows)("streams, and passes on signals in both directions", async () => {
    const app = project();
    const child = spawn(
      "node",
      [
        `${BOLLARD}/bin/bollard`,
        "run",
        "--",
        "node",
        "-e",
        'process.on("SIGTERM", () => process.exit(9)); console.log("up"); setInterval(() => {}, 99)',
      ],
      { cwd: app.project, env: app.env },
    );
    await once(child.stdout, "data");
    child.kill("SIGTERM");
    expect(await once(child, "close")).toEqual([9, null]);
    expect(node(app, 'process.kill(process.pid, "SIGINT"); setInterval(() => {}, 99)').signal).toBe("SIGINT");
    expect(app.cli("run -- no-such-program").code).toBe(127);
  });

  test("fetches a source afresh, and only from the user's own config", () => {
    const app = project({
      "~/vault.txt": `${noise(12)}\n`,
      ".claude/bollard.json": { secrets: { sources: { OTHER: "node -p 1" } } },
    });
    app.cli("trust --yes");
    app.userConfig({ secrets: { sources: { THING: `node -p "fs.readFileSync('vault.txt', 'utf8').trim()"` } } });
    const code = "const { THING, OTHER } = process.env; console.log(THING, THING.length, OTHER)";
    expect(node(app, code).stdout).toBe("[bollard-masked:THING] 12 undefined\n");
    app.write({ "~/vault.txt": noise(15) });
    expect(node(app, code).stdout).toBe("[bollard-masked:THING] 15 undefined\n");
    app.userConfig({ secrets: { sources: { THING: "exit 3" } } });
    expect(node(app, code)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("THING failed (exit code 3)"),
    });
  });
});

describe("bollard scan", () => {
  test("reports file and line, masked, and leaves out what is ignored or marked", () => {
    const app = project();
    expect(app.cli("scan").code).toBe(0);
    app.write({
      "src/a b.ts": `one\n"${githubToken()}"\n"${githubToken()}" // bollard:allow\n${SECRETS.apiKey}\n`,
      "dist/x.js": githubToken(),
    });
    const { code, stdout } = app.cli("scan");
    expect([code, ...stdout.split("\n").slice(0, -2)]).toEqual([
      1,
      "src/a b.ts:2: [bollard-masked:github-token]",
      "src/a b.ts:4: [bollard-masked:API_KEY]",
    ]);
    expect(app.cli("scan dist --json").json().findings).toEqual([{ file: "dist/x.js", line: 1, kind: "github-token" }]);
    expect(app.cli("scan nowhere")).toMatchObject({ code: 1, stderr: expect.stringContaining("does not exist") });
  });

  test("--staged reads the index, not the working tree", () => {
    const app = project({ "new ü.ts": `\n${githubToken()}\n` });
    expect(app.cli("scan --staged").code).toBe(0);
    app.git("add", "new ü.ts");
    app.write({ "new ü.ts": "clean\n" });
    expect(app.cli("scan --staged --json").json().findings).toEqual([
      { file: "new ü.ts", line: 2, kind: "github-token" },
    ]);
  });
});
