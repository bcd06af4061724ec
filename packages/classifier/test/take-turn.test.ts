import { takeTurn } from '../src/take-turn';

afterEach(() => jest.restoreAllMocks());

test('the event loop gets a turn between long work and whatever the caller does next', async () => {
  let now = 1e9;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  const events: string[] = [];
  await takeTurn(async () => {
    setImmediate(() => events.push('event loop'));
    now += 30;
  });
  events.push('caller');
  expect(events).toEqual(['event loop', 'caller']);
});
