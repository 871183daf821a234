import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import loadWabt from 'wabt';
import { seededRandom } from '../../random';
import { covarianceAt, KERNELS } from '../variogram-model';
import { covarianceTable, lookUp } from './covariance-table';
import { ScriptRoutines, wasmRoutines } from './routines';
import { ROUTINES_WASM_BASE64 } from './routines-wasm';
import { KrigingSystem } from './system';

const model = { nugget: 1, structures: [{ kernel: 'stable', sill: 20, rangeM: 30 }] };

test('a kept system answers as before once another has had the heap', () => {
  const sites = (count: number) => {
    const x = Float64Array.from({ length: count }, (_, at) => 7 * at);
    return { x, y: x.map(Math.sin), noise: x.map(() => 1), columns: [x.map(Math.cos)] };
  };
  const tableOf = (rangeM: number) =>
    covarianceTable({ nugget: 0, structures: [{ kernel: 'exponential', sill: 9, rangeM }] });
  const ask = (system: KrigingSystem) => {
    system.askTargets({ x: Float64Array.of(10), y: Float64Array.of(2) }, 0);
    return [system.explained(0), system.weighted(0, 0)];
  };
  const first = new KrigingSystem(sites(21), tableOf(30));
  const [restore, answer] = [first.keep(), ask(first)];
  expect(ask(new KrigingSystem(sites(700), tableOf(5)))).not.toEqual(answer);
  expect(ask(restore())).toEqual(answer);
});

test('the embedded WebAssembly is built from routines.wat', async () => {
  const module = (await loadWabt()).parseWat('routines.wat', readFileSync(join(__dirname, 'routines.wat'), 'utf8'));
  expect(Buffer.from(module.toBinary({}).buffer).toString('base64')).toBe(ROUTINES_WASM_BASE64);
});

test.each(KERNELS)('the %s table is within 1e-8 of the sill at any distance', (kernel) => {
  const tabulated = { nugget: 0, structures: [{ kernel, sill: 1, rangeM: 30 }] };
  const { cubics, unitM } = covarianceTable(tabulated);
  const distances = [0, 30, ...Array.from({ length: 3000 }, (_, i) => 1e-7 * 1.011 ** i)];
  const errors = distances.map((d) => Math.abs(lookUp(cubics, (d / unitM) ** 2) - covarianceAt(tabulated, d)));
  expect(Math.max(...errors)).toBeLessThan(1e-8);
});

describe.each([
  ['WebAssembly', wasmRoutines()],
  ['JavaScript', new ScriptRoutines()],
])('in %s', (_, routines) => {
  test.each([1, 2, 7, 8, 9, 61, 150])('a system of %i sites agrees with ml-matrix', (count) => {
    const random = seededRandom(count);
    const column = (length, max) => Float64Array.from({ length }, () => random.uniform(0.5, max));
    const sites = {
      x: column(count, 200),
      y: column(count, 200),
      noise: column(count, 2),
      columns: [column(count, 9)],
    };
    const targets = { x: column(5, 200), y: column(5, 200) };
    const between = (other) =>
      new Matrix(
        Array.from(sites.x, (x, i) =>
          Array.from(other.x, (ox, j) => covarianceAt(model, Math.hypot(x - ox, sites.y[i] - other.y[j]))),
        ),
      );
    const matrix = between(sites).add(Matrix.diag([...sites.noise]));
    const cholesky = new CholeskyDecomposition(matrix.add(matrix.transpose()).div(2));
    const weights = cholesky.solve(between(targets));
    const values = Matrix.columnVector([...sites.columns[0]]);

    const system = new KrigingSystem(sites, covarianceTable(model), routines);
    system.askTargets(targets, 0);
    for (let lane = 0; lane < 5; lane++) {
      expect(system.explained(lane)).toBeCloseTo(
        weights.getColumnVector(lane).dot(between(targets).getColumnVector(lane)),
        6,
      );
      expect(system.weighted(0, lane)).toBeCloseTo(weights.getColumnVector(lane).dot(values), 6);
    }
    expect(system.solve([1])[0]).toBeCloseTo(cholesky.solve(values).get(0, 0), 6);
    expect(system.logDeterminant).toBeCloseTo(2 * Matrix.log([cholesky.lowerTriangularMatrix.diag()]).sum(), 6);
  });
});

test('where WebAssembly is forbidden, JavaScript takes over', async () => {
  const forbid = jest.spyOn(WebAssembly, 'Module').mockImplementation(() => {
    throw new Error('Refused by the content security policy');
  });
  await jest.isolateModulesAsync(async () => {
    const fresh = await import('./routines');
    expect(fresh.fastestRoutines()).toBeInstanceOf(fresh.ScriptRoutines);
  });
  forbid.mockRestore();
});
