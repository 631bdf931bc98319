"use strict";

// src/hooks/deliver.ts
var import_node_dgram = require("node:dgram");

// src/support/process.ts
var import_node_child_process = require("node:child_process");

// src/support/errors.ts
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var codeOf = (error) => isRecord(error) ? error.code : void 0;
function attempt(task) {
  try {
    return task();
  } catch {
    return void 0;
  }
}
var isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// src/support/paths.ts
var onWindows = process.platform === "win32";

// src/support/read.ts
var import_node_fs = require("node:fs");
var MEGABYTE = 1024 * 1024;
var statOf = (path) => attempt(() => (0, import_node_fs.statSync)(path, { throwIfNoEntry: false }));

// src/support/process.ts
var MOST_OUTPUT = 2 * 1024 * 1024;
var SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP"];
function endGroup(pid) {
  if (pid === void 0) return;
  if (onWindows) (0, import_node_child_process.spawn)("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" }).on("error", () => {
  });
  else attempt(() => process.kill(-pid, "SIGKILL"));
}
var bounded = (text) => text.length > 2 * MOST_OUTPUT ? `${text.slice(0, MOST_OUTPUT / 2)}
${text.slice(-MOST_OUTPUT / 2)}` : text;
function runProcess(command, { cwd, env: env2, timeout, input }) {
  const [file = "", ...args] = typeof command === "string" ? [command] : command;
  const child = (0, import_node_child_process.spawn)(file, args, {
    cwd,
    env: env2,
    shell: typeof command === "string",
    detached: !onWindows,
    windowsHide: true,
    stdio: [input === void 0 ? "ignore" : "pipe", "pipe", "pipe"]
  });
  const text = { stdout: "", stderr: "", output: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name]?.setEncoding("utf8").on("data", (chunk) => {
      text[name] = bounded(text[name] + chunk);
      text.output = bounded(text.output + chunk);
    });
  }
  child.stdin?.on("error", () => {
  }).end(input);
  return new Promise((resolve) => {
    const abandon = () => {
      endGroup(child.pid);
      process.exit(1);
    };
    const finish = (code) => {
      clearTimeout(timer);
      for (const signal of SIGNALS) process.off(signal, abandon);
      child.stdout?.destroy();
      child.stderr?.destroy();
      resolve({ ...text, code });
    };
    let timer = setTimeout(() => {
      endGroup(child.pid);
      finish("timeout");
    }, timeout);
    for (const signal of SIGNALS) process.on(signal, abandon);
    child.on("error", (error) => {
      text.output += messageOf(error);
      finish(codeOf(error) === "ENOENT" ? "missing" : 126);
    });
    child.on("close", (code) => finish(code ?? 1));
    child.on("exit", (code) => {
      if (!onWindows) endGroup(child.pid);
      clearTimeout(timer);
      timer = setTimeout(() => finish(code ?? 1), 500).unref();
    });
  });
}
function findOnPath(name, env2) {
  const folders = (env2.PATH ?? env2.Path ?? "").split(onWindows ? ";" : ":").filter(Boolean);
  const candidates = folders.flatMap(
    (folder) => (onWindows ? [".exe", ".cmd", ".bat"] : [""]).map((extension) => `${folder}/${name}${extension}`)
  );
  return candidates.find((path) => statOf(path)?.isFile());
}

// src/workflow/delivery.ts
var DELIVERY_VARIABLE = "BOLLARD_DELIVERY";
var powershell = (script) => ["powershell", "-NoProfile", "-NonInteractive", "-Command", script];
function desktopCommand(platform2, { title, message }) {
  if (platform2 === "darwin")
    return [
      "osascript",
      "-e",
      "on run argv",
      "-e",
      "display notification (item 2 of argv) with title (item 1 of argv)",
      "-e",
      "end run",
      title,
      message
    ];
  if (platform2 !== "win32")
    return ["notify-send", "--", title, message.replaceAll("&", "&amp;").replaceAll("<", "&lt;")];
  return powershell(
    [
      `$d = $env:${DELIVERY_VARIABLE} | ConvertFrom-Json`,
      "Add-Type -AssemblyName System.Windows.Forms, System.Drawing",
      "$n = New-Object System.Windows.Forms.NotifyIcon -Property @{ Icon = [System.Drawing.SystemIcons]::Information; Visible = $true }",
      "$n.ShowBalloonTip(5000, $d.title, $d.message, 'Info')",
      "Start-Sleep 5",
      "$n.Dispose()"
    ].join("; ")
  );
}
function soundCommands(platform2) {
  if (platform2 === "darwin") return [["afplay", "/System/Library/Sounds/Glass.aiff"]];
  if (platform2 === "win32") return [powershell("[System.Media.SystemSounds]::Asterisk.Play(); Start-Sleep 1")];
  const sound = "/usr/share/sounds/freedesktop/stereo/complete.oga";
  return [
    ["paplay", sound],
    ["pw-play", sound],
    ["canberra-gtk-play", "-i", "complete"]
  ];
}
var slackText = ({ title, message }) => `${title}: ${message}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

// src/hooks/deliver.ts
var TIMEOUT = 1e4;
function count(address, occasion) {
  const colon = address.lastIndexOf(":");
  const host = address.slice(0, colon).replace(/^\[|\]$/g, "");
  const socket = (0, import_node_dgram.createSocket)(host.includes(":") ? "udp6" : "udp4");
  return new Promise(
    (resolve) => socket.send(
      `bollard.${occasion}:1|c`,
      Number(address.slice(colon + 1)),
      host,
      () => socket.close(() => resolve(void 0))
    )
  );
}
var delivery = JSON.parse(process.env[DELIVERY_VARIABLE] ?? "{}");
var { env, platform } = process;
var start = async (command) => command && runProcess(command, { cwd: ".", env, timeout: TIMEOUT });
void Promise.allSettled([
  delivery.desktop && start(desktopCommand(platform, delivery)),
  delivery.sound && start(soundCommands(platform).find(([program = ""]) => findOnPath(program, env))),
  delivery.statsd && count(delivery.statsd, delivery.occasion),
  delivery.webhook && fetch(delivery.webhook, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ text: slackText(delivery) }),
    redirect: "error",
    signal: AbortSignal.timeout(TIMEOUT)
  })
]).then(() => process.exit());
