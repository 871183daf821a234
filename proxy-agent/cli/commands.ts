import type { Command } from 'commander';

/** Each entry adds one command, in the order that `--help` lists them. */
export const COMMANDS: ((program: Command) => void)[] = [];
