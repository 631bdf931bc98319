// Queues, key-value stores and object stores that people run themselves.
import { hazard, type ProgramTable } from "../kit/steps.ts";
import { subcommands } from "../kit/subcommands.ts";

const EMPTIES = hazard("database", "would delete stored data");

export const stores: ProgramTable = {
  "kafka-topics kafka-topics.sh": subcommands([["--delete", EMPTIES]]),
  rpk: subcommands([["topic delete", EMPTIES]]),
  etcdctl: subcommands([["del --prefix|--from-key", EMPTIES]]),
  consul: subcommands([["kv delete -recurse", EMPTIES]], { singleDash: true }),
  rabbitmqctl: subcommands([["reset|force_reset|delete_vhost|delete_queue|purge_queue", EMPTIES]]),
  influx: subcommands([["bucket|org delete", EMPTIES]]),
  mc: subcommands([
    ["rm -r|--recursive", EMPTIES],
    ["rb", EMPTIES],
  ]),
};
