import * as vscode from 'vscode';
import { command, messageOf } from '../display/messages';
import { pathOf } from '../display/places';
import { RowView } from '../display/rowView';
import { fileName } from '../display/wording';
import { Refresher } from '../server/refresher';
import type { Phase, Server } from '../server/server';
import { findingRows } from './rows';

const PAGE = 200;
const NOT_READY: Record<Exclude<Phase, 'ready'>, string> = {
  stopped: 'Open a folder or a file to see its duplicates.',
  scanning: 'Scanning the workspace…',
  failed: 'Refrain is not running. "Refrain: Show Log" says why.',
};

/** The Duplicates view. It asks the server for nothing while it is hidden. */
export class DuplicatesView implements vscode.Disposable {
  private readonly view = new RowView('refrain.duplicates');
  private readonly refresher: Refresher;
  private readonly subscriptions: vscode.Disposable;
  private currentFileOnly = false;
  /** The last file that was active: a diff or the log does not take its place. */
  private file: string | undefined;
  private limit = PAGE;
  /** What the rows were made of, since redrawing them costs the user an open tooltip. */
  private shown = '';

  constructor(private readonly server: Server) {
    this.refresher = new Refresher(
      () => this.refresh(),
      (error) => this.say(messageOf(error)),
      300,
    );
    this.subscriptions = vscode.Disposable.from(
      this.view,
      this.refresher,
      server.onPhase(() => this.refresher.now()),
      server.onChange(() => this.refresher.soon()),
      this.view.tree.onDidChangeVisibility(() => this.refresher.now()),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      command('refrain.showCurrentFile', () => this.setScope(true)),
      command('refrain.showWorkspace', () => this.setScope(false)),
      command('refrain.showMoreDuplicates', () => {
        this.limit += PAGE;
        this.refresher.now();
      }),
    );
    this.follow(vscode.window.activeTextEditor);
    this.setScope(false);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private setScope(currentFileOnly: boolean): void {
    this.currentFileOnly = currentFileOnly;
    this.limit = PAGE;
    void vscode.commands.executeCommand('setContext', 'refrain.currentFileOnly', currentFileOnly);
    this.refresher.now();
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.uri.scheme !== 'file') return;
    this.file = editor.document.uri.toString();
    if (this.currentFileOnly) this.refresher.now();
  }

  private async refresh(): Promise<void> {
    if (!this.view.tree.visible) return;
    const uri = this.currentFileOnly ? this.file : undefined;
    this.view.tree.description = uri && fileName(uri);
    if (this.server.phase !== 'ready') {
      this.say(NOT_READY[this.server.phase]);
    } else if (this.currentFileOnly && uri === undefined) {
      this.say('Open a file to see its duplicates.');
    } else {
      const findings = await vscode.window.withProgress(
        { location: { viewId: 'refrain.duplicates' } },
        () => this.server.request('refrain/clones', { uri, limit: this.limit }),
      );
      const content = JSON.stringify([uri, findings]);
      if (content === this.shown) return;
      this.shown = content;
      const rows = findingRows(findings, pathOf);
      const nothing = `No duplicates in ${uri === undefined ? 'the workspace' : fileName(uri)}.`;
      this.view.show(rows, rows.length === 0 ? nothing : undefined);
    }
  }

  private say(message: string): void {
    this.shown = '';
    this.view.show([], message);
  }
}
