import { type Word, withText } from "../../model/values.ts";
import { isAmong, names } from "../../support/text.ts";

/** Lists of option names are written as one string: "-r -R --recursive". */
export interface OptionSpec {
  /** Options that take a value. */
  readonly value?: string;
  /** Short options whose value, if there is one, is attached: `-i.bak`. */
  readonly attached?: string;
  /** Long options that may be abbreviated. */
  readonly long?: string;
  /** Options end at the first operand, as for programs that run a command. */
  readonly stop?: boolean;
  /** `-name` is one option, not a bundle. */
  readonly singleDash?: boolean;
}

interface Flag {
  readonly name: string;
  readonly value?: Word;
  /** The operand right after an option of unknown kind, which may really be its value. */
  readonly followedBy?: number;
}

export class Options {
  constructor(
    readonly flags: readonly Flag[],
    readonly operands: readonly Word[],
    /** How many operands stand before `--`, if there is one. */
    readonly dashes: number | undefined,
  ) {}

  has(list: string): boolean {
    return this.named(list).some(({ value }) => !/^(?:false|none)$/.test(value?.text ?? ""));
  }

  values(list: string): Word[] {
    return this.named(list).flatMap(({ value }) => value ?? []);
  }

  value(list: string): Word | undefined {
    return this.values(list).at(-1);
  }

  private named(list: string): Flag[] {
    return this.flags.length === 0 ? [] : this.flags.filter(({ name }) => isAmong(list, name));
  }
}

/** The one option parser. It takes options in any order, bundled, abbreviated, or after operands. */
export function parseOptions(args: readonly Word[], spec: OptionSpec = {}): Options {
  const takesValue = (name: string): boolean => isAmong(spec.value ?? "", name);
  const flags: Flag[] = [];
  const operands: Word[] = [];

  for (let index = 0; index < args.length; index++) {
    const word = args[index];
    if (!word) break;
    const { text } = word;
    if (text === "--") return new Options(flags, operands.concat(args.slice(index + 1)), operands.length);
    if (!text.startsWith("-") || text === "-") {
      if (spec.stop) return new Options(flags, args.slice(index), undefined);
      operands.push(word);
    } else if (text.startsWith("--") || spec.singleDash) {
      const written = text.split("=", 1)[0] ?? "";
      const candidates = spec.long?.includes(written)
        ? names(spec.long).filter((long) => long.startsWith(written))
        : [];
      const name = candidates.includes(written) ? written : (candidates[0] ?? written);
      if (written !== text) flags.push({ name, value: withText(word, text.slice(written.length + 1)) });
      else flags.push(takesValue(name) ? { name, value: args[++index] } : { name, followedBy: nextOperand(index) });
    } else {
      for (let at = 1; at < text.length; at++) {
        const [name, rest] = [`-${text[at]}`, text.slice(at + 1)];
        if (takesValue(name) || spec.attached?.includes(name)) {
          flags.push({
            name,
            value: rest || !takesValue(name) ? withText(word, rest.replace(/^=(?=.)/, "")) : args[++index],
          });
          break;
        }
        flags.push({ name, followedBy: rest ? undefined : nextOperand(index) });
      }
    }
  }
  return new Options(flags, operands, undefined);

  function nextOperand(index: number): number | undefined {
    return args[index + 1]?.text.startsWith("-") === false ? operands.length : undefined;
  }
}
