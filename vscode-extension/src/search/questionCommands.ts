import * as vscode from 'vscode';
import { cancellably, command, inform } from '../display/messages';
import { activeEditor, activeFileEditor, pathOf } from '../display/places';
import { placeRow } from '../display/row';
import { counted, excerpt } from '../display/wording';
import type { Server } from '../server/server';
import type { ResultsView } from './resultsView';
import { originAnswer } from './rows';

function characters(text: string): string {
  return counted(Array.from(text).length, 'character');
}

/** In how many of the files the text has to be, or nothing if the user thought better of it. */
async function askQuorum(files: number): Promise<number | undefined> {
  if (files === 2) return files;
  const items = Array.from({ length: files - 1 }, (_, fewer) => ({
    label: fewer === 0 ? `All ${files} files` : `At least ${files - fewer} files`,
    quorum: files - fewer,
  }));
  const placeHolder = 'Find the longest text that is in…';
  return (await vscode.window.showQuickPick(items, { placeHolder }))?.quorum;
}

/** "Where Is This From?", "What Do These Files Share?" and "Copy Unique Anchor". */
export function questionCommands(server: Server, results: ResultsView): vscode.Disposable {
  async function origin(renamed: boolean): Promise<void> {
    const { document, selection } = activeEditor();
    const text = document.getText(selection.isEmpty ? undefined : selection);
    const uri = document.uri.scheme === 'file' ? document.uri.toString() : undefined;
    const found = await cancellably('Looking for sources', (token) =>
      server.request('refrain/origin', { text, uri, renamed }, token),
    );
    await results.show(originAnswer(text, found, pathOf));
  }

  async function common(selected: vscode.Uri[] | undefined): Promise<void> {
    const files =
      selected ??
      (await vscode.window.showOpenDialog({ canSelectMany: true, openLabel: 'Compare' }));
    if (!files) return;
    if (files.length < 2) throw new Error('Select two or more files in the explorer first.');
    const quorum = await askQuorum(files.length);
    if (quorum === undefined) return;
    const uris = files.map((file) => file.toString());
    const { text, places } = await cancellably('Comparing the files', (token) =>
      server.request('refrain/common', { uris, in: quorum }, token),
    );
    const which = `${quorum < files.length ? `${quorum} of the ` : 'The '}${files.length} files`;
    await results.show({
      summary: text
        ? `${which} share ${characters(text)}: “${excerpt(text, 120)}”`
        : 'These files share no text.',
      rows: places.map((place) => placeRow(place, pathOf)),
    });
  }

  async function unique(): Promise<void> {
    const { document, selection } = activeFileEditor();
    const position = { line: selection.start.line, character: selection.start.character };
    const { text, places } = await cancellably('Looking for an anchor', (token) =>
      server.request('refrain/unique', { uri: document.uri.toString(), position }, token),
    );
    if (text) {
      await vscode.env.clipboard.writeText(text);
      inform(`Copied “${excerpt(text)}” (${characters(text)}), which occurs only here.`);
    } else {
      await results.show({
        summary: 'No anchor starts here: the whole rest of this file occurs elsewhere too.',
        rows: places.map((place) => placeRow(place, pathOf)),
      });
    }
  }

  return vscode.Disposable.from(
    command('refrain.origin', () => origin(false)),
    command('refrain.originUnderAnyNames', () => origin(true)),
    command('refrain.common', (_clicked: unknown, selected?: vscode.Uri[]) => common(selected)),
    command('refrain.copyUniqueAnchor', unique),
  );
}
