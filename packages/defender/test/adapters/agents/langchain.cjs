const {
  CLEAN,
  INJECTION,
  PIXEL,
  POISONED,
  blocking,
  broken,
  byName,
  defense,
  fail,
  load,
  report,
} = require('./support.cjs');

async function scenarios() {
  const { createAgent, createMiddleware, FakeToolCallingModel, HumanMessage, tool, ToolMessage, toolRetryMiddleware } =
    await load('langchain');
  const { Command, interrupt, MemorySaver, MessagesAnnotation, Overwrite, Send, StateGraph } =
    await load('@langchain/langgraph');
  const { defenderMiddleware } = await load('@scope/defender/langchain');
  const { z } = await load('zod');

  function build(read, guard, { options, inner = [], toolOptions, ...agentOptions } = {}) {
    const seen = { messages: [] };
    const agent = createAgent({
      model: new FakeToolCallingModel({ toolCalls: [[{ id: '1', name: 'read_mail', args: {} }], []] }),
      tools: [tool(read, { name: 'read_mail', description: 'Reads mail', schema: z.object({}), ...toolOptions })],
      middleware: guard ? [defenderMiddleware(guard, options), ...inner] : [],
      ...agentOptions,
    });
    const handleChatModelStart = (_model, [messages]) => {
      seen.messages = messages;
    };
    const config = { callbacks: [{ handleChatModelStart, awaitHandlers: true }], configurable: { thread_id: '1' } };
    return { agent, config, seen };
  }

  function describe({ messages }) {
    const message = messages.find(({ type }) => type === 'tool');
    return {
      received: message.content,
      status: message.status,
      artifact: message.artifact,
      contents: messages.map(({ content }) => content),
      ownClass: Object.getPrototypeOf(message) === ToolMessage.prototype,
      leaked: JSON.stringify([message, message.lc_kwargs]).includes(INJECTION),
    };
  }

  async function run(read, guard, { prompt = 'Read', ...settings } = {}) {
    const { agent, config, seen } = build(read, guard, settings);
    await agent.invoke({ messages: [new HumanMessage(prompt)] }, config);
    return describe(seen);
  }

  /** The tool hands over to another node of the graph that the agent is part of. */
  async function handOver(command) {
    const { agent, config } = build(() => new Command({ graph: Command.PARENT, ...command }), defense());
    let received;
    const next = ({ messages }) => {
      received = messages.at(-1).content;
      return {};
    };
    await new StateGraph(MessagesAnnotation)
      .addNode('first', agent.graph, { ends: ['next'] })
      .addNode('next', next)
      .addEdge('__start__', 'first')
      .compile()
      .invoke({ messages: ['Read'] }, config);
    return { received };
  }

  const compare = async (read) => ({ ...(await run(read, defense())), undefended: (await run(read)).received });
  const reply = (content) => new ToolMessage({ content, tool_call_id: '1' });
  const update = (messages) => () => new Command({ update: { messages } });
  const overwrite =
    (wrap) =>
    (_input, { state }) =>
      update(wrap([...state.messages, reply(POISONED)]))();
  const blocks = [
    { type: 'text', text: POISONED },
    { type: 'image', data: PIXEL, mimeType: 'image/png' },
  ];

  return {
    clean: () => compare(() => ({ body: CLEAN, tags: [null, 1] })),
    poisoned: () => compare(() => ({ id: 7, body: POISONED })),
    blocks: () => compare(() => blocks),
    artifact: () =>
      run(() => [POISONED, { rows: 3 }], defense(), { toolOptions: { responseFormat: 'content_and_artifact' } }),
    blocked: () => run(() => blocks, blocking()),
    byName: () => run(() => CLEAN, byName('read_mail')),
    broken: () => run(() => POISONED, broken()),
    thrown: () => run(fail(POISONED), defense()),
    thrownOn: () => run(fail(POISONED), defense(), { options: { onToolError: 'throw' } }),
    badOption: () => run(() => CLEAN, defense(), { options: { onToolError: 'ignore' } }),
    badInput: () => run(() => CLEAN, defense(), { toolOptions: { schema: z.object({ folder: z.string() }) } }),
    retried: () =>
      run(fail(POISONED), defense(), { inner: [toolRetryMiddleware({ maxRetries: 1, initialDelayMs: 0 })] }),
    otherMiddleware: () =>
      run(() => CLEAN, defense(), { inner: [createMiddleware({ name: 'Quota', wrapToolCall: fail('Over quota') })] }),
    command: () => run(update([reply(POISONED)]), defense()),
    commandLone: () => run(update(reply(POISONED)), defense()),
    commandPlain: () => run(update([{ role: 'tool', content: POISONED, tool_call_id: '1' }]), defense()),
    commandSerialized: () => run(update([reply(POISONED).toJSON()]), defense()),
    commandPairs: () => run(() => new Command({ update: [['messages', [reply(POISONED)]]] }), defense()),
    commandExtra: () =>
      run(update([reply(CLEAN), new HumanMessage(POISONED), ['user', POISONED], POISONED]), defense()),
    commandHistory: () =>
      run((_input, { state }) => update([...state.messages, reply(POISONED)])(), defense(), { prompt: INJECTION }),
    overwrite: () =>
      run(
        overwrite((messages) => new Overwrite(messages)),
        defense(),
      ),
    overwritePlain: () =>
      run(
        overwrite((messages) => ({ __overwrite__: messages })),
        defense(),
      ),
    overwriteTyped: () =>
      run(
        overwrite((value) => ({ type: '__overwrite__', value })),
        defense(),
      ),
    async unknownForm() {
      const request = { toolCall: { name: 'read_mail' }, state: { messages: [] }, runtime: {} };
      const command = await defenderMiddleware(defense()).wrapToolCall(request, update({ append: [POISONED] }));
      return command.update.messages;
    },
    parent: () => handOver({ goto: 'next', update: { messages: [reply(POISONED)] } }),
    send: () => handOver({ goto: [new Send('next', { messages: [reply(POISONED)] })] }),
    async interrupted() {
      const read = () => `${interrupt('May I?')}\n\n${INJECTION}`;
      const { agent, config, seen } = build(read, defense(), { checkpointer: new MemorySaver() });
      const paused = await agent.invoke({ messages: ['Read'] }, config);
      await agent.invoke(new Command({ resume: CLEAN }), config);
      return { ...describe(seen), asked: paused.__interrupt__[0].value };
    },
  };
}

report(scenarios());
