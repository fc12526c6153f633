import * as vscode from 'vscode';
import { command, inform } from '../display/messages';
import { activeEditor, activeFileEditor, pathOf, reveal, toRange } from '../display/places';
import type { Row } from '../display/row';
import { folderOf, placeName, withoutIcons } from '../display/wording';
import type { Location } from '../server/protocol';
import type { Server } from '../server/server';
import { comparisonAt, type Note, notesOn, outdented, widened } from './stretch';

const SCHEME = 'refrain-copy';

/** One side of a diff. It all lives in the URI, so the diff outlasts a reload of the window. */
interface Side extends Location {
  notes: Note[];
  /** VS Code keeps a URI's text, so a later comparison needs another URI. */
  openedAt: number;
}

function uriOf({ uri, range }: Location, notes: Note[]): vscode.Uri {
  const side: Side = { uri, range, notes, openedAt: Date.now() };
  // With the file's own path, the side gets the file's language.
  return vscode.Uri.parse(uri).with({ scheme: SCHEME, query: JSON.stringify(side) });
}

function sideOf(uri: vscode.Uri): Side {
  return JSON.parse(uri.query) as Side;
}

async function textOf(uri: vscode.Uri): Promise<string> {
  const side = sideOf(uri);
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(side.uri));
  const range = toRange(side.range);
  const lineStart = new vscode.Range(range.start.with({ character: 0 }), range.start);
  return outdented(document.getText(lineStart), document.getText(range));
}

async function chooseAmong(copy: Location, others: Location[]): Promise<Location | undefined> {
  if (others.length <= 1) return others[0];
  const items = others.map((place) => ({
    label: withoutIcons(placeName(place)),
    description: withoutIcons(folderOf(pathOf(place.uri))),
    place,
  }));
  const placeHolder = `Compare ${placeName(copy)} with…`;
  const chosen = await vscode.window.showQuickPick(items, {
    placeHolder,
    matchOnDescription: true,
  });
  return chosen?.place;
}

function openInFile(): Promise<unknown> {
  const { document, selection } = activeEditor();
  const { uri, range } = sideOf(document.uri);
  const start = { line: range.start.line + selection.active.line, character: 0 };
  return reveal({ uri, range: { start, end: start } });
}

/** "Compare Copies": the diff editor on just two stretches, with the server's findings in place. */
export function comparisons(server: Server): vscode.Disposable {
  const findingsIn = ({ uri }: Location) => server.request('refrain/clones', { uri });
  const noteStyle = vscode.window.createTextEditorDecorationType({
    after: { margin: '0 0 0 2ch', fontStyle: 'italic' },
  });

  async function compare(copy: Location, others: Location[]): Promise<void> {
    const other = await chooseAmong(copy, others);
    if (!other) return;
    const [here, there] = await Promise.all([findingsIn(copy), findingsIn(other)]);
    const [right, left] = widened(here, copy, other);
    await vscode.commands.executeCommand(
      'vscode.diff',
      uriOf(left, notesOn(there, left, right, here.suspects)),
      uriOf(right, notesOn(here, right, left, there.suspects)),
      `${placeName(left)} ↔ ${placeName(right)}`,
    );
  }

  async function compareAtCursor(): Promise<void> {
    const { document, selection } = activeFileEditor();
    // The margin before a copy's first line counts as inside it.
    const line = document.lineAt(selection.start);
    const character = Math.max(selection.start.character, line.firstNonWhitespaceCharacterIndex);
    const start = { line: line.lineNumber, character };
    const cursor = { uri: document.uri.toString(), range: { start, end: start } };
    const comparison = comparisonAt(await findingsIn(cursor), cursor);
    if (comparison) {
      await compare(...comparison);
    } else {
      inform('The code at the cursor has no copy.');
    }
  }

  function annotate(editor: vscode.TextEditor): void {
    const { document } = editor;
    if (document.uri.scheme !== SCHEME) return;
    const decorations = sideOf(document.uri).notes.map(({ firstLine, text, isWarning }) => {
      const end = document.validatePosition(new vscode.Position(firstLine, Infinity));
      const color = new vscode.ThemeColor(`editor${isWarning ? 'Warning' : 'Info'}.foreground`);
      const after = { contentText: `◂ ${text}`, color };
      return { range: new vscode.Range(end, end), renderOptions: { after } };
    });
    editor.setDecorations(noteStyle, decorations);
  }

  vscode.window.visibleTextEditors.forEach(annotate);
  return vscode.Disposable.from(
    noteStyle,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: textOf,
    }),
    vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach(annotate)),
    // A lens or a code action names the copies; a menu or a key does not.
    command('refrain.compareCopies', (copy: Location, others: unknown) =>
      Array.isArray(others) ? compare(copy, others as Location[]) : compareAtCursor(),
    ),
    command('refrain.compareRow', ({ comparison }: Row) => comparison && compare(...comparison())),
    command('refrain.openCopyInFile', openInFile),
  );
}
