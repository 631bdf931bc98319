import type { Word } from "../../model/values.ts";
import { names } from "../../support/text.ts";
import { Options } from "../kit/options.ts";

const SWITCHES =
  "recurse force whatif confirm verbose append raw nonewline noclobber file directory hidden usebasicparsing simplematch quiet list passthru wait";
const VALUES =
  "path literalpath filepath destination value filter include exclude pattern uri outfile infile body method headers itemtype name encoding erroraction totalcount tail depth argumentlist verb command newname";

/** PowerShell's parameters, which may be shortened and are in any case, as options named in full: `-recurse`. */
export function parseParameters(args: readonly Word[]): Options {
  const flags: { name: string; value?: Word }[] = [];
  const operands: Word[] = [];
  for (let index = 0; index < args.length; index++) {
    const word = args[index];
    const [, written, attached] = /^-([a-z]+)(?::(.*))?$/is.exec(word?.text ?? "") ?? [];
    if (!word) break;
    if (!written) {
      operands.push(word);
      continue;
    }
    const short = written
      .toLowerCase()
      .replace(/^rf$|^fr$/, "recurse")
      .replace(/^ea$/, "erroraction");
    const known = names(`${SWITCHES} ${VALUES}`);
    const name = known.includes(short) ? short : (known.find((each) => each.startsWith(short)) ?? short);
    const value = attached ? { ...word, text: attached } : names(VALUES).includes(name) ? args[++index] : undefined;
    flags.push({ name: `-${name}`, value });
  }
  return new Options(flags, operands, undefined);
}
