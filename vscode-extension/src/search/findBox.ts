import * as vscode from 'vscode';
import { messageOf } from '../display/messages';
import { pathOf } from '../display/places';
import { dotted, renameList, withoutIcons } from '../display/wording';
import type { Match, Matches, Query } from '../server/protocol';
import type { Server } from '../server/server';
import { Preview } from './preview';
import { manner, matchCount, matchLine } from './rows';
import { type ToggleButton, toggleButtons } from './toggleButtons';
import { flipped, queryFor, type Toggle, type Toggles } from './toggles';

const SHOWN = 100;
const KEEP: vscode.QuickInputButton = {
  iconPath: new vscode.ThemeIcon('pin'),
  tooltip: 'Keep Results in a View',
};

interface Item extends vscode.QuickPickItem {
  match?: Match;
  keeps?: boolean;
}

/** What the box held when it closed, and the query if the user asked to keep its results. */
export interface Outcome {
  pattern: string;
  toggles: Toggles;
  kept?: Query;
}

/** One showing of "Find Substring": a quick pick that searches at every keystroke. */
export class FindBox {
  private readonly pick = vscode.window.createQuickPick<Item>();
  private readonly preview: Preview;
  private running: vscode.CancellationTokenSource | undefined;
  private answered = Promise.resolve();
  /** The item that was active when the present results came. */
  private offered: Item | undefined;
  private chosen: Match | undefined;
  private kept: Query | undefined;

  constructor(
    private readonly server: Server,
    pattern: string,
    private toggles: Toggles,
  ) {
    this.preview = new Preview(server.logFailure);
    this.pick.value = pattern;
    this.pick.placeholder = 'Text to find in the workspace, unsaved edits included';
    // Not in the typed API. Without it VS Code orders the matches by their likeness to the query.
    Object.assign(this.pick, { sortByLabel: false });
    this.pick.onDidChangeValue(() => this.search());
    this.pick.onDidAccept(() => this.accept());
    this.pick.onDidChangeActive(([item]) => item?.match && this.preview.show(item.match));
    this.pick.onDidTriggerButton((button) =>
      button === KEEP ? this.keep() : this.flip((button as ToggleButton).toggle),
    );
  }

  async run(): Promise<Outcome> {
    this.pick.buttons = [...toggleButtons(this.toggles), KEEP];
    this.search();
    this.pick.show();
    await new Promise((closed) => this.pick.onDidHide(closed));
    this.running?.cancel();
    const outcome = { pattern: this.pick.value, toggles: this.toggles, kept: this.kept };
    this.pick.dispose();
    await this.preview.end(this.chosen);
    return outcome;
  }

  flip(toggle: Toggle): void {
    this.toggles = flipped(this.toggles, toggle);
    this.pick.buttons = [...toggleButtons(this.toggles), KEEP];
    this.search();
  }

  keep(): void {
    if (this.pick.value === '') return;
    this.kept = this.query();
    this.pick.hide();
  }

  private query(): Query {
    const maxEdits = vscode.workspace.getConfiguration('refrain.find').get('maxEdits', 1);
    return queryFor(this.pick.value, this.toggles, maxEdits);
  }

  /** Enter right after a keystroke means a match of what was typed, not of what is shown. */
  private async accept(): Promise<void> {
    const early = this.running !== undefined;
    await this.answered;
    const item = early ? this.offered : this.pick.selectedItems[0];
    if (item?.keeps) this.keep();
    if (item?.match) {
      this.chosen = item.match;
      this.pick.hide();
    }
  }

  private search(): void {
    this.running?.cancel();
    this.running = undefined;
    const query = this.query();
    if (query.pattern === '') {
      this.present(query, undefined, []);
      return;
    }
    const source = (this.running = new vscode.CancellationTokenSource());
    const answer = (count: string | undefined, items: Item[]): void => {
      if (!source.token.isCancellationRequested) this.present(query, count, items);
    };
    this.pick.busy = true;
    this.answered = this.server
      .request('refrain/find', { ...query, limit: SHOWN }, source.token)
      .then(
        (found) => answer(matchCount(found.total), itemsFor(found)),
        (error: unknown) =>
          answer(undefined, [
            { label: `$(error) ${withoutIcons(messageOf(error))}`, alwaysShow: true },
          ]),
      );
  }

  private present(query: Query, count: string | undefined, items: Item[]): void {
    this.running = undefined;
    this.pick.busy = false;
    this.pick.title = dotted(count ?? 'Find Substring', manner(query));
    const moved = this.movedTo(items);
    this.offered = moved ?? items[0];
    this.pick.items = items;
    if (moved) this.pick.activeItems = [moved];
  }

  /** The user may go down the list while a search runs. That match stays active if it still is one. */
  private movedTo(items: Item[]): Item | undefined {
    const [active] = this.pick.activeItems;
    if (!active?.match || active === this.pick.items[0]) return undefined;
    const place = startOf(active.match);
    return items.find(({ match }) => match && startOf(match) === place);
  }
}

function startOf({ uri, range }: Match): string {
  return `${uri}:${range.start.line}:${range.start.character}`;
}

function itemsFor({ total, matches }: Matches): Item[] {
  const items = matches.map((match): Item => {
    const place = `${pathOf(match.uri)}:${match.range.start.line + 1}`;
    return {
      label: withoutIcons(matchLine(match).label),
      detail: withoutIcons(dotted(place, renameList(match.renames))),
      alwaysShow: true,
      match,
    };
  });
  if (total > matches.length) {
    items.push({ label: `$(pin) See all ${matchCount(total)}`, alwaysShow: true, keeps: true });
  }
  return items;
}
