import * as vscode from 'vscode';
import { cancellably, command } from '../display/messages';
import { pathOf } from '../display/places';
import { moreRows } from '../display/row';
import { RowView } from '../display/rowView';
import type { Matches, Query } from '../server/protocol';
import { Refresher } from '../server/refresher';
import type { Server } from '../server/server';
import { type Answer, matchRows, matchSummary } from './rows';

const PAGE = 500;

/** The Results view holds the last answer. A search in it is kept true as the files change. */
export class ResultsView implements vscode.Disposable {
  private readonly view = new RowView('refrain.results');
  private readonly refresher: Refresher;
  private readonly subscriptions: vscode.Disposable;
  private search: (Query & { limit: number }) | undefined;

  constructor(private readonly server: Server) {
    this.refresher = new Refresher(() => this.searchAgain(), server.logFailure, 300);
    this.subscriptions = vscode.Disposable.from(
      this.view,
      this.refresher,
      server.onChange(() => this.refresher.soon()),
      this.view.tree.onDidChangeVisibility(() => this.refresher.soon()),
      command('refrain.clearResults', () => this.clear()),
      command('refrain.showMoreResults', () => {
        if (this.search) this.search.limit += PAGE;
        this.refresher.now();
      }),
    );
  }

  async find(query: Query): Promise<void> {
    const search = { ...query, limit: PAGE };
    const found = await cancellably('Searching', (token) =>
      this.server.request('refrain/find', search, token),
    );
    await this.show(answerTo(search, found));
    this.search = search;
  }

  async show({ summary, rows }: Answer): Promise<void> {
    this.search = undefined;
    this.view.show(rows, summary);
    await vscode.commands.executeCommand('setContext', 'refrain.hasResults', true);
    await vscode.commands.executeCommand('refrain.results.focus');
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async clear(): Promise<void> {
    this.search = undefined;
    this.view.show([]);
    await vscode.commands.executeCommand('setContext', 'refrain.hasResults', false);
  }

  private async searchAgain(): Promise<void> {
    const search = this.search;
    if (!search || !this.view.tree.visible) return;
    const { summary, rows } = answerTo(search, await this.server.request('refrain/find', search));
    if (search === this.search) this.view.show(rows, summary);
  }
}

function answerTo(query: Query, { total, matches }: Matches): Answer {
  const more = moreRows(matches.length, total, 'refrain.showMoreResults');
  return { summary: matchSummary(query, total), rows: [...matchRows(matches, pathOf), ...more] };
}
