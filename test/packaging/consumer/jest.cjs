const { createPromptDefense } = require('@scope/defender');
const job = require('./job.cjs');

test('the model runs', async () => {
  expect(await job(createPromptDefense)).toMatchObject({ backend: 'native', tiers: [2] });
}, 60_000);
