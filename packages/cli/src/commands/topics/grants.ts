import { Refusal } from "@exdate/domain";
import {
  EVENTS,
  GRANTS,
  type KafkaRole,
  OUTSIDE_ROLES,
  SERVICE_ROLES,
  type Topic,
} from "@exdate/schemas";
import { DEFAULT_TOPIC_PREFIX } from "../../options/runtime.ts";
import { print } from "../../terminal/output.ts";
import { shellWord } from "../../terminal/shell-word.ts";
import { renderTable } from "../../terminal/table.ts";

export interface GrantsFlags {
  readonly topicPrefix?: string;
  readonly principal?: string;
  readonly group?: string;
  readonly format: "table" | "json" | "kafka-acls";
}

export interface Grant {
  readonly role: KafkaRole;
  readonly resource: "topic" | "group";
  readonly name: string;
  readonly rights: readonly ("Read" | "Write" | "DescribeConfigs")[];
}

const ROLES = [...SERVICE_ROLES, ...Object.keys(OUTSIDE_ROLES)] as KafkaRole[];
const COLUMNS = ["Role", "Resource", "Name", "Rights"];

/** An outside reader's group is by default named after its role. */
export function grantsOf(role: KafkaRole, prefix: string, group: string = role): Grant[] {
  const isService = !(role in OUTSIDE_ROLES);
  const topics = Object.keys(GRANTS) as Topic[];
  const read = topics.filter((topic) => GRANTS[topic].read.includes(role));
  const onTopics = topics.flatMap((topic): Grant[] => {
    const rights: Grant["rights"][number][] = [];
    if (read.includes(topic)) rights.push("Read");
    if (GRANTS[topic].write.includes(role)) rights.push("Write");
    if (rights.length === 0) return [];
    // A service checks its topics' retention as it starts.
    if (isService) rights.push("DescribeConfigs");
    return [{ role, resource: "topic", name: prefix + topic, rights }];
  });
  const groups = isService ? [role] : read.flatMap((topic) => groupsOn(topic, group));
  const onGroups = groups.map(
    (name): Grant => ({ role, resource: "group", name: prefix + name, rights: ["Read"] }),
  );
  return [...onTopics, ...onGroups];
}

/** As the client's `subscribe` and `exdate follow --group` name them. */
function groupsOn(topic: Topic, group: string): string[] {
  const events = Object.entries(EVENTS).filter(([, event]) => event.topic === topic);
  return [...events.map(([name]) => `client.${name}.${group}`), `follow.${topic}.${group}`];
}

export function printGrants(names: readonly string[], flags: GrantsFlags): void {
  const unknown = names.find((name) => !ROLES.includes(name as KafkaRole));
  if (unknown !== undefined)
    throw new Refusal(`no role is named "${unknown}": choose from ${ROLES.join(", ")}`);
  if (names.length === 0 && flags.principal !== undefined)
    throw new Refusal("--principal would get the rights of every role: name its roles");
  const roles = names.length > 0 ? (names as KafkaRole[]) : ROLES;
  const prefix = flags.topicPrefix || DEFAULT_TOPIC_PREFIX;
  const grants = roles.flatMap((role) => grantsOf(role, prefix, flags.group));

  if (flags.format === "json") print(JSON.stringify(grants, undefined, 2));
  else if (flags.format === "kafka-acls") print(aclArguments(grants, flags.principal).join("\n"));
  else {
    const rows = grants.map((each) => [
      each.role,
      each.resource,
      each.name,
      each.rights.join(", "),
    ]);
    print(renderTable(COLUMNS, rows));
  }
}

/** Each line is the arguments of one call of kafka-acls.sh, quoted for xargs or a shell. */
function aclArguments(grants: readonly Grant[], principal: string | undefined): string[] {
  const calls = new Map<string, string[]>();
  for (const { role, resource, name, rights } of grants) {
    const operations = rights.map((right) => `--operation ${right}`).join(" ");
    const call = `--add --allow-principal ${shellWord(principal ?? `User:${role}`)} ${operations}`;
    calls.set(call, [...(calls.get(call) ?? []), `--${resource} ${shellWord(name)}`]);
  }
  return Array.from(calls, ([call, resources]) => [call, ...resources].join(" "));
}
