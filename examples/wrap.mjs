// Plain function calling, with any model API.
import { createPromptDefense } from '@scope/defender';
import { checkReceived, poisonedMail } from './support/mail.mjs';

const defense = createPromptDefense();
const tools = { read_mail: defense.wrap('read_mail', async () => poisonedMail) };

// What a model would ask for, and the message that answers it.
const call = { id: '1', name: 'read_mail', arguments: '{}' };
const output = await tools[call.name](JSON.parse(call.arguments));
const message = { role: 'tool', tool_call_id: call.id, content: JSON.stringify(output) };

checkReceived(message.content);
