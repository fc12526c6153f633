import * as vscode from 'vscode';
import type { Location, Range } from '../server/protocol';

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function pathOf(uri: string): string {
  return vscode.workspace.asRelativePath(vscode.Uri.parse(uri)).replaceAll('\\', '/');
}

/** Whether a place is in a document, however the server spelled its URI. */
export function isIn(place: Location, document: vscode.Uri): boolean {
  return vscode.Uri.parse(place.uri).toString() === document.toString();
}

export async function reveal(
  place: Location,
  options: vscode.TextDocumentShowOptions = {},
): Promise<vscode.TextEditor> {
  return vscode.window.showTextDocument(vscode.Uri.parse(place.uri), {
    selection: toRange(place.range),
    ...options,
  });
}

export function activeEditor(): vscode.TextEditor {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw new Error('Open a file first.');
  return editor;
}

/** The active editor, if the server can know its document. */
export function activeFileEditor(): vscode.TextEditor {
  const editor = activeEditor();
  if (editor.document.uri.scheme !== 'file') throw new Error('This works only in a file on disk.');
  return editor;
}
