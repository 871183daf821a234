import { Command } from 'commander';
import { messageOf, UserError } from '@remora/core/user-error';
import { description, version } from '../package.json';
import { COMMANDS } from './commands';

function fail(error: unknown): void {
  // Errors from the operating system carry a code, and a message that names the file or address.
  const isExpected = error instanceof UserError || (error instanceof Error && 'syscall' in error);
  const hint = isExpected ? '' : ' (unexpected; REMORA_DEBUG=1 shows where it happened)';
  console.error(process.env.REMORA_DEBUG ? error : `remora: ${messageOf(error)}${hint}`);
  process.exit(1);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit(0) : fail(error)));

const program = new Command('remora')
  .description(description)
  .version(version)
  .addHelpText(
    'after',
    '\nExample:\n  remora demo\n\n"remora COMMAND --help" gives the options and an example of each.',
  );
for (const register of COMMANDS) register(program);
program.parseAsync().catch(fail);
