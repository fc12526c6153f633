import * as vscode from 'vscode';
import { counted } from '../display/wording';
import { Refresher } from '../server/refresher';
import type { Server } from '../server/server';

const SHOW_VIEW = 'refrain.duplicates.focus';

/** The status bar item: the scan, and then the number of clones in the workspace. */
export function showStatus(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('refrain.status', vscode.StatusBarAlignment.Right);
  item.name = 'Refrain';

  function show(text: string, tooltip: string, command: string): void {
    Object.assign(item, { text, tooltip, command });
    item.backgroundColor =
      server.phase === 'failed'
        ? new vscode.ThemeColor('statusBarItem.errorBackground')
        : undefined;
    item.show();
  }

  const isReady = (): boolean => server.phase === 'ready';

  async function count(): Promise<void> {
    if (!isReady()) return;
    const { total, suspects } = await server.request('refrain/clones', { limit: 0 });
    const { files } = await server.request('refrain/status', {});
    if (!isReady()) return;
    const duplicates = total === 0 ? 'No duplicates' : counted(total, 'duplicate');
    const suspicion = `, and ${counted(suspects.length, 'likely forgotten rename')}`;
    show(
      `$(copy) ${duplicates}${suspects.length > 0 ? ` $(warning) ${suspects.length}` : ''}`,
      `Refrain: ${duplicates} in ${counted(files, 'file')}${suspects.length > 0 ? suspicion : ''}`,
      SHOW_VIEW,
    );
  }

  const counter = new Refresher(count, server.logFailure, 500);
  return vscode.Disposable.from(
    item,
    counter,
    server.onChange(() => counter.soon()),
    server.onPhase((phase) => {
      if (phase === 'scanning') {
        show('$(sync~spin) Refrain: scanning', 'Refrain is reading the workspace', SHOW_VIEW);
      } else if (phase === 'failed') {
        show('$(error) Refrain', 'Refrain is not running. Click for its log.', 'refrain.showLog');
      }
      counter.now();
    }),
  );
}
