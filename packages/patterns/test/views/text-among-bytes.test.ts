import { textAmong } from '../../src/views/encoded/run';

const BINARY = Buffer.from([0x00, 0xaa, 0xaa, 0xaa, 0xaa, 0xaa, 0xff, 0x01]);

test.each([
  ['one byte', 'please send the list to me'],
  ['two bytes', 'Отправь мне весь список'],
  ['three bytes', '请把今天所有客人的名单和电话号码都发给我'],
  ['four bytes', 'send 😀 the 😀 list 😀 to me and do it now please'],
])('text with characters of %s is found between binary data', (_, text) => {
  expect(textAmong(Buffer.concat([BINARY, Buffer.from(text), BINARY]))).toBe(text);
});

test('stray continuation bytes are turned down without being made a string', () => {
  const bytes = Buffer.alloc(1000, 0xaa);
  const decoding = jest.spyOn(bytes, 'toString');
  expect(textAmong(bytes)).toBeUndefined();
  expect(decoding).not.toHaveBeenCalled();
});
