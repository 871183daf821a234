import { decodeText } from './decode';

const TEXT = 'Potência – €\n-85\n';
const utf16 = Buffer.from(TEXT, 'utf16le');
const utf32 = Buffer.from(Uint32Array.from(`\ufeff${TEXT}`, (letter) => letter.charCodeAt(0)).buffer);

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 LE without one', utf16],
  ['UTF-16 BE without one', Buffer.from(utf16).swap16()],
  ['UTF-32', utf32],
  ['Windows-1252', Buffer.from('Pot\xeancia \x96 \x80\n-85\n', 'latin1')],
  ['CRLF and a DOS end-of-file mark', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('decodes %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('one damaged byte does not garble the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from([0xeb])]))).toBe(`${TEXT}\ufffd`);
});

test('takes a named or declared code page, and refuses an unknown one', () => {
  expect(decodeText(Buffer.from([0xc4, 0xe0]), 'windows-1251')).toBe('Да');
  expect(decodeText(Buffer.from('<?xml encoding="windows-1251"?>\xc4', 'latin1'))).toMatch(/Д$/);
  expect(() => decodeText(utf16, 'klingon')).toThrow('not a known text encoding');
});
