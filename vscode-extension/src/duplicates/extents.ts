import * as vscode from 'vscode';
import { isIn, toRange } from '../display/places';
import { Refresher } from '../server/refresher';
import type { Server } from '../server/server';

/** Marks how far each copy in a visible editor reaches, beside the gutter and on the ruler. */
export function showExtents(server: Server): vscode.Disposable {
  // A border at the gutter's edge: an icon in the gutter would swallow the click for a breakpoint.
  const bar = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    borderStyle: 'solid',
    borderWidth: '0 0 0 2px',
    borderColor: new vscode.ThemeColor('refrain.copyBar'),
    overviewRulerColor: new vscode.ThemeColor('refrain.copyRuler'),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });

  async function mark(editor: vscode.TextEditor): Promise<void> {
    const { uri, version } = editor.document;
    const wanted = vscode.workspace.getConfiguration('refrain').get<boolean>('showExtent');
    if (!wanted || server.phase !== 'ready') {
      editor.setDecorations(bar, []);
      return;
    }
    const { clones } = await server.request('refrain/clones', { uri: uri.toString() });
    if (editor.document.version !== version) {
      refresher.soon();
      return;
    }
    const here = clones.flatMap(({ copies }) => copies.filter((copy) => isIn(copy, uri)));
    editor.setDecorations(
      bar,
      here.map((copy) => toRange(copy.range)),
    );
  }

  async function markAll(): Promise<void> {
    const editors = vscode.window.visibleTextEditors;
    await Promise.all(editors.filter(({ document }) => document.uri.scheme === 'file').map(mark));
  }

  const refresher = new Refresher(markAll, server.logFailure, 50);
  return vscode.Disposable.from(
    bar,
    refresher,
    server.onPhase(() => refresher.now()),
    server.onChange((uris) => {
      if (uris.length > 0) refresher.soon();
    }),
    vscode.window.onDidChangeVisibleTextEditors(() => refresher.now()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('refrain.showExtent')) refresher.now();
    }),
  );
}
