const { createPromptDefense } = require('@scope/defender');
const job = require('./job.cjs');

job(createPromptDefense).then((outcome) => console.log(JSON.stringify(outcome)));
