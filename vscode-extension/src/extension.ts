import * as vscode from 'vscode';
import { command } from './display/messages';
import { comparisons } from './duplicates/comparison';
import { showExtents } from './duplicates/extents';
import { navigationCommands } from './duplicates/navigation';
import { showStatus } from './duplicates/statusItem';
import { DuplicatesView } from './duplicates/view';
import { findCommands } from './search/findCommands';
import { questionCommands } from './search/questionCommands';
import { ResultsView } from './search/resultsView';
import { Server } from './server/server';

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = (running = new Server(context.asAbsolutePath('dist')));
  const results = new ResultsView(server);

  /** An empty window gets no Java process. */
  function startIfNeeded(): void {
    const { workspaceFolders = [], textDocuments } = vscode.workspace;
    const onDisk = [...workspaceFolders, ...textDocuments].some(({ uri }) => uri.scheme === 'file');
    if (server.phase === 'stopped' && onDisk) void server.restart();
  }

  context.subscriptions.push(
    server,
    results,
    new DuplicatesView(server),
    showStatus(server),
    showExtents(server),
    comparisons(server),
    navigationCommands(server),
    findCommands(server, results),
    questionCommands(server, results),
    command('refrain.restart', () => server.restart()),
    command('refrain.showLog', () => server.log.show()),
    vscode.workspace.onDidOpenTextDocument(startIfNeeded),
    vscode.workspace.onDidChangeWorkspaceFolders(startIfNeeded),
  );
  startIfNeeded();
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
