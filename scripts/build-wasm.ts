// Assembles core/kriging/dense/routines.wat into the bytes that the bundles embed. A test checks that the two agree.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const FOLDER = 'core/kriging/dense';

void loadWabt().then((wabt) => {
  const module = wabt.parseWat('routines.wat', readFileSync(`${FOLDER}/routines.wat`, 'utf8'));
  module.validate();
  const base64 = Buffer.from(module.toBinary({}).buffer).toString('base64');
  writeFileSync(
    `${FOLDER}/routines-wasm.ts`,
    `// Made from routines.wat by scripts/build-wasm.ts.\nexport const ROUTINES_WASM_BASE64 =\n  '${base64}';\n`,
  );
});
