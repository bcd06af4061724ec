import { residentMegabytes, serveProbe } from './probe';

export interface StartupOutput {
  importMs: number;
  verdictMs: number;
  runtimeModules: number;
  addedMegabytes: number;
}

interface Input {
  mail: string;
  enableTier2: boolean;
  moreInstances: number;
}

void serveProbe(async ({ mail, enableTier2, moreInstances }: Input): Promise<StartupOutput> => {
  const started = performance.now();
  const { createPromptDefense }: typeof import('@scope/defender') = require('@scope/defender');
  const importMs = performance.now() - started;
  await createPromptDefense({ enableTier2 }).defendToolResult(mail, 'email_get');
  const verdictMs = performance.now() - started;

  const before = residentMegabytes();
  const instances = Array.from({ length: moreInstances }, () => createPromptDefense({ enableTier2 }));
  for (const instance of instances) await instance.defendToolResult(mail, 'email_get');
  const addedMegabytes = residentMegabytes() - before;

  const runtime = Object.keys(require.cache).filter((path) => /[\\/](?:onnxruntime-\w+|tokenizers)[\\/]/.test(path));
  return { importMs, verdictMs, runtimeModules: runtime.length, addedMegabytes };
});
