import { machine } from 'node:os';
import { need } from './desktop.js';

// Both engines would start in Latin mode.
const SETTINGS = `
[org/freedesktop/ibus/engine/hangul]
initial-input-mode='hangul'

[org/freedesktop/ibus/engine/anthy/common]
input-mode=0
`;

export async function startIbus(desktop) {
  need(`/usr/lib/${machine()}-linux-gnu/gtk-3.0/3.0.0/immodules/im-ibus.so`, 'ibus-gtk3');
  need('/usr/share/ibus/component/hangul.xml', 'ibus-hangul');
  need('/usr/share/ibus/component/anthy.xml', 'ibus-anthy');
  await desktop.write('.config/glib-2.0/settings/keyfile', SETTINGS);
  desktop.env.GTK_IM_MODULE = 'ibus';
  const parts = ['--panel=disable', '--emoji-extension=disable'];
  desktop.start(need('ibus-daemon', 'ibus'), parts);
  await desktop.until('ibus', () => desktop.run('ibus', 'list-engine'));
}
