import * as vscode from 'vscode';
import { isOn, type Toggle, type Toggles } from './toggles';

export interface ToggleButton extends vscode.QuickInputButton {
  toggle: Toggle;
}

const FACES: [toggle: Toggle, glyph: string, name: string][] = [
  ['matchCase', 'Aa', 'Match Case'],
  ['wholeWord', '<tspan text-decoration="underline">ab</tspan>', 'Match Whole Word'],
  ['regex', '.*', 'Use Regular Expression'],
  ['fuzzy', '≈', 'Allow Typos'],
  ['renamed', '<tspan font-style="italic">xy</tspan>', 'Match Under Any Names'],
];

/** A quick pick's buttons have no pressed state, so each state is a picture of its own. */
export function toggleButtons(toggles: Toggles): ToggleButton[] {
  return FACES.map(([toggle, glyph, name]) => {
    const on = isOn(toggles, toggle);
    const iconPath = on
      ? picture(glyph, '#fff', '#0078d4')
      : { light: picture(glyph, '#3b3b3b', 'none'), dark: picture(glyph, '#ccc', 'none') };
    return { toggle, iconPath, tooltip: on ? `${name} (on)` : name };
  });
}

function picture(glyph: string, ink: string, background: string): vscode.Uri {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="18" height="18">' +
    `<rect width="18" height="18" rx="3" fill="${background}"/>` +
    '<text x="9" y="13" text-anchor="middle" font-family="sans-serif" font-size="12" ' +
    `fill="${ink}">${glyph}</text></svg>`;
  const data = Buffer.from(svg).toString('base64');
  return vscode.Uri.from({ scheme: 'data', path: `image/svg+xml;base64,${data}` });
}
