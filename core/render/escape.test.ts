import { escapeHtml } from './escape';

test('markup becomes text, and other scripts are kept', () => {
  expect(escapeHtml(`<b a="1" c='2'>&Potência 🛰`)).toBe('&lt;b a=&quot;1&quot; c=&#39;2&#39;&gt;&amp;Potência 🛰');
});

test('characters that XML forbids are replaced', () => {
  expect(escapeHtml('a\u0000\u001b\ud800\tb')).toBe('a\ufffd\ufffd\ufffd\tb');
});
