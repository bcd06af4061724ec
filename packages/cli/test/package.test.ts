import { bin, exports as exported, version } from '../package.json';
import { defender } from './support';

test('the package offers a command and no API', () => {
  expect([Object.keys(bin), Object.keys(exported)]).toEqual([['defender'], ['./package.json']]);
  expect(defender(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
});
