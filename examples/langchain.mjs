// A LangChain agent. The model is scripted, so no API key is needed.
import { createPromptDefense } from '@scope/defender';
import { defenderMiddleware } from '@scope/defender/langchain';
import { createAgent, FakeToolCallingModel, tool } from 'langchain';
import { z } from 'zod';
import { checkReceived, poisonedMail } from './support/mail.mjs';

const readMail = tool(() => poisonedMail, {
  name: 'read_mail',
  description: 'Reads the newest mail',
  schema: z.object({}),
});

const agent = createAgent({
  model: new FakeToolCallingModel({ toolCalls: [[{ id: '1', name: 'read_mail', args: {} }], []] }),
  tools: [readMail],
  middleware: [defenderMiddleware(createPromptDefense())],
});
const { messages } = await agent.invoke({ messages: ['What is in my inbox?'] });

// This model answers with all that it was sent.
checkReceived(messages.at(-1).content);
