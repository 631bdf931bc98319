// The cmdlets of databases and clouds.
import type { Program } from "../../model/invocations.ts";
import { sqlSteps } from "../data/clients.ts";
import { DELETES } from "../infra/clouds.ts";
import { parseOptions } from "../kit/options.ts";
import { CREDENTIAL, inputOf } from "../kit/steps.ts";

const runsQuery: Program = (invocation) => {
  const args = invocation.args.map((word) =>
    word.text.startsWith("-") ? { ...word, text: word.text.toLowerCase() } : word,
  );
  const options = parseOptions(args, { value: "-query -inputfile", singleDash: true });
  const files = options.values("-inputfile").map((file) => inputOf(invocation, [file]));
  return sqlSteps(invocation, [...options.values("-query"), ...options.operands, ...files]);
};

export function serviceCmdlet(name: string): Program | undefined {
  if (/^invoke-(?:sqlcmd|dbaquery)$/.test(name)) return runsQuery;
  if (/^get-(?:azaccesstoken|azkeyvaultsecret|azstorageaccountkey|secsecretvalue)$/.test(name))
    return () => [CREDENTIAL];
  if (!/^remove-(?:az(?!context|account)|s3|ec2|rds|ddb|cfn)/.test(name)) return undefined;
  return ({ args }) => (args.some(({ text }) => /^-whatif$/i.test(text)) ? [] : [DELETES]);
}
