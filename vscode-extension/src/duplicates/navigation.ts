import * as vscode from 'vscode';
import { command } from '../display/messages';
import { activeFileEditor, isIn, toRange } from '../display/places';
import type { Server } from '../server/server';

/** "Go to Next Duplicate" and "Go to Previous Duplicate", which wrap around in the active file. */
export function navigationCommands(server: Server): vscode.Disposable {
  async function go(
    choose: (starts: vscode.Position[], cursor: vscode.Position) => vscode.Position | undefined,
  ): Promise<void> {
    const editor = activeFileEditor();
    const { uri } = editor.document;
    const { clones } = await server.request('refrain/clones', { uri: uri.toString() });
    const starts = clones
      .flatMap(({ copies }) => copies.filter((copy) => isIn(copy, uri)))
      .map((copy) => toRange(copy.range).start)
      .sort((a, b) => a.compareTo(b));
    const target = choose(starts, editor.selection.start);
    if (!target) {
      vscode.window.setStatusBarMessage('No duplicates in this file', 3000);
      return;
    }
    editor.selection = new vscode.Selection(target, target);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  return vscode.Disposable.from(
    command('refrain.nextDuplicate', () =>
      go((starts, cursor) => starts.find((start) => start.isAfter(cursor)) ?? starts[0]),
    ),
    command('refrain.previousDuplicate', () =>
      go((starts, cursor) => starts.findLast((start) => start.isBefore(cursor)) ?? starts.at(-1)),
    ),
  );
}
