// Secrets that a command line gives away by where they stand. They may be new, so no scanner knows them yet.
import { secrecyOf } from "./names.ts";
import { type KnownSecret, secretsIn } from "./variables.ts";

const unquoted = (word: string): string => word.replace(/^["']+|["';]+$/g, "");

/** `NAME=value`, `--password value`, `curl -u user:password` and `mysql -ppassword`. */
export function secretArguments(command: string): KnownSecret[] {
  const words = command.replaceAll("\n", " ").split(" ");
  return words.flatMap((word, index) => {
    const previous = words[index - 1] ?? "";
    const equals = word.indexOf("=");
    if (equals > 0 && equals < 80 && secrecyOf(unquoted(word.slice(0, equals)))) {
      return secretsIn(word.slice(0, equals).replace(/^\W+|[^\w.-]/g, ""), unquoted(word.slice(equals + 1)));
    }
    if (previous.startsWith("--") && !previous.includes("=") && secrecyOf(previous) === "surely")
      return secretsIn(previous.slice(2).replace(/\W/g, "_"), unquoted(word));
    if ((previous === "-u" || previous === "--user") && word.includes(":"))
      return secretsIn("password", unquoted(word.slice(word.indexOf(":") + 1)));
    const isAttached = word.startsWith("-p") && (command.includes("mysql") || command.includes("mariadb"));
    return isAttached ? secretsIn("password", unquoted(word.slice(2))) : [];
  });
}
