import type { OCCASIONS } from "../config/choices.ts";
import type { Section } from "../config/merge.ts";

export const DELIVERY_VARIABLE = "BOLLARD_DELIVERY";

export interface Delivery extends Omit<Section<"notify">, "on"> {
  readonly occasion: (typeof OCCASIONS)[number];
  readonly title: string;
  readonly message: string;
}

const powershell = (script: string): string[] => ["powershell", "-NoProfile", "-NonInteractive", "-Command", script];

/** The text is always an argument or a variable, never part of a script. */
export function desktopCommand(platform: string, { title, message }: Delivery): string[] {
  if (platform === "darwin")
    return [
      "osascript",
      "-e",
      "on run argv",
      "-e",
      "display notification (item 2 of argv) with title (item 1 of argv)",
      "-e",
      "end run",
      title,
      message,
    ];
  if (platform !== "win32")
    return ["notify-send", "--", title, message.replaceAll("&", "&amp;").replaceAll("<", "&lt;")];
  return powershell(
    [
      `$d = $env:${DELIVERY_VARIABLE} | ConvertFrom-Json`,
      "Add-Type -AssemblyName System.Windows.Forms, System.Drawing",
      "$n = New-Object System.Windows.Forms.NotifyIcon -Property @{ Icon = [System.Drawing.SystemIcons]::Information; Visible = $true }",
      "$n.ShowBalloonTip(5000, $d.title, $d.message, 'Info')",
      "Start-Sleep 5",
      "$n.Dispose()",
    ].join("; "),
  );
}

/** The first of these that is installed plays. */
export function soundCommands(platform: string): string[][] {
  if (platform === "darwin") return [["afplay", "/System/Library/Sounds/Glass.aiff"]];
  if (platform === "win32") return [powershell("[System.Media.SystemSounds]::Asterisk.Play(); Start-Sleep 1")];
  const sound = "/usr/share/sounds/freedesktop/stereo/complete.oga";
  return [
    ["paplay", sound],
    ["pw-play", sound],
    ["canberra-gtk-play", "-i", "complete"],
  ];
}

/** Slack reads these three characters as markup, by which text could mention everyone. */
export const slackText = ({ title, message }: Delivery): string =>
  `${title}: ${message}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
