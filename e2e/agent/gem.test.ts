import { runRemora, startRemora } from '../support/process';

test('digits on the command line are the node "link"', async () => {
  const { stdout } = await runRemora(['gem', '01111111111111011111', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ link: { sent: 20, received: 18, psr: 0.9, p: 1 / 17, r: 1 } });
});

test('a table of counters gives a row for each node, and warnings apart', async () => {
  const gem = startRemora(['gem', '-']);
  gem.child.stdin.end('node,fcnt\na,1\nb,5\na,4\nb,?\n');
  const { stdout, stderr } = await gem.finished;
  expect(stdout).toMatch(/^node +sent +received +psr.*\na +4 +2 +0.5000.*\nb +1 +1 +1.0000 +- /);
  expect(stderr).toMatch(/Skipped 1 row.*line 5/);
});

test('a missing file is one line', async () => {
  expect(await runRemora(['gem', 'absent.csv'])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^remora: absent.csv.*\n$/),
  });
});
