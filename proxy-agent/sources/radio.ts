import type { z } from 'zod';
import type { Result } from '../check-result';
import type { Problem } from '../config-fields/problem';
import type { Written } from '../config-fields/written';
import type { Directory } from './discovery/directory';
import type { MessageFormat } from './discovery/message';
import type { Source } from './source';

/** All that the agent knows of a radio technology. `Node` is what the radio reads of a node in the config. */
export interface Radio<Settings = unknown, Node = unknown> {
  /** As messages name it. */
  title: string;
  /** A base polls its nodes. A server's nodes speak unasked, and its gateways become stations of their own. */
  kind: 'base' | 'server';
  /** Its section of a station. */
  schema: z.ZodType<Settings>;
  /** The keys that it adds to a node, and to a node's metric. All are optional there. */
  nodeKeys: z.ZodRawShape;
  metricKeys: z.ZodRawShape;
  /** Faults between the keys of its stations and of their nodes. */
  crossCheck(stations: Written[], nodesOf: (station: Written) => Written[]): Problem[];
  /** Throws a UserError if the settings cannot be used. */
  open(settings: Settings, context: SourceContext<Node>): Source;
  check(settings: Settings, context: CheckContext<Node>): Check;
  /** Where its input is messages, which a log can hold. */
  format?: MessageFormat<Settings>;
}

export interface SourceContext<Node = unknown> {
  site: string;
  station: string;
  /** Asked again at any time, since a reload can change them while the source runs. */
  nodes(): Node[];
  directory: Directory;
  /** Resolves when all that the listener has been told so far is on disk. Rejects if the disk refuses it. */
  stored(): Promise<void>;
  /** For the log, where a message that repeats is shown once a minute. */
  warn(message: string): void;
}

export interface CheckContext<Node = unknown> {
  nodes: Node[];
  isAgentRunning: boolean;
}

/** For `remora doctor`. `subject` is what is checked, such as "port". */
export interface Check {
  subject: string;
  run(): Result[] | Promise<Result[]>;
}
