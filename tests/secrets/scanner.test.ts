import { describe, expect, test, vi } from "vitest";
import { secretArguments } from "../../src/secrets/arguments.ts";
import { parseDotenv } from "../../src/secrets/dotenv.ts";
import { Scanner } from "../../src/secrets/scanner.ts";
import { secretsIn } from "../../src/secrets/variables.ts";
import { TOKEN_SHAPES } from "../../src/secrets/vendors.ts";
import { githubToken, noise } from "../support/index.ts";

const labels = (text, known = []) => new Scanner(known).find(text).map(({ label }) => label);
const hex = (length) => noise(length, "0123456789abcdef");
const base64 = (text) => Buffer.from(text).toString("base64");
const fence = (word) => `-----${word} RSA ${"PRIVATE"} KEY-----`;

describe("shapes", () => {
  test("at least 30 vendors", () =>
    expect(new Set(TOKEN_SHAPES.map(([kind]) => kind.split("-")[0])).size).toBeGreaterThanOrEqual(30));

  test.each(
    TOKEN_SHAPES.flatMap(([kind, prefixes, rest]) => prefixes.split(" ").map((prefix) => [kind, prefix, rest])),
  )("%s starting %s is masked whole", (kind, prefix, rest) => {
    // The shortest text that the shape allows.
    const body = rest.replace(/\(\?:.*?\)\?/g, "").replace(
      /(\[.*?\]|\\[dw])(?:\{(\d+)(?:,\d+)?\})?|\\(\.)/g,
      (_, members, least = 1, dot) =>
        dot ??
        noise(
          Number(least),
          [...noise(500)].filter((each) => new RegExp(members).test(each)),
        ),
    );
    expect(new Scanner().mask(`key="${prefix}${body}" next`)).toBe(`key="[bollard-masked:${kind}]" next`);
  });

  test("a first short text, which gets an index of its own, has the same findings as a long one", async () => {
    const text = `${githubToken()} ${["sk", "ant", noise(40)].join("-")} redis://:${noise(14)}@cache sk-x\n`;
    vi.resetModules();
    const { findShapes } = await import("../../src/secrets/shapes.ts");
    const first = findShapes(text);
    expect(first).toHaveLength(3);
    expect(findShapes(text + " ".repeat(40_000))).toEqual(first);
  });

  test.each([
    [`redis://:${noise(14)}@cache:6379`, "redis://:[bollard-masked:url-password]@cache:6379"],
    [`> Authorization: Bearer ${noise(32)}`, "> Authorization: Bearer [bollard-masked:authorization]"],
    [`{"x-api-key": "${hex(32)}"}`, '{"x-api-key": "[bollard-masked:api-key]"}'],
    [`aws_secret_access_key = ${noise(40)}`, "aws_secret_access_key = [bollard-masked:aws-secret-key]"],
    [`${["ghs", 123456, noise(30)].join("_")}.${noise(200)}.${noise(86)}.`, "[bollard-masked:github-token]."],
    [`line\\n${githubToken()}`, "line\\n[bollard-masked:github-token]"],
    [`\x1b[32m${githubToken()}`, "\x1b[32m[bollard-masked:github-token]"],
    [
      `a\n${fence("BEGIN")}\n${noise(64)}\n${noise(10)}==\n${fence("END")}\nb`,
      "a\n[bollard-masked:private-key]\n\n\n\nb",
    ],
    [`"${fence("BEGIN")}\\n${noise(64)}\\n${fence("END")}\\n"`, '"[bollard-masked:private-key]\\n"'],
    [`${fence("BEGIN")}\n${noise(64)}\n(cut off)`, "[bollard-masked:private-key]\n\n(cut off)"],
  ])("a credential in its context (%#)", (text, masked) => expect(new Scanner().mask(text)).toBe(masked));

  test.each([
    ["a commit", hex(40)],
    ["a digest", `sha256:${hex(64)}`],
    ["a UUID", "3f2b8c1e-9d4a-4b7e-8c21-5a6f0e9d1b34"],
    ["an integrity string", `sha512-${base64(noise(64))}`],
    ["AWS's documented key", `${"AKIA"}IOSFODNN7EXAMPLE`],
    ["a filler", `${"ghp"}_${"x".repeat(36)}`],
    ["an identifier", "npm_config_registry hf_hubDownloadSomethingVeryLongIndeedOkay task-list-item-checkbox"],
    ["a sample URL", "postgres://user:password@localhost https://user:${TOKEN}@host amqp://guest:guest@mq"],
    ["a header from a variable", "Authorization: Bearer $TOKEN Authorization: Bearer YOUR_ACCESS_TOKEN_HERE"],
    ["code that looks for a key", `if (pem.startsWith("${fence("BEGIN")}")) return parse(pem);`],
    ["a certificate", `-----BEGIN CERTIFICATE-----\n${noise(64)}\n-----END CERTIFICATE-----`],
  ])("%s is no finding", (_, text) => expect(labels(text)).toEqual([]));
});

describe("known values", () => {
  const value = `p@ss "wörd"/${noise(16)}`;
  const known = [{ name: "DB_PASSWORD", value }];

  test.each([
    ["as it is", value],
    ["URL-encoded", encodeURIComponent(value)],
    ["in a form", new URLSearchParams({ value }).toString()],
    ["in JSON", JSON.stringify({ value })],
    ["in base64", base64(value)],
    ["in URL-safe base64", Buffer.from(value).toString("base64url")],
    ...["a:", "app:", "user:ab"].map((lead) => [`in base64 after ${lead}`, base64(`${lead}${value}\n`)]),
  ])("%s", (_, text) => expect(labels(`before ${text} after`, known)).toEqual(["DB_PASSWORD"]));

  test.each([
    ["API_KEY", hex(32), true],
    ["clientSecret", noise(12), true],
    ["PGPASSWORD", "hunter27", true],
    ["SLACK_WEBHOOK_URL", `https://example.com/${noise(20)}`, true],
    ["DATABASE_URL", `postgres://app:${noise(12)}@db/app`, true],
    ["CONNECTION", `Server=db;Password=${noise(12)};`, true],
    ["DATABASE_URL", "postgres://postgres:postgres@localhost/app", false],
    ...[
      "API_KEY2",
      "API_KEYS",
      "GITHUB_TOKENS",
      "OPENAIKEY",
      "COSMOS_PRIMARY_KEY",
      "SESSION_COOKIE",
      "SECRET_ID",
      "STRIPE_KEY",
    ].map((name) => [name, noise(24), true]),
    ["DB_PASSWORD", "sunflowerpie", true],
    ["SMTP_PASS", "84720193", true],
    ["ADMIN_PASSWORD", "$uperSecure", true],
    ["A_SECRET", `here-${noise(10)}`, true],
    ["AWS_SECRET_ACCESS_KEY", `/${noise(15)}/${noise(23)}`, true],
    ["DB_CONN", `host=db password=${noise(12)}`, true],
    ["REDIS_URL", `redis://${noise(20)}@cache`, true],
    ["FEED", `https://example.com/?access_token=${noise(20)}`, true],
    ["GOOGLE_APPLICATION_CREDENTIALS", "service-account.json", false],
    ["DATABASE_URL", "postgres://shop_user:shop_user@localhost/shop", false],
    ["STORAGE_KEY", "user-settings", false],
    ["PASSWORD_HASHER", "argon2id", false],
    ["AUTH_SCOPES", "openid profile email", false],
    ["DB_PASSWORD", "development", false],
    ["DB_PASSWORD", "password123", false],
    ["PWD", `/home/${noise(20)}`, false],
    ["PORT", "3000", false],
    ["DB_PASSWORD", "postgres", false],
    ["DB_PASSWORD", "mysecretpassword", false],
    ["SECRET_MODE", "development", false],
    ["API_KEY", "your-api-key-here", false],
    ["API_KEY", "<paste it>", false],
    ["TOKEN_TTL", "86400000000", false],
    ["MAX_TOKENS", "1000000000000", false],
    ["SSH_KEY", "/home/dev/.ssh/id_rsa", false],
    ["AUTH_URL", "https://example.com/auth", false],
    ["NEXT_PUBLIC_MAPS_KEY", noise(30), false],
    ["GIT_AUTHOR_NAME", "A. Developer", false],
  ])("%s, case %#", (name, text, isSecret) => expect(secretsIn(name, text).length > 0).toBe(isSecret));

  test("a part of a value is masked by itself too", () => {
    expect(labels(noise(24), secretsIn("AUTH_HEADER", `Bearer ${noise(24)}`))).toEqual(["AUTH_HEADER"]);
  });

  test.each([
    "echo NEW_SECRET=VALUE >> .env",
    "export MY_TOKEN='VALUE' && x",
    "mysql -uroot -pVALUE",
    "curl -u bob:VALUE host",
    "tool --api-key VALUE",
    "tool --password=VALUE",
  ])("on a command line: %s", (command) => {
    expect(secretArguments(command.replace("VALUE", noise(16))).map((secret) => secret.value)).toEqual([noise(16)]);
  });

  test("images are left whole", () => {
    const blocks = [
      { type: "image", source: { data: base64(value) } },
      { type: "text", text: value },
    ];
    expect(new Scanner(known).maskDeep(blocks)).toEqual([
      blocks[0],
      { type: "text", text: "[bollard-masked:DB_PASSWORD]" },
    ]);
  });
});

test("a key block without quotes is one value", () => {
  expect(
    parseDotenv(`KEY=${fence("BEGIN")}\n${noise(64)}\n${noise(10)}==\n${fence("END")}\nNEXT=1`).map(
      ({ name, line }) => [name, line],
    ),
  ).toEqual([
    ["KEY", 1],
    ["NEXT", 5],
  ]);
});

test("env files as people write them", () => {
  const text =
    '# comment\nexport A=1 # note\n  B = \'two # words\'\nC="line\\none\nline \\"two\\""\n#D=4\nE=\nF=a#b\nG="open\nH=`x`\n';
  expect(parseDotenv(text).map(({ name, value, line }) => [name, value, line])).toEqual([
    ["A", "1", 2],
    ["B", "two # words", 3],
    ["C", 'line\none\nline "two"', 4],
    ["E", "", 7],
    ["F", "a#b", 8],
    ["G", '"open', 9],
    ["H", "x", 10],
  ]);
});
