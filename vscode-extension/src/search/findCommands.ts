import * as vscode from 'vscode';
import { command } from '../display/messages';
import { activeEditor } from '../display/places';
import type { Server } from '../server/server';
import { FindBox, type Outcome } from './findBox';
import type { ResultsView } from './resultsView';
import { PLAIN_SEARCH, type Toggle } from './toggles';

/** The selection, or else the word at the cursor. */
function selectedText(): string {
  const { document, selection } = activeEditor();
  const range = selection.isEmpty ? document.getWordRangeAtPosition(selection.active) : selection;
  if (!range) throw new Error('Select some text first.');
  return document.getText(range);
}

/** The selection with the indentation of its first line, which in Python is part of its meaning. */
function selectedCode(): string {
  const { document, selection } = activeEditor();
  const line = document.lineAt(selection.start);
  if (selection.isEmpty) return line.text;
  const inMargin = selection.start.character <= line.firstNonWhitespaceCharacterIndex;
  return document.getText(inMargin ? selection.with({ start: line.range.start }) : selection);
}

/** "Find Substring", "Find Selection" and "Find Code Like This". */
export function findCommands(server: Server, results: ResultsView): vscode.Disposable {
  let last: Outcome = { pattern: '', toggles: PLAIN_SEARCH };
  let box: FindBox | undefined;

  async function findSubstring(): Promise<void> {
    if (box) return;
    const editor = vscode.window.activeTextEditor;
    const selected = editor?.selection.isSingleLine && editor.document.getText(editor.selection);
    const seed = selected && last.toggles.mode !== 'regex' ? selected : last.pattern;
    box = new FindBox(server, seed, last.toggles);
    void vscode.commands.executeCommand('setContext', 'refrain.finding', true);
    try {
      last = await box.run();
    } finally {
      box = undefined;
      void vscode.commands.executeCommand('setContext', 'refrain.finding', false);
    }
    if (last.kept) await results.find(last.kept);
  }

  return vscode.Disposable.from(
    command('refrain.findSubstring', findSubstring),
    command('refrain.toggleInFind', (toggle: Toggle) => box?.flip(toggle)),
    command('refrain.keepResults', () => box?.keep()),
    command('refrain.findSelection', () =>
      results.find({ pattern: selectedText(), mode: 'literal' }),
    ),
    command('refrain.findCodeLikeThis', () =>
      results.find({ pattern: selectedCode(), mode: 'renamed' }),
    ),
  );
}
