// Runs the job in the given number of worker threads, each started after the last has ended.
const { once } = require('node:events');
const { isMainThread, parentPort, Worker } = require('node:worker_threads');

async function main(count) {
  const outcomes = [];
  for (let started = 0; started < count; started++) {
    const worker = new Worker(__filename).on('message', (outcome) => outcomes.push(outcome));
    await once(worker, 'exit');
  }
  console.log(JSON.stringify(outcomes));
}

if (isMainThread) {
  main(Number(process.argv[2]));
} else {
  const { createPromptDefense } = require('@scope/defender');
  require('./job.cjs')(createPromptDefense).then((outcome) => parentPort.postMessage(outcome));
}
