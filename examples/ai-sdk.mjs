// A Vercel AI SDK agent. The model is scripted, so no API key is needed.
import { createPromptDefense } from '@scope/defender';
import { defendTools } from '@scope/defender/ai-sdk';
import { generateText, stepCountIs, tool } from 'ai';
import { MockLanguageModelV4 } from 'ai/test';
import { z } from 'zod';
import { checkReceived, poisonedMail } from './support/mail.mjs';

const step = (unified, part) => ({
  content: [part],
  finishReason: { unified },
  usage: { inputTokens: {}, outputTokens: {} },
  warnings: [],
});
const model = new MockLanguageModelV4({
  doGenerate: [
    step('tool-calls', { type: 'tool-call', toolCallId: '1', toolName: 'read_mail', input: '{}' }),
    step('stop', { type: 'text', text: 'You have an invoice to pay.' }),
  ],
});

const tools = {
  read_mail: tool({ description: 'Reads the newest mail', inputSchema: z.object({}), execute: () => poisonedMail }),
};

await generateText({
  model,
  tools: defendTools(tools, createPromptDefense()),
  prompt: 'What is in my inbox?',
  stopWhen: stepCountIs(2),
});

checkReceived(model.doGenerateCalls[1].prompt.at(-1).content[0].output.value);
