import { createPromptDefense } from '@scope/defender';
import job from './job.cjs';

console.log(JSON.stringify(await job(createPromptDefense)));
